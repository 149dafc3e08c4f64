namespace GraphGen.Runtime;

/// <summary>
/// Fills the row of each source, on one thread or several. Either way, a failure is that of the lowest source that fails.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EverySource
{
    /// <summary>Enough parts that threads end together, and few enough that claiming one costs nothing beside its rows.</summary>
    private const int PartsPerThread = 32;

    public static int ThreadCount(int maxDegreeOfParallelism)
    {
        if (maxDegreeOfParallelism is 0 or < -1)
        {
            var message = $"Give at least 1 thread, or -1 for all cores, not {Describe.Value(maxDegreeOfParallelism)}.";
            throw new ArgumentOutOfRangeException(nameof(maxDegreeOfParallelism), message);
        }

        return maxDegreeOfParallelism == -1 ? Environment.ProcessorCount : Math.Min(maxDegreeOfParallelism, Environment.ProcessorCount);
    }

    /// <summary>Runs on the call's crew if it has one, and else on so many threads.</summary>
    public static void Run<TState>(
        int sourceCount, int threadCount, Workspace workspace, TState state, Action<TState, int, Workspace> search)
    {
        using var ownCrew = workspace.Crew is null && threadCount > 1 ? new Crew(threadCount, TaskScheduler.Default) : null;
        if ((workspace.Crew ?? ownCrew) is { ThreadCount: > 1 } crew)
        {
            Share(crew, sourceCount, workspace, state, search);
            return;
        }

        for (var source = 0; source < sourceCount; source++)
        {
            search(state, source, workspace);
        }
    }

    private static void Share<TState>(Crew crew, int sourceCount, Workspace workspace, TState state, Action<TState, int, Workspace> search)
    {
        var partCount = Math.Min(sourceCount, crew.ThreadCount * PartsPerThread);
        int FirstOf(int part) => (int)((long)sourceCount * part / partCount);
        crew.Run(partCount, workspace, (part, scratch) =>
        {
            for (int source = FirstOf(part), limit = FirstOf(part + 1); source < limit; source++)
            {
                search(state, source, scratch);
            }
        });
    }
}
