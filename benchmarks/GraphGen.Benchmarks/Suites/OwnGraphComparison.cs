namespace GraphGen.Benchmarks;

[GraphAlgorithms(NonNegativeWeights = true, Algorithms = GraphAlgorithm.Dijkstra)]
internal sealed partial class ListGraph
{
    public ListGraph(ArcList arcs)
    {
        Rows = [.. Enumerable.Range(0, arcs.VertexCount).Select(_ => new List<(int, int)>())];
        foreach (var (source, target, weight) in arcs.Arcs)
        {
            Rows[source].Add((target, weight));
        }
    }

    public List<(int Target, int Weight)>[] Rows { get; }

    private int VertexCount => Rows.Length;

    private List<(int Target, int Weight)> OutEdges(int vertex) => Rows[vertex];
}

/// <summary>Generated loops against hand-written ones, both on the same data structure of the user's own.</summary>
internal static class OwnGraphComparison
{
    private static readonly string[] Maps = ["arena", "den520d", "Berlin_0_256"];

    public static void Run(Inputs inputs)
    {
        Table.Head("Input", "Job", "Hand-written ms", "GraphGen ms", "Ratio");
        foreach (var (name, file) in inputs.Files("roads", "grid", "random", "rmat"))
        {
            var graph = new ListGraph(ArcList.FromDimacs(file));
            long ByHand() => Jobs.SumOfReached(HandWritten.Dijkstra(graph.Rows, 0));
            long Generated() => Jobs.SumOfReached(graph.Dijkstra(0).Distances);
            Compare(name, "Dijkstra on `List<T>[]`", inputs.Runs, ByHand, Generated);
        }

        foreach (var name in Maps.Where(name => DataFolder.IsSet && inputs.Wants("graphs", name)))
        {
            var map = new GameMap(DataFolder.PathOf($"movingai/{name}.map"));
            var (byHand, route) = (new HandWritten(map), map.AStar(0, 0));
            long Answer(Func<int, int, double> search) =>
                map.Queries.Sum(query => (long)Math.Round(search(query.Start, query.Goal) * 1000));
            long Generated() => Answer((start, goal) => map.AStar(start, goal, route).Distance);

            // The small map is over in a millisecond, long before the JIT has optimized either side.
            var runs = inputs.Runs * Math.Max(1, 100_000 / map.VertexCount);
            Compare(name, $"A*, {map.Queries.Count} queries", runs, () => Answer(byHand.AStar), Generated);
        }
    }

    private static void Compare(string input, string job, int runs, Func<long> byHand, Func<long> generated)
    {
        var times = Timing.Interleaved(runs, byHand, generated);
        Table.Row(input, job, times[0], times[1], times[1].SpeedOver(times[0]));
    }
}
