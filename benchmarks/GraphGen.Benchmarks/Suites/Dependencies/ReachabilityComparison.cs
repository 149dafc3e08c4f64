using System.Runtime.CompilerServices;
using GraphGen.Queries;

namespace GraphGen.Benchmarks;

/// <summary>
/// The reachability index on a million edges, against a search for each random pair: a plain one that stops at its target,
/// and GraphGen's own.
/// </summary>
internal static class ReachabilityComparison
{
    private const int Searches = 500;
    private const int Queries = 500_000;

    private static readonly (string Name, int VertexCount, bool IsAcyclic, int? Span)[] Shapes =
    [
        ("cyclic", 250_000, false, null), ("acyclic", 100_000, true, null), ("deep", 100_000, true, 300), ("sparse", 250_000, true, null),
    ];

    public static void Run(Inputs inputs)
    {
        Table.Head(
            "A million edges", "Vertices", "Pairs joined", "Build ms", "Allocated, over the graph",
            "Query ns", "Over a plain search", "Over BreadthFirstSearch");
        foreach (var (name, vertexCount, isAcyclic, span) in Shapes.Where(shape => inputs.Wants("graphs", shape.Name)))
        {
            var graph = DependencySuite.RandomGraph(vertexCount, DependencySuite.Million, isAcyclic, span);
            var graphBytes = sizeof(int) * (vertexCount + (2.0 * graph.EdgeCount));
            var bytes = DependencySuite.BytesAllocatedBy(() => graph.Reachability());
            var build = Timing.Of(inputs.Runs, () => graph.Reachability().CanReach(0, 1) ? 1 : 0);

            var random = new Random(1);
            var pairs = Enumerable.Range(0, Queries).Select(_ => (random.Next(vertexCount), random.Next(vertexCount))).ToArray();
            var (index, route) = (graph.Reachability(), graph.BreadthFirstSearch(0, 0));
            var queries = Timing.Of(inputs.Runs, () => Ask(pairs, Queries, index.CanReach));
            var sample = new Timing(queries.Milliseconds * Searches / Queries, Ask(pairs, Searches, index.CanReach));
            var plain = new PlainSearch(graph);
            var byHand = Timing.Of(inputs.Runs, () => Ask(pairs, Searches, plain.Reaches));
            var ours = Timing.Of(inputs.Runs, () => Ask(pairs, Searches, (u, v) => graph.BreadthFirstSearch(u, v, route).Found));
            var joined = pairs.Count(pair => index.CanReach(pair.Item1, pair.Item2)) / (double)Queries;
            var nanoseconds = $"{queries.Milliseconds * 1e6 / Queries:0}";
            Table.Row(name, vertexCount, joined, build, bytes / graphBytes, nanoseconds, sample.SpeedOver(byHand), sample.SpeedOver(ours));
        }
    }

    /// <returns>The sum of the positions, from 1, of the pairs that are joined.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Ask((int Source, int Target)[] pairs, int count, Func<int, int, bool> canReach)
    {
        var sum = 0L;
        for (var position = 0; position < count; position++)
        {
            sum += canReach(pairs[position].Source, pairs[position].Target) ? position + 1 : 0;
        }

        return sum;
    }

    /// <summary>Breadth first, on arrays, and with stamps so that it costs only what it visits.</summary>
    private sealed class PlainSearch(Dependencies graph)
    {
        private readonly int[][] rows = [.. graph.Vertices.Select(vertex => graph.OutEdges(vertex).Select(edge => edge.Target).ToArray())];
        private readonly int[] stamps = new int[graph.VertexCount];
        private readonly int[] queue = new int[graph.VertexCount];
        private int stamp;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool Reaches(int source, int target)
        {
            (queue[0], stamps[source]) = (source, ++stamp);
            for (int head = 0, tail = 1; head < tail && stamps[target] != stamp; head++)
            {
                foreach (var next in rows[queue[head]])
                {
                    if (stamps[next] != stamp)
                    {
                        (stamps[next], queue[tail++]) = (stamp, next);
                    }
                }
            }

            return stamps[target] == stamp;
        }
    }
}
