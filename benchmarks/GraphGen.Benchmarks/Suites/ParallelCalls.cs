using GraphGen.Queries;

namespace GraphGen.Benchmarks;

/// <summary>The calls that take <see cref="ParallelOptions"/>, against the plain ones.</summary>
internal static class ParallelCalls
{
    private static readonly ParallelOptions OneThread = new() { MaxDegreeOfParallelism = 1 }, AllCores = new();

    public static void Run(Inputs inputs)
    {
        var allCores = $"{Environment.ProcessorCount} threads ms";
        Table.Head("Job", "Graph", "Plain ms", "One thread ms", allCores, "Over plain", "Over one thread");
        var gains = new List<(string Job, double Ratio)>();
        foreach (var (name, file) in inputs.Files("roads", "grid", "random", "rmat"))
        {
            var ratios = Searches(inputs, name, file, repeats: 1);
            gains.AddRange(name == "roads" ? [] : ratios);
        }

        if (inputs.Wants("graphs", "small"))
        {
            Searches(inputs, "32 vertices, 100,000 times", inputs.Generated("random", 5), repeats: 100_000);
            Searches(inputs, "1,024 vertices, 1,000 times", inputs.Generated("random", 10), repeats: 1000);
            Searches(inputs, "16,384 vertices, 50 times", inputs.Generated("random", 14), repeats: 50);
            Tables(inputs, "256 vertices", inputs.Generated("random", 8));
            Tables(inputs, "1,024 vertices", inputs.Generated("random", 10));
        }

        foreach (var job in gains.GroupBy(gain => gain.Job, gain => Math.Log(gain.Ratio)))
        {
            Table.Row(job.Key, "geometric mean of grid, random and rmat", "", "", "", Math.Exp(job.Average()), "");
        }
    }

    private static List<(string Job, double Ratio)> Searches(Inputs inputs, string name, string file, int repeats)
    {
        var graph = ArcList.FromDimacs(file).Into(new Network.Builder());
        var tree = graph.Dijkstra(0);
        (string Job, Func<ParallelOptions?, PathTree<int, int, int>> Call)[] jobs =
        [
            ("dijkstra", options => options is null ? graph.Dijkstra(0, tree) : graph.Dijkstra(0, options, tree)),
            ("bfs", options => options is null ? graph.BreadthFirstSearch(0, tree) : graph.BreadthFirstSearch(0, options, tree)),
        ];
        long Repeated(Func<ParallelOptions?, PathTree<int, int, int>> call, ParallelOptions? options)
        {
            for (var repeat = 0; repeat < repeats; repeat++)
            {
                call(options);
            }

            return Jobs.SumOfReached(tree.Distances);
        }

        var wanted = jobs.Where(job => inputs.Wants("jobs", job.Job));
        return [.. wanted.Select(job => (job.Job, Compare(inputs, job.Job, name, options => Repeated(job.Call, options))))];
    }

    private static void Tables(Inputs inputs, string name, string file)
    {
        var graph = ArcList.FromDimacs(file).Into(new Network.Builder());
        var table = graph.Johnson();
        long Sum(AllPairs<int, int, int> filled) => AllPairsComparison.SumOfRows(filled, graph.VertexCount, step: 97);
        (string Job, Func<ParallelOptions?, long> Work)[] jobs =
        [
            ("floyd-warshall", options => Sum(options is null ? graph.FloydWarshall(table) : graph.FloydWarshall(options, table))),
            ("johnson", options => Sum(options is null ? graph.Johnson(1, table) : graph.Johnson(options, table))),
        ];
        foreach (var (job, work) in jobs.Where(job => inputs.Wants("jobs", job.Job)))
        {
            Compare(inputs, job, name, work);
        }
    }

    /// <returns>How many times as fast all cores are as the plain call.</returns>
    private static double Compare(Inputs inputs, string job, string graph, Func<ParallelOptions?, long> work)
    {
        var times = Timing.Interleaved(inputs.Runs, () => work(null), () => work(OneThread), () => work(AllCores));
        Table.Row(job, graph, times[0], times[1], times[2], times[2].SpeedOver(times[0]), times[2].SpeedOver(times[1]));
        return times[2].SpeedOver(times[0]);
    }
}
