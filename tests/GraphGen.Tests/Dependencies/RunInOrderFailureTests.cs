using System.Collections.Concurrent;
using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class RunInOrderFailureTests
{
    private readonly ConcurrentQueue<int> started = new();

    [Theory, InlineData("before its await"), InlineData("after its await"), InlineData("without a task")]
    public async Task A_failure_starts_no_more_work(string when)
    {
        var failure = new FormatException();
        async Task Fail()
        {
            await Task.CompletedTask.ConfigureAwait(when == "after its await" ? ConfigureAwaitOptions.ForceYielding : default);
            throw failure;
        }

        var run = Run("0>1 2>3", (_, _) => when == "without a task" ? throw failure : Fail(), new() { MaxDegreeOfParallelism = 1 });
        Assert.Same(failure, Assert.Single(await FailuresOf(run)));
        Assert.Equal([0], started);
    }

    [Fact]
    public async Task The_run_ends_only_when_the_work_that_ignores_a_failure_has()
    {
        var (slow, hasStarted, wasTold) = (new TaskCompletionSource(), new TaskCompletionSource(), new TaskCompletionSource());
        var run = Run("0>2 1>3", async (vertex, token) =>
        {
            if (vertex == 1)
            {
                await hasStarted.Task;
                throw new FormatException("cause");
            }

            using var registration = token.Register(wasTold.SetResult);
            hasStarted.SetResult();
            await slow.Task;
        });
        await wasTold.Task.WaitAsync(RunInOrderTests.Patience);
        Assert.False(run.IsCompleted);
        slow.SetException(new IOException("effect"));
        Assert.Equal(["cause", "effect"], (await FailuresOf(run)).Select(failure => failure.Message));
        Assert.Equal([0, 1], started.Order());
    }

    [Fact]
    public async Task Work_that_obeys_the_token_after_a_failure_adds_no_exception_but_a_callback_that_throws_does()
    {
        var hasStarted = new TaskCompletionSource();
        var run = Run("0>2 1>2", async (vertex, token) =>
        {
            if (vertex == 0)
            {
                token.Register(() => throw new IOException("callback"));
                hasStarted.SetResult();
                await Task.Delay(Timeout.Infinite, token);
            }

            await hasStarted.Task;
            throw new FormatException("cause");
        });
        Assert.Equal(["cause", "callback"], (await FailuresOf(run)).Select(failure => failure.Message));
    }

    [Fact]
    public async Task To_continue_on_error_leaves_out_just_what_depends_on_a_failure()
    {
        foreach (var plain in Multigraph.Samples(20, isAcyclic: true).Take(100))
        {
            started.Clear();
            var faulty = plain.Vertices.Where(vertex => vertex % 4 == 0).ToList();
            var leftOut = plain.Walker()(faulty);
            async Task Work(int vertex, CancellationToken token)
            {
                started.Enqueue(vertex);
                await Task.Yield();
                token.ThrowIfCancellationRequested();
                _ = faulty.Contains(vertex) ? throw new FormatException($"{vertex}") : 0;
            }

            var failures = await FailuresOf(plain.Stored().RunInOrderAsync(Work, new() { ContinueOnError = true }));
            Assert.Equal(faulty.Except(leftOut), failures.Select(failure => ArcList.Number(failure.Message)));
            Assert.Equal(plain.Vertices.Except(leftOut), started.Order());
        }
    }

    [Fact]
    public async Task Every_exception_of_one_task_is_kept()
    {
        Exception[] both = [new FormatException(), new IOException()];
        Assert.Equal(both, await FailuresOf(Run("0>1", (_, _) => Task.WhenAll(both.Select(Task.FromException)))));
    }

    [Fact]
    public async Task Work_that_is_cancelled_for_reasons_of_its_own_has_failed()
    {
        var run = Run("0>1", (_, _) => Task.FromCanceled(new(canceled: true)));
        Assert.IsType<TaskCanceledException>(Assert.Single(await FailuresOf(run)));
        Assert.Equal([0], started);
    }

    [Fact]
    public async Task A_null_task_names_its_vertex() =>
        Assert.Contains("vertex 0 returned null", Assert.Single(await FailuresOf(Run("0>1", (_, _) => null!))).Message);

    [Fact]
    public void A_cancelled_token_starts_nothing()
    {
        Assert.True(Run("0>1", (_, _) => Task.CompletedTask, new() { CancellationToken = new(canceled: true) }).IsCanceled);
        Assert.Empty(started);
    }

    [Theory, InlineData(false, false), InlineData(true, false), InlineData(true, true)]
    public async Task A_cancellation_reaches_the_running_work_and_starts_no_more(bool obeys, bool continueOnError)
    {
        using var source = new CancellationTokenSource();
        var (hasStarted, mayFinish) = (new TaskCompletionSource(), new TaskCompletionSource());
        async Task Work(int vertex, CancellationToken token)
        {
            hasStarted.SetResult();
            await mayFinish.Task;
            Assert.True(token.IsCancellationRequested);
            await Task.Delay(0, obeys ? token : default);
        }

        var run = Run("0>1", Work, new() { CancellationToken = source.Token, ContinueOnError = continueOnError });
        await hasStarted.Task.WaitAsync(RunInOrderTests.Patience);
        await source.CancelAsync();
        Assert.False(run.IsCompleted);
        mayFinish.SetResult();
        var error = await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run.WaitAsync(RunInOrderTests.Patience));
        Assert.Equal((true, source.Token), (run.IsCanceled, error.CancellationToken));
        Assert.Equal([0], started);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task A_cancellation_hides_neither_a_failure_nor_that_all_was_done(bool fails)
    {
        using var source = new CancellationTokenSource();
        async Task Work(int vertex, CancellationToken token)
        {
            await source.CancelAsync();
            _ = fails ? throw new FormatException() : 0;
        }

        var run = IntGraph.Of("", 1).RunInOrderAsync(Work, new() { CancellationToken = source.Token });
        var failure = await Record.ExceptionAsync(() => run.WaitAsync(RunInOrderTests.Patience));
        Assert.Equal(fails ? typeof(FormatException) : null, failure?.GetType());
    }

    private static async Task<IEnumerable<Exception>> FailuresOf(Task run)
    {
        await Record.ExceptionAsync(() => run.WaitAsync(RunInOrderTests.Patience));
        Assert.Equal(TaskStatus.Faulted, run.Status);
        return run.Exception!.InnerExceptions;
    }

    private Task Run(string edges, Func<int, CancellationToken, Task> work, RunInOrderOptions? options = null)
    {
        return IntGraph.Of(edges).RunInOrderAsync(Noted, options);

        Task Noted(int vertex, CancellationToken token)
        {
            started.Enqueue(vertex);
            return work(vertex, token);
        }
    }
}
