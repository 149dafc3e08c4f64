using GraphGen.Queries;
using QuikGraph;
using QuikGraph.Algorithms;

namespace GraphGen.Benchmarks;

/// <summary>The transitive reduction: its speed against QuikGraph, and its memory on large graphs.</summary>
internal static class ReductionComparison
{
    public static void Run(Inputs inputs)
    {
        if (!DataFolder.IsSet)
        {
            Console.Error.WriteLine($"Skipping Wiki-Vote: set {DataFolder.Variable}.");
        }
        else if (inputs.Wants("graphs", "wiki-vote"))
        {
            AgainstQuikGraph(inputs.Runs);
        }

        Table.Head("Reduction of 100,000 vertices and a million edges", "Redundant edges", "ms", "MB allocated");
        foreach (var (name, span) in new[] { ("acyclic", (int?)null), ("deep", 300) }.Where(shape => inputs.Wants("graphs", shape.Item1)))
        {
            var graph = DependencySuite.RandomGraph(100_000, DependencySuite.Million, span: span);
            var bytes = DependencySuite.BytesAllocatedBy(() => graph.FindRedundantEdges());
            var timing = Timing.Of(inputs.Runs, () => graph.FindRedundantEdges().Count);
            Table.Row(name, timing.Checksum, timing, bytes / 1e6);
        }
    }

    /// <summary>QuikGraph returns what stays, and takes seconds, so it runs once.</summary>
    private static void AgainstQuikGraph(int runs)
    {
        var upward = ArcList.Fields(DataFolder.PathOf("snap/Wiki-Vote.txt"))
            .Select(row => (Source: ArcList.Number(row[0]), Target: ArcList.Number(row[1])))
            .Where(edge => edge.Source < edge.Target)
            .ToList();
        var (graph, theirs) = (Dependencies.FromEdges(upward), new BidirectionalGraph<int, Edge<int>>());
        theirs.AddVerticesAndEdgeRange(upward.Select(edge => new Edge<int>(edge.Source, edge.Target)));
        var all = upward.Sum(edge => Key(edge.Source, edge.Target));
        var quik = Timing.Once(() => all - theirs.ComputeTransitiveReduction().Edges.Sum(edge => Key(edge.Source, edge.Target)));
        var ours = Timing.Of(runs, () => graph.FindRedundantEdges().Sum(edge => Key(edge.Source, edge.Target)));
        Table.Head("Reduction", "QuikGraph ms", "GraphGen ms", "Ratio");
        Table.Row("upward Wiki-Vote", quik, ours, ours.SpeedOver(quik));

        static long Key(int source, int target) => ((long)source << 20) + target;
    }
}
