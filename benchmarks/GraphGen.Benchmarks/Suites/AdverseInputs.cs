namespace GraphGen.Benchmarks;

[GraphAlgorithms(Weight = typeof(long), NonNegativeWeights = true)]
internal sealed partial class WideNetwork;

[GraphAlgorithms(Weight = typeof(int), Distance = typeof(long), NonNegativeWeights = true)]
internal sealed partial class FarNetwork;

/// <summary>
/// Inputs that aim at a heap, a queue or a shortcut. Four times the size should take about four times as long, not sixteen.
/// </summary>
internal static class AdverseInputs
{
    private const int Small = 250_000;

    public static void Run(Inputs inputs)
    {
        Table.Head("Input", "Job", "250,000 vertices, ms", "1,000,000 vertices, ms", "Growth");
        (string Name, Func<int, ArcList> Make, string[] Jobs)[] narrow =
        [
            ("all weights equal", size => Reweighed(size, _ => 7), ["dijkstra", "kruskal", "prim"]),
            ("weights of 0 and 1", size => Reweighed(size, random => random.Next(2)), ["dijkstra"]),
            ("star", Star, ["dijkstra", "bfs", "dfs", "scc", "kruskal", "prim"]),
            ("chain", Chain, ["dijkstra", "bfs", "dfs", "scc", "toposort", "bellman-ford"]),
            ("shortcuts that a chain undercuts", UndercutShortcuts, ["dijkstra", "bellman-ford"]),
            ("narrow grid, heavy lengthwise", NarrowGrid, ["dijkstra", "bellman-ford"]),
        ];
        foreach (var (name, make, jobs) in narrow)
        {
            Jobs[] graphs = [new(make(Small)), new(make(4 * Small))];
            Array.ForEach(jobs, job => Report(name, job, inputs, size => graphs[size == Small ? 0 : 1].Prepare(job)));
        }

        Report("weights over all 31 bits", "dijkstra", inputs, size =>
        {
            var graph = Reweighed(size, random => random.Next()).Into(new FarNetwork.Builder());
            return () => graph.Dijkstra(0).Distances[1];
        });
        Report("weights of every size to 63 bits", "dijkstra", inputs, size =>
        {
            var random = new Random(1);

            // The light ring keeps every distance in range.
            var ring = Enumerable.Range(1, size - 1).Select(vertex => (vertex - 1, vertex, 1L << 40));
            var wide = ArcList.Random(size, 4).Arcs.Select(arc => (arc.Source, arc.Target, random.NextInt64() >> random.Next(63)));
            var graph = WideNetwork.FromEdges(wide.Concat(ring));
            return () => graph.Dijkstra(0).Distances[1];
        });
    }

    private static void Report(string input, string job, Inputs inputs, Func<int, Func<long>> prepare)
    {
        var (small, large) = (Timing.Of(inputs.Runs, prepare(Small)), Timing.Of(inputs.Runs, prepare(4 * Small)));
        Table.Row(input, job, small, large, $"{large.Milliseconds / small.Milliseconds:0.0}");
    }

    private static ArcList Of(int size, Func<int, (int, int, int)[]> arcsOfVertex) =>
        new(size, [.. Enumerable.Range(1, size - 1).SelectMany(arcsOfVertex)]);

    private static ArcList Star(int size) => Of(size, vertex => [(0, vertex, 1 + (vertex % 1000)), (vertex, 0, 1)]);

    private static ArcList Chain(int size) => Of(size, vertex => [(vertex - 1, vertex, 1 + (vertex % 1000))]);

    /// <summary>The star labels every vertex at once, the far end first; the chain then improves each by one step per pass.</summary>
    private static ArcList UndercutShortcuts(int size) =>
        Of(size, vertex => [(0, size - vertex, 2 * (size - vertex)), (vertex - 1, vertex, 1)]);

    private static ArcList Reweighed(int size, Func<Random, int> weight)
    {
        var random = new Random(1);
        return new(size, [.. ArcList.Random(size, 4).Arcs.Select(arc => arc with { Weight = weight(random) })]);
    }

    /// <summary>
    /// Ten rows with cheap steps between them. A first-in, first-out queue keeps finding better ways long after it has passed.
    /// </summary>
    private static ArcList NarrowGrid(int size)
    {
        var random = new Random(1);
        return Of(size, vertex =>
        [
            .. vertex % 10 == 0 ? [] : new[] { (vertex - 1, vertex, 1), (vertex, vertex - 1, 1) },
            .. vertex < 10 ? [] : new[] { (vertex - 10, vertex, random.Next(10, 10_000)), (vertex, vertex - 10, random.Next(10, 10_000)) },
        ]);
    }
}
