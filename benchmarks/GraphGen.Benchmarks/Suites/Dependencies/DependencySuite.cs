using GraphGen.Queries;

namespace GraphGen.Benchmarks;

[GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class Dependencies;

/// <summary>The calls on dependency graphs. Each table is a job, so <c>jobs=</c> picks among them.</summary>
internal static class DependencySuite
{
    public const int Million = 1_000_000;

    public static void Run(Inputs inputs)
    {
        StructureComparison.Run(inputs);
        (string Job, Action<Inputs> Run)[] jobs =
            [("reduction", ReductionComparison.Run), ("reachability", ReachabilityComparison.Run), ("run-in-order", RunInOrder)];
        foreach (var (_, run) in jobs.Where(entry => inputs.Wants("jobs", entry.Job)))
        {
            run(inputs);
        }
    }

    /// <summary>Uniform edges, which run up a hidden order if the graph is to be acyclic. A span keeps their ends near in it.</summary>
    public static Dependencies RandomGraph(int vertexCount, int edgeCount, bool isAcyclic = true, int? span = null)
    {
        var (random, names) = (new Random(1), Enumerable.Range(0, vertexCount).ToArray());
        random.Shuffle(names);
        var builder = new Dependencies.Builder(vertexCount);
        for (var added = 0; added < edgeCount;)
        {
            var u = random.Next(vertexCount);
            var v = span is { } most ? u + random.Next(most + 1) : random.Next(vertexCount);
            if (v < vertexCount && (u < v || !isAcyclic))
            {
                added = builder.AddEdge(names[u], names[v]) + 1;
            }
        }

        return builder.Build();
    }

    /// <summary>Runs work on a thread that has no scratch memory yet, so that all that it needs is counted.</summary>
    public static long BytesAllocatedBy(Action work)
    {
        var bytes = 0L;
        var thread = new Thread(() =>
        {
            work();
            bytes = GC.GetAllocatedBytesForCurrentThread();
        });
        thread.Start();
        thread.Join();
        return bytes;
    }

    private static void RunInOrder(Inputs inputs)
    {
        Table.Head("A million vertices of empty work", "No limit, ms", "One at a time, ms", "Each yields, ms");
        (string Name, Func<Dependencies> Build)[] shapes =
        [
            ("chain", () => Dependencies.FromEdges(Enumerable.Range(1, Million - 1).Select(vertex => (vertex - 1, vertex)))),
            ("edgeless", () => RandomGraph(Million, 0)),
            ("acyclic", () => RandomGraph(Million, 4 * Million)),
        ];
        foreach (var (name, build) in shapes.Where(shape => inputs.Wants("graphs", shape.Name)))
        {
            var graph = build();
            Table.Row(name, Time(graph, -1, yields: false), Time(graph, 1, yields: false), Time(graph, -1, yields: true));
        }

        Timing Time(Dependencies graph, int limit, bool yields)
        {
            var timing = Timing.Of(inputs.Runs, () => CountRuns(graph, limit, yields));
            timing.MustAgreeWith(new(0, Million));
            return timing;
        }
    }

    private static long CountRuns(Dependencies graph, int limit, bool yields)
    {
        var count = 0;
        graph.RunInOrderAsync(Work, new() { MaxDegreeOfParallelism = limit }).Wait();
        return count;

        async Task Work(int vertex, CancellationToken token)
        {
            await Task.CompletedTask.ConfigureAwait(yields ? ConfigureAwaitOptions.ForceYielding : default);
            Interlocked.Increment(ref count);
        }
    }
}
