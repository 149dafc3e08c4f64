using System.Runtime.CompilerServices;
using GraphGen.Queries;

namespace GraphGen.Benchmarks;

/// <summary>Dominators, biconnected components and acyclic shortest paths, against the fastest of Boost Graph and LEMON.</summary>
internal static class StructureComparison
{
    private static readonly string[] Standard = ["roads", "grid", "random", "rmat"];

    private static readonly (string Job, string[] Graphs)[] Plan =
        [("dominators", Standard), ("biconnected", Standard), ("acyclic-paths", ["dag"])];

    public static void Run(Inputs inputs)
    {
        var plan = Plan.Where(entry => inputs.Wants("jobs", entry.Job)).ToList();
        var ratios = new List<(string Job, double Ratio)>();
        Table.Head("Graph", "Job", "Fastest peer", "Peer ms", "GraphGen ms", "Ratio");
        foreach (var (name, file) in inputs.Files([.. plan.SelectMany(entry => entry.Graphs).Distinct()]))
        {
            var arcs = ArcList.FromDimacs(file);
            foreach (var (job, _) in plan.Where(entry => entry.Graphs.Contains(name)))
            {
                var (peer, theirs) = CppPrograms.FastestPeer(file, job, inputs.Runs, "structure_peers");
                var ours = Timing.Of(inputs.Runs, Prepare(job, arcs));
                ratios.Add((job, ours.SpeedOver(theirs)));
                Table.Row(name, job, peer, theirs, ours, ratios[^1].Ratio);
            }
        }

        Table.Head("Job", "Geometric mean", "Worst graph");
        foreach (var job in ratios.GroupBy(entry => entry.Job, entry => entry.Ratio))
        {
            Table.Row(job.Key, Math.Exp(job.Average(Math.Log)), job.Min());
        }
    }

    private static Func<long> Prepare(string job, ArcList arcs)
    {
        if (job == "biconnected")
        {
            var undirected = arcs.Into(new UndirectedNetwork.Builder());
            return () => CountPlusPoints(undirected.BiconnectedComponents());
        }

        var graph = arcs.Into(new Network.Builder());
        return job == "dominators"
            ? () => SumOfDominators(graph.Dominators(0), graph.VertexCount)
            : () => Jobs.SumOfReached(graph.AcyclicShortestPaths(0).Distances);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long CountPlusPoints(BiconnectedComponentsResult<int, int> found)
    {
        long sum = found.Count;
        foreach (var point in found.ArticulationPoints)
        {
            sum += point;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long SumOfDominators(DominatorsResult<int> tree, int vertexCount)
    {
        var sum = 0L;
        for (var vertex = 0; vertex < vertexCount; vertex++)
        {
            sum += tree.IsReached(vertex) ? tree.ImmediateDominatorOf(vertex) + 1 : 0;
        }

        return sum;
    }
}
