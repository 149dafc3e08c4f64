using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace GraphGen.Runtime;

/// <summary>
/// The threads of one call. The caller cuts a step into parts and does them itself, while helpers take what they can get. It waits only
/// for parts that a helper has begun, never for a helper to come, so the call ends even if the scheduler runs none.
/// </summary>
/// <param name="threadCount">The most threads that may work at once, the caller included.</param>
/// <param name="scheduler">Runs the helpers.</param>
/// <param name="grain">The fewest vertices whose scan is worth sharing.</param>
internal sealed class Crew(int threadCount, TaskScheduler scheduler, int grain = Crew.UsualGrain) : IDisposable
{
    public const int UsualGrain = 1024;

    /// <summary>A waiting thread spins this often, for some microseconds, and from then on offers its core to other threads.</summary>
    private const int SpinsBeforeYielding = 64;

    /// <summary>A helper returns its thread after a millisecond without work. The next wide step asks for another.</summary>
    private static readonly long MostIdleTicks = Stopwatch.Frequency / 1000;

    private readonly object gate = new();

    // The caller writes these before it raises 'unclaimed', and a helper reads them only between claiming a part and finishing it.
    // Those three are interlocked, so each thread also sees all that earlier steps wrote, on any memory model.
    private Action<int, Workspace>? work;
    private int partCount;
    private CancellationToken token;

    private int unclaimed;
    private int unfinished;

    /// <summary>How many helpers are running or waiting to run.</summary>
    private int helperCount;
    private volatile bool isDismissed;
    private volatile int firstFailedPart;
    private ExceptionDispatchInfo? failure;

    public int ThreadCount => threadCount;

    /// <summary>It must not depend on the number of threads: kernels choose their method by it, and so their predecessors.</summary>
    public int Grain => grain;

    /// <summary>The threads that options allow. More than there are cores would only take turns.</summary>
    public static Crew For(ParallelOptions options)
    {
        var scheduler = options.TaskScheduler ?? TaskScheduler.Current;
        var wanted = options.MaxDegreeOfParallelism == -1 ? int.MaxValue : options.MaxDegreeOfParallelism;
        return new(Math.Min(Math.Min(wanted, scheduler.MaximumConcurrencyLevel), Environment.ProcessorCount), scheduler);
    }

    public static CancellationToken TokenOf(ParallelOptions options) =>
        (options ?? throw new ArgumentNullException(nameof(options))).CancellationToken;

    /// <summary>
    /// Does every part, each with the workspace of its thread. If parts fail, it throws what the lowest did, once none is running.
    /// </summary>
    public void Run(int parts, Workspace workspace, Action<int, Workspace> doPart)
    {
        (work, partCount, token, unfinished, firstFailedPart, failure) = (doPart, parts, workspace.Token, parts, int.MaxValue, null);
        Interlocked.Exchange(ref unclaimed, parts);
        try
        {
            Hire(Math.Min(threadCount, parts) - 1);
        }
        finally
        {
            // Also if the scheduler throws: helpers from before may be at work on the call's memory.
            DoParts(workspace);
            for (var spins = 0; Volatile.Read(ref unfinished) > 0;)
            {
                Pause(ref spins);
            }

            work = null;
        }

        failure?.Throw();
    }

    public void Dispose() => isDismissed = true;

    private static void Pause(ref int spins)
    {
        if (spins < SpinsBeforeYielding)
        {
            Thread.SpinWait(8);
            spins++;
        }
        else
        {
            Thread.Yield();
        }
    }

    private void Hire(int wanted)
    {
        for (var missing = wanted - Volatile.Read(ref helperCount); missing > 0 && Volatile.Read(ref unclaimed) > 0; missing--)
        {
            Interlocked.Increment(ref helperCount);
            const TaskCreationOptions Detached = TaskCreationOptions.DenyChildAttach | TaskCreationOptions.PreferFairness;
            _ = Task.Factory.StartNew(static crew => ((Crew)crew!).Help(), this, CancellationToken.None, Detached, scheduler);
        }
    }

    private void Help()
    {
        var workspace = WorkspacePool.Rent(null);
        var (spins, idleSince) = (0, Stopwatch.GetTimestamp());
        while (!isDismissed && Stopwatch.GetTimestamp() - idleSince < MostIdleTicks)
        {
            if (DoParts(workspace))
            {
                (spins, idleSince) = (0, Stopwatch.GetTimestamp());
            }

            Pause(ref spins);
        }

        workspace.Release();
        Interlocked.Decrement(ref helperCount);
    }

    /// <returns>Whether there were any.</returns>
    private bool DoParts(Workspace workspace)
    {
        // A thread that comes too late takes the count below zero, until the next step sets it. One that comes later still
        // simply claims a part of that step.
        var didAny = false;
        while (Volatile.Read(ref unclaimed) > 0 && Interlocked.Decrement(ref unclaimed) is >= 0 and var left)
        {
            DoPart(partCount - 1 - left, workspace);
            Interlocked.Decrement(ref unfinished);
            didAny = true;
        }

        return didAny;
    }

    private void DoPart(int part, Workspace workspace)
    {
        try
        {
            if (part < firstFailedPart)
            {
                workspace.Token = token;
                token.ThrowIfCancellationRequested();
                work!(part, workspace);
            }
        }
        catch (Exception error)
        {
            lock (gate)
            {
                if (part < firstFailedPart)
                {
                    (firstFailedPart, failure) = (part, ExceptionDispatchInfo.Capture(error));
                }
            }
        }
    }
}
