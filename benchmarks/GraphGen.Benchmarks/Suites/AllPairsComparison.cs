namespace GraphGen.Benchmarks;

/// <summary>Floyd-Warshall against Boost's, and Johnson on one thread against all.</summary>
internal static class AllPairsComparison
{
    public static void Run(Inputs inputs)
    {
        Table.Head("Job", "Graph", "Baseline", "Baseline ms", "GraphGen ms", "Ratio");
        foreach (var kind in new[] { "random", "grid" })
        {
            var file = inputs.Generated(kind, 10);
            var graph = ArcList.FromDimacs(file).Into(new Network.Builder());
            var (peer, theirs) = CppPrograms.FastestPeer(file, "floyd-warshall", inputs.Runs);
            var ours = Timing.Of(inputs.Runs, () => SumOfRows(graph.FloydWarshall(), graph.VertexCount, step: 1));
            Table.Row("FloydWarshall", $"{kind}, 1,024 vertices", peer, theirs, ours, ours.SpeedOver(theirs));
        }

        var sparse = ArcList.FromDimacs(inputs.Generated("negative", 12)).Into(new Network.Builder());
        var table = sparse.Johnson();
        long Johnson(int threads) => SumOfRows(sparse.Johnson(threads, table), sparse.VertexCount, step: 97);
        var times = Timing.Interleaved(inputs.Runs, () => Johnson(1), () => Johnson(-1));
        var job = $"Johnson, {Environment.ProcessorCount} threads";
        Table.Row(job, "negative, 4,096 vertices", "one thread", times[0], times[1], times[1].SpeedOver(times[0]));
    }

    public static long SumOfRows(AllPairs<int, int, int> table, int vertexCount, int step)
    {
        var sum = 0L;
        for (var source = 0; source < vertexCount; source += step)
        {
            for (var target = 0; target < vertexCount; target++)
            {
                sum += table.IsReachable(source, target) ? table.Distance(source, target) : 0;
            }
        }

        return sum;
    }
}
