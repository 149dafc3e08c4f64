using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public partial class AcyclicPathTests
{
    [Fact]
    public void Each_distance_is_the_least_of_any_path_unless_the_source_reaches_a_cycle()
    {
        PathTree<int, int, int>? tree = null;
        var samples = Multigraph.Samples(10, isAcyclic: true).Zip(Multigraph.Samples(10), (acyclic, any) => new[] { acyclic, any });
        Assert.All(samples.SelectMany(pair => pair).Select(plain => plain.Weighted(-9, 9)), plain => Assert.All(plain.Searchable(), graph =>
        {
            if (plain.Walker()([0]).Any(plain.HasCycleThrough))
            {
                plain.AssertSpellsACycle(Assert.Throws<CycleException>(() => graph.AcyclicShortestPaths(0, tree)));
                return;
            }

            tree = graph.AcyclicShortestPaths(0, tree);
            var lengths = plain.PathsFrom(0).ToLookup(path => path.End, path => path.Edges.Sum(edge => edge.Weight));
            Assert.Equal(plain.Vertices.Where(lengths.Contains), plain.Vertices.Where(tree.IsReached));
            Assert.Equal(lengths.Select(group => group.Min()).Order(), tree.Reached.Select(tree.DistanceTo));
            Assert.All(lengths, group =>
            {
                Assert.Equal(group.Min(), tree.DistanceTo(group.Key));
                Assert.Equal(group.Min(), tree.EdgesTo(group.Key).Sum(edge => graph.NumberOf(edge, plain)));
                Assert.Equal(tree.PathTo(group.Key), tree.EdgesTo(group.Key).Select(edge => edge.Target).Prepend(0));
            });
        }));
    }

    [Fact]
    public void Other_number_types_agree_with_BellmanFord()
    {
        const string Edges = "0>1:4.5 0>2:1.25 1>2:-7 2>3:0.5 4>0:1";
        var (real, exact) = (DoubleGraph.Of(Edges), Notation.Parse(Edges, new DecimalGraph.Builder()));
        Assert.Equal(real.BellmanFord(0).Spell(), real.AcyclicShortestPaths(0).Spell());
        Assert.Equal(exact.BellmanFord(0).Spell(), exact.AcyclicShortestPaths(0).Spell());
        Assert.Equal("0, 4.5, -2.5, -2, x", Notation.Parse(Edges, new Floats.Builder()).AcyclicShortestPaths(0).Spell());
        Assert.Equal("0, 200, 254", Notation.Parse("0>1:200 1>2:54", new Bytes.Builder()).AcyclicShortestPaths(0).Spell());
        Assert.Equal(2, NameGraph.FromEdges(("a", "b"), ("b", "c")).AcyclicShortestPaths("a").DistanceTo("c"));
    }

    [Fact]
    public void An_infinite_edge_is_absent_also_from_a_cycle()
    {
        Assert.Equal("0, 1, x", DoubleGraph.Of("0>1 1>0:Infinity 1>2:Infinity 2>2").AcyclicShortestPaths(0).Spell());
        Assert.Equal("0, 1, x", ListGraph.Of("0>1 1>0:Infinity 1>2:Infinity 2>2").AcyclicShortestPaths(0).Spell());
        var error = Assert.Throws<CycleException>(() => DoubleGraph.Of("0>1 1>1:Infinity 1>2 2>1").AcyclicShortestPaths(0));
        Assert.Contains("cycle 1 -> 2 -> 1.", error.Message);
    }

    [Fact]
    public void A_NaN_weight_names_its_edge() =>
        Assert.Contains("1 -> 2", Assert.Throws<ArgumentException>(() => DoubleGraph.Of("0>1 1>2:NaN").AcyclicShortestPaths(0)).Message);

    [Theory]
    [InlineData("0>1:2000000000 1>2:2000000000", "vertex 2 is too large", 4_000_000_000)]
    [InlineData("0>1:-2000000000 1>2:-2000000000", "vertex 2 is too far below zero", -4_000_000_000)]
    public void A_distance_out_of_range_is_refused_and_fits_a_wider_type(string edges, string message, long distance)
    {
        Assert.Contains(message, Assert.Throws<OverflowException>(() => IntGraph.Of(edges).AcyclicShortestPaths(0)).Message);
        Assert.Equal(distance, Notation.Parse(edges, new WideGraph.Builder()).AcyclicShortestPaths(0).DistanceTo(2));
    }

    [Theory]
    [InlineData("0>1:2000000000 1>2:2000000000 1>2:5", 2_000_000_005)]
    [InlineData("0>1:-2147483647 1>2:-1", int.MinValue)]
    public void A_sum_near_the_limits_is_no_error(string edges, int distance) =>
        Assert.Equal(distance, IntGraph.Of(edges).AcyclicShortestPaths(0).DistanceTo(2));

    [GraphAlgorithms(Weight = typeof(float), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class Floats;

    [GraphAlgorithms(Weight = typeof(byte), Distance = typeof(byte), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class Bytes;
}
