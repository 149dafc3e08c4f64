using System.Diagnostics.CodeAnalysis;
using GraphGen.Queries;

namespace GraphGen.Runtime;

/// <summary>
/// One call of <c>RunInOrderAsync</c>. Workers on the thread pool start ready vertices in a loop, and each calls for one more worker
/// before it enters the user's code, which may block. A task that ends later only calls for a worker: work never runs inside
/// other work, or on the thread that ended it, so the stack does not grow.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The run disposes of its token source as it ends.")]
internal sealed class OrderedRun
{
    private const int Nobody = -1;

    private readonly TaskCompletionSource<bool> completion = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Rows dependents;
    private readonly Func<int, CancellationToken, Task> start;
    private readonly int limit;
    private readonly bool continuesOnError;
    private readonly CancellationToken callersToken;
    private readonly CancellationTokenSource stop;
    private readonly CancellationToken stopToken;

    // The gate guards all below it, and is never held while the user's code runs.
    private readonly object gate = new();
    private readonly List<(int Vertex, Exception Exception)> failures = [];
    private readonly int[] unfinishedPrerequisites;
    private readonly int[] ready;
    private int readyCount;
    private int startedCount;
    private int runningCount;
    private int succeededCount;
    private int stoppedBy = Nobody;
    private bool isWorkerCalled;
    private bool hasEnded;

    public OrderedRun(Rows dependents, Func<int, CancellationToken, Task> start, RunInOrderOptions options)
    {
        (this.dependents, this.start) = (dependents, start);
        limit = options.MaxDegreeOfParallelism == RunInOrderOptions.NoLimit ? int.MaxValue : options.MaxDegreeOfParallelism;
        (continuesOnError, callersToken) = (options.ContinueOnError, options.CancellationToken);
        (unfinishedPrerequisites, ready) = (new int[dependents.VertexCount], new int[dependents.VertexCount]);
        stop = CancellationTokenSource.CreateLinkedTokenSource(callersToken);
        stopToken = stop.Token;
    }

    /// <summary>The caller's token is asked too, because its other callbacks may run before it reaches the linked one.</summary>
    private bool IsCancelled => callersToken.IsCancellationRequested || stopToken.IsCancellationRequested;

    private bool CanStart => startedCount < readyCount && runningCount < limit && stoppedBy == Nobody && !IsCancelled;

    public Task Start()
    {
        ForwardOrder.CountInEdges(dependents, unfinishedPrerequisites);
        lock (gate)
        {
            for (var vertex = 0; vertex < ready.Length; vertex++)
            {
                if (unfinishedPrerequisites[vertex] == 0)
                {
                    ready[readyCount++] = vertex;
                }
            }

            CallWorkerOrEnd();
        }

        return completion.Task;
    }

    private static Exception[] ExceptionsOf(Task ended)
    {
        try
        {
            // A cancelled task gives up its exception only by throwing it.
            if (ended.IsCanceled)
            {
                ended.GetAwaiter().GetResult();
            }

            return [.. ended.Exception!.InnerExceptions];
        }
        catch (OperationCanceledException cancellation)
        {
            return [cancellation];
        }
    }

    private void Work()
    {
        int vertex;
        lock (gate)
        {
            isWorkerCalled = false;
            vertex = Take();
        }

        while (vertex != Nobody)
        {
            var task = start(vertex, stopToken);
            var isOver = task.IsCompleted;
            var hasSucceeded = isOver && Inspect(vertex, task);
            if (!isOver)
            {
                FinishLater(vertex, task);
            }

            lock (gate)
            {
                if (isOver)
                {
                    Finish(vertex, hasSucceeded);
                }

                vertex = Take();
            }
        }
    }

    private void FinishLater(int vertex, Task task) => task.ConfigureAwait(false).GetAwaiter().UnsafeOnCompleted(() =>
    {
        var hasSucceeded = Inspect(vertex, task);
        lock (gate)
        {
            Finish(vertex, hasSucceeded);
            CallWorkerOrEnd();
        }
    });

    /// <summary>Tells whether ended work succeeded, and records it if it failed. To obey the token is neither.</summary>
    private bool Inspect(int vertex, Task ended)
    {
        if (ended.Status == TaskStatus.RanToCompletion)
        {
            return true;
        }

        var wasCancelled = IsCancelled;
        if (Record(vertex, ExceptionsOf(ended).Where(exception => !(wasCancelled && exception is OperationCanceledException))))
        {
            try
            {
                // The vertex still counts as running, so the run cannot end before these callbacks have.
                stop.Cancel();
            }
            catch (AggregateException fromCallbacks)
            {
                Record(vertex, fromCallbacks.InnerExceptions);
            }
        }

        return false;
    }

    /// <returns>Whether this is the failure that stops the run.</returns>
    private bool Record(int vertex, IEnumerable<Exception> exceptions)
    {
        lock (gate)
        {
            failures.AddRange(exceptions.Select(exception => (vertex, exception)));
            var stops = !continuesOnError && stoppedBy == Nobody && failures.Count > 0;
            stoppedBy = stops ? vertex : stoppedBy;
            return stops;
        }
    }

    private void Finish(int vertex, bool hasSucceeded)
    {
        runningCount--;
        if (!hasSucceeded)
        {
            return;
        }

        succeededCount++;
        foreach (var dependent in dependents.TargetsOf(vertex))
        {
            if (--unfinishedPrerequisites[dependent] == 0)
            {
                ready[readyCount++] = dependent;
            }
        }
    }

    private int Take()
    {
        var vertex = CanStart ? ready[startedCount++] : Nobody;
        runningCount += vertex == Nobody ? 0 : 1;
        CallWorkerOrEnd();
        return vertex;
    }

    private void CallWorkerOrEnd()
    {
        if (CanStart)
        {
            if (!isWorkerCalled)
            {
                isWorkerCalled = true;
                ThreadPool.UnsafeQueueUserWorkItem(static run => ((OrderedRun)run!).Work(), this);
            }
        }
        else if (runningCount == 0 && !hasEnded)
        {
            // Disposing waits for a cancellation that is under way, whose callbacks may be waiting for the gate.
            hasEnded = true;
            ThreadPool.UnsafeQueueUserWorkItem(static run => ((OrderedRun)run!).End(), this);
        }
    }

    private void End()
    {
        if (failures.Count > 0)
        {
            // Awaiting throws the first. That should be the cause, and not what broke as it was told to stop.
            var inOrder = failures.OrderBy(failure => (failure.Vertex != stoppedBy, failure.Vertex));
            completion.SetException(inOrder.Select(failure => failure.Exception));
        }
        else if (succeededCount < ready.Length)
        {
            completion.TrySetCanceled(callersToken);
        }
        else
        {
            completion.SetResult(true);
        }

        stop.Dispose();
    }
}
