namespace GraphGen.Benchmarks;

/// <summary>How time and memory grow from one to ten million edges, on random graphs of degree 8.</summary>
internal static class Scaling
{
    private static readonly string[] JobNames = ["dijkstra", "bfs", "dfs", "scc", "toposort", "kruskal", "prim", "bellman-ford"];

    public static void Run(Inputs inputs)
    {
        ArcList[] sizes = [ArcList.Random(125_000, 8), ArcList.Random(1_250_000, 8)];
        Table.Head("Job", "1M edges, ms", "10M edges, ms", "Growth", "1M edges, MB", "10M edges, MB");
        Report("build", inputs, [.. sizes.Select(arcs => (Func<long>)(() => arcs.Into(new Network.Builder()).EdgeCount))]);
        foreach (var job in JobNames.Where(job => inputs.Wants("jobs", job)))
        {
            Report(job, inputs, [.. sizes.Select(arcs => new Jobs(job == "toposort" ? Acyclic(arcs) : arcs).Prepare(job))]);
        }

        // Two graphs that differ only in their edges tell the cost of an edge from that of a vertex.
        Table.Head("Held by a stored graph", "Bytes per edge", "Bytes per vertex");
        var (dense, sparse) = (sizes[1], ArcList.Random(sizes[1].VertexCount, 4));
        foreach (var isTransposed in new[] { false, true })
        {
            var (more, less) = (BytesHeld(dense, isTransposed), BytesHeld(sparse, isTransposed));
            var perEdge = (more - less) / (dense.Arcs.Count - sparse.Arcs.Count);
            Table.Row(isTransposed ? "with its transpose" : "as built", perEdge, (more - (perEdge * dense.Arcs.Count)) / dense.VertexCount);
        }
    }

    private static ArcList Acyclic(ArcList arcs)
    {
        var ascending = arcs.Arcs
            .Where(arc => arc.Source != arc.Target)
            .Select(arc => (Math.Min(arc.Source, arc.Target), Math.Max(arc.Source, arc.Target), arc.Weight));
        return arcs with { Arcs = [.. ascending] };
    }

    private static void Report(string job, Inputs inputs, Func<long>[] bySize)
    {
        var times = Array.ConvertAll(bySize, work => Timing.Of(inputs.Runs, work));
        var megabytes = Array.ConvertAll(bySize, work => $"{OnNewThread(work) / 1e6:0}");
        Table.Row(job, times[0], times[1], $"{times[1].Milliseconds / times[0].Milliseconds:0.0}", megabytes[0], megabytes[1]);
    }

    /// <summary>The bytes that work allocates on a thread that has no scratch memory yet.</summary>
    private static long OnNewThread(Func<long> work)
    {
        var allocated = 0L;
        var thread = new Thread(() =>
        {
            work();
            allocated = GC.GetAllocatedBytesForCurrentThread();
        });
        thread.Start();
        thread.Join();
        return allocated;
    }

    private static double BytesHeld(ArcList arcs, bool isTransposed)
    {
        // The graph is made on another thread, so that no scratch memory or stack slot still refers to it afterwards.
        var holder = new Network?[1];
        OnNewThread(() =>
        {
            var graph = holder[0] = arcs.Into(new Network.Builder());
            return isTransposed ? graph.DijkstraTo(0).Reached.Count : 0;
        });
        var with = SettledHeapSize();
        holder[0] = null;
        return with - SettledHeapSize();
    }

    private static long SettledHeapSize()
    {
        GC.GetTotalMemory(forceFullCollection: true);
        return GC.GetTotalMemory(forceFullCollection: true);
    }
}
