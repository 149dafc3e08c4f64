namespace GraphGen.Tests.Rules;

/// <summary>Graphs on which first in, first out is quadratic. Each test counts the edges that a search reads.</summary>
public partial class BellmanFordOrderTests
{
    private const int Length = 2000;
    private const int MostReadsPerEdge = 20;

    public static TheoryData<string> Traps => ["hub", "hub on a cycle", "negative hub", "negative hubs in a row"];

    [Theory, MemberData(nameof(Traps))]
    public void An_own_graph_is_read_a_few_times(string name)
    {
        var arcs = Trap(name);
        var graph = new Counted(arcs);
        var tree = graph.BellmanFord(0);

        Assert.InRange(graph.EdgesRead, arcs.Arcs.Count, MostReadsPerEdge * arcs.Arcs.Count);
        Assert.Equal(Reference(arcs), Enumerable.Range(0, arcs.VertexCount).Select(vertex => (long)tree.DistanceTo(vertex)));
    }

    [Theory, MemberData(nameof(Traps))]
    public void A_visitor_sees_each_edge_a_few_times_in_either_direction(string name)
    {
        var arcs = Trap(name);
        var reversed = arcs with { Arcs = [.. arcs.Arcs.Select(arc => (arc.Target, arc.Source, arc.Weight))] };
        Counter[] counters = [new(), new(), new(), new()];
        Func<int, int>[] answers =
        [
            arcs.Into(new IntGraph.Builder()).BellmanFord(0, counters[0]).DistanceTo,
            reversed.Into(new IntGraph.Builder()).BellmanFordTo(0, counters[1]).DistanceFrom,
            Network.Of(arcs).BellmanFord(0, counters[2]).DistanceTo,
            Network.Of(reversed).BellmanFordTo(0, counters[3]).DistanceFrom,
        ];

        var expected = Reference(arcs);
        Assert.All(counters, counter => Assert.InRange(counter.Count, arcs.Arcs.Count, MostReadsPerEdge * arcs.Arcs.Count));
        Assert.All(answers, distanceOf => Assert.Equal(expected, expected.Select((_, vertex) => (long)distanceOf(vertex))));
    }

    [Fact]
    public void Graphs_that_neither_order_finishes_get_their_distances_or_their_cycle()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var trap = Trap("hub on a cycle", length: 150);
            var noise = ArcList.Random(trap.VertexCount, 1, seed).Arcs.Take(40).Select(arc => arc with { Weight = arc.Weight + 400 });
            var potentials = Enumerable.Range(0, trap.VertexCount).Select(_ => random.Next(5000)).ToArray();
            var shifted = trap.Arcs.Concat(noise).Append((trap.VertexCount - 1, 0, seed % 3 == 0 ? -200 : 0))
                .Select(arc => (arc.Item1, arc.Item2, arc.Item3 + potentials[arc.Item1] - potentials[arc.Item2]));
            var arcs = trap with { Arcs = [.. shifted] };
            var tree = new Counted(arcs).BellmanFord(0);

            Assert.Equal(seed % 3 == 0, tree.HasNegativeCycle);
            if (tree.HasNegativeCycle)
            {
                Assert.True(tree.NegativeCycle.Sum(edge => edge.Weight) < 0);
                continue;
            }

            var expected = Reference(arcs);
            Assert.Equal(expected, expected.Select((_, vertex) => (long)tree.EdgesTo(vertex).Sum(edge => edge.Weight)));
        }
    }

    /// <summary>A chain whose every other vertex offers a hub a shorter distance, and the hub's many leaves.</summary>
    private static ArcList Trap(string name, int length = Length)
    {
        var (hub, firstLeaf, vertexCount) = (length, length + 1, (2 * length) + 1);
        var step = name.StartsWith("negative", StringComparison.Ordinal) ? -1 : 1;
        var arcs = Enumerable.Range(1, length - 1).Select(vertex => (vertex - 1, vertex, step)).ToList();
        arcs.AddRange(Enumerable.Range(0, length / 2).Select(half => (2 * half, hub, step < 0 ? -10 * length : 2 * (length - (2 * half)))));
        arcs.AddRange(Enumerable.Range(firstLeaf, length).Select(leaf => (hub, leaf, 1)));
        if (name == "hub on a cycle")
        {
            arcs.Add((hub, 0, 0));
        }
        else if (name == "negative hubs in a row")
        {
            // The leaves form a second chain, which the first keeps from being scanned, with a hub of its own.
            arcs.AddRange(Enumerable.Range(firstLeaf + 1, length - 1).Select(leaf => (leaf, leaf - 1, -2)));
            arcs.AddRange(Enumerable.Range(firstLeaf, length).Select(leaf => (leaf, vertexCount, -10 * length)));
            arcs.AddRange(Enumerable.Range(vertexCount + 1, length).Select(leaf => (vertexCount, leaf, 1)));
            vertexCount += length + 1;
        }

        return new(vertexCount, arcs);
    }

    private static long[] Reference(ArcList graph)
    {
        var distances = Enumerable.Range(0, graph.VertexCount).Select(vertex => vertex == 0 ? 0 : long.MaxValue).ToArray();
        (int Source, int Target, int Weight)[] thereAndBack = [.. graph.Arcs, .. graph.Arcs.Reverse()];
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            foreach (var (source, target, weight) in thereAndBack)
            {
                if (distances[source] != long.MaxValue && distances[source] + weight < distances[target])
                {
                    (distances[target], hasChanged) = (distances[source] + weight, true);
                }
            }
        }

        return distances;
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.BellmanFord)]
    internal sealed partial class Counted(ArcList arcs)
    {
        private readonly ILookup<int, (int Target, double Weight)> rows =
            arcs.Arcs.ToLookup(arc => arc.Source, arc => (arc.Target, (double)arc.Weight));

        public int EdgesRead { get; private set; }

        private IEnumerable<(int Target, double Weight)> OutEdges(int vertex)
        {
            EdgesRead += rows[vertex].Count();
            return rows[vertex];
        }
    }

    [GraphVisitor(typeof(IntGraph), GraphAlgorithm.BellmanFord)]
    [GraphVisitor(typeof(Network), GraphAlgorithm.BellmanFord)]
    internal sealed class Counter
    {
        public int Count { get; private set; }

        public void ExamineEdge(int source, int target) => Count += source == target ? 0 : 1;
    }
}
