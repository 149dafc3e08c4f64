namespace GraphGen.Tests.Rules;

/// <summary>Overflow, rounding, infinity and NaN.</summary>
public class ArithmeticTests
{
    private const string TwoLongEdges = "0>1:1500000000 1>2:1500000000";

    [Fact]
    public void A_sum_that_would_wrap_improves_nothing() =>
        Assert.All(EveryMethod(IntGraph.Of(TwoLongEdges + " 0>2:1600000000")), run => Assert.Equal("0, 1500000000, 1600000000", run()));

    [Fact]
    public void A_vertex_that_only_too_large_a_sum_reaches_asks_for_a_wider_distance()
    {
        var overflows = EveryMethod(IntGraph.Of(TwoLongEdges)).Select(Assert.Throws<OverflowException>);
        Assert.All(overflows, overflow => Assert.Contains("Distance = typeof(long)", overflow.Message));
        Assert.Equal("0, 1500000000, 3000000000", Notation.Parse(TwoLongEdges, new WideGraph.Builder()).Dijkstra(0).Spell());
    }

    [Fact]
    public void An_overflow_matters_only_for_vertices_that_the_call_answers_for()
    {
        var graph = IntGraph.Of(TwoLongEdges + " 2>3:0", vertexCount: 5);
        Assert.Equal(1500000000, graph.Dijkstra(0, 1).Distance);
        Assert.False(graph.Dijkstra(0, 4).Found);
        Assert.False(graph.AStar(0, 4).Found);
        Assert.Equal("0, 1500000000, x, x, x", graph.DijkstraWithin(0, 2000000000).Spell());
        Assert.Throws<OverflowException>(() => graph.Dijkstra(0, 3));
        Assert.Throws<OverflowException>(() => graph.AStar(0, 3));
    }

    [Fact]
    public void No_distance_equals_the_value_that_stands_for_infinity()
    {
        Assert.All(EveryMethod(IntGraph.Of("0>1:2147483647")), run => Assert.Throws<OverflowException>(run));
        Assert.All(EveryMethod(IntGraph.Of("0>1:2147483646")), run => Assert.Equal("0, 2147483646", run()));
    }

    [Fact]
    public void A_sum_that_would_wrap_downward_is_an_overflow_or_a_cycle()
    {
        const string Edges = "0>1:-2000000000 1>2:-2000000000 0>2:0";
        Assert.All(EveryMethod(IntGraph.Of(Edges)).Skip(1), run => Assert.Throws<OverflowException>(run));
        Assert.All(EveryMethod(IntGraph.Of(Edges + " 1>0:-2000000000")).Skip(1), run => Assert.Throws<NegativeCycleException>(run));
    }

    // A search that passed over all edges for each step down the chain would take hours.
    [Theory, InlineData(false), InlineData(true)]
    public void A_long_chain_below_the_range_is_told_from_a_cycle(bool isClosed)
    {
        const int Length = 200_000;
        var chain = Enumerable.Range(0, Length).Select(vertex => (vertex + 1, vertex, -1_000_000));
        var graph = IntGraph.FromEdges(chain.Append((0, isClosed ? Length : 0, 5)));
        if (isClosed)
        {
            Assert.Equal(Length + 1, graph.FindNegativeCycle().Count);
        }
        else
        {
            Assert.Throws<OverflowException>(() => graph.FindNegativeCycle());
        }
    }

    [Fact]
    public void A_negative_cycle_prints_its_edges() => Assert.Equal("[0 -> 0 (-1)]", IntGraph.Of("0>0:-1").FindNegativeCycle().ToString());

    [Fact]
    public void Reweighting_does_not_overflow_when_the_answers_fit()
    {
        var table = IntGraph.Of("0>1:2000000000 2>1:-2000000000").Johnson();
        Assert.Equal((2000000000, -2000000000), (table.Distance(0, 1), table.Distance(2, 1)));
    }

    [Fact]
    public void A_huge_potential_does_not_drown_small_distances() =>
        Assert.Equal("0, 2, 1, 3, x", DoubleGraph.Of("0>1:5 0>2:1 2>1:1 1>3:1 4>0:-1e18").Johnson().Spell(5));

    [Fact]
    public void Ranks_that_round_together_do_not_make_Johnson_rescan_without_end()
    {
        // Each detour is found after the direct edge and beats it, which doubles the rescans of all that follows.
        static (int, int, double)[] Stage(int start, double detour) =>
            [(start, start + 2, 0), (start, start + 1, detour), (start + 1, start + 2, -1.5 * detour)];
        var stages = Enumerable.Range(0, 40).SelectMany(i => Stage(2 * i, Math.Pow(2, 40 - i)));
        var graph = DoubleGraph.FromEdges(stages.Concat(Enumerable.Range(0, 81).Select(vertex => (81, vertex, -1e30))));
        var table = graph.Johnson(2);
        Assert.Equal((-1099511627775, 81), (table.Distance(0, 80), table.Path(0, 80).Count));
    }

    [Fact]
    public void Infinite_estimates_do_not_make_AStar_rescan()
    {
        var graph = ArcList.Random(500, 5).Into(new IntGraph.Builder(501));
        graph.Estimates = [.. Enumerable.Repeat(int.MaxValue, 501)];
        var examined = new HashSet<int>();
        var route = graph.AStar(0, 500, new OnExamine(vertex => examined.Add(vertex) ? VisitAction.Continue : VisitAction.Stop));
        Assert.Equal((false, false), (route.Found, route.WasStopped));
    }

    [Fact]
    public void Priorities_do_not_overflow_when_the_answer_fits()
    {
        var graph = IntGraph.Of("0>1:2000000000 0>2:2100000000");
        graph.Estimates = [0, int.MaxValue, 0];
        Assert.Equal(2100000000, graph.AStar(0, 2).Distance);
    }

    [Fact]
    public void Nothing_is_added_to_infinity() =>
        Assert.All(EveryMethod(IntGraph.Of("1>2:-4")).Skip(1), run => Assert.Equal("0, x, x", run()));

    [Fact]
    public void NaN_is_refused_by_name_and_leaves_the_builder_as_it_was()
    {
        var builder = new UndirectedDoubleGraph.Builder();
        Assert.Contains("0 -> 7", Assert.Throws<ArgumentException>(() => Notation.Parse("0-2:2 0-7:NaN", builder)).Message);
        Assert.Equal((3, 1), (builder.Build().VertexCount, builder.Build().EdgeCount));
    }

    [Fact]
    public void NaN_from_a_visitor_is_refused() =>
        Assert.Contains("0 -> 1", Assert.Throws<ArgumentException>(() => DoubleGraph.Of("0>1").BellmanFord(0, new Poison())).Message);

    [Fact]
    public void Zero_is_an_edge_and_so_is_negative_zero()
    {
        var graph = Notation.Parse("0-1:-0.0 1-2:1e-12 0-2:1", new UndirectedDoubleGraph.Builder());
        Assert.Equal("0, 0, 1E-12", graph.Dijkstra(0).Spell());
        Assert.Equal([0, 1], graph.Kruskal().Edges.Select(edge => edge.Id));
        Assert.Equal([0, 1], graph.Prim().Edges.Select(edge => edge.Id));
    }

    [Fact]
    public void An_infinite_edge_is_absent_from_shortest_paths()
    {
        var graph = DoubleGraph.Of("0>1:Infinity 0>2:1 1>3:1");
        Assert.All([graph.Dijkstra(0), graph.BellmanFord(0)], tree => Assert.Equal("0, x, 1, x", tree.Spell()));
        Assert.All([graph.FloydWarshall(), graph.Johnson()], table => Assert.Equal("0, x, 1, x", table.Spell(4)));
        Assert.False(graph.Dijkstra(0, 3).Found);
    }

    [Fact]
    public void A_finite_float_sum_that_reaches_infinity_is_too_large() =>
        Assert.Throws<OverflowException>(() => DoubleGraph.Of("0>1:1e308 1>2:1e308").Dijkstra(0));

    [Fact]
    public void Decimals_do_not_round_a_zero_cycle_below_zero() =>
        Assert.Empty(Notation.Parse("0>1:0.3 1>2:1.9 2>0:-2.2", new DecimalGraph.Builder()).FindNegativeCycle());

    [Fact]
    public void Rounding_gives_a_path_or_a_reported_cycle()
    {
        var graph = DoubleGraph.Of("0>1:0.3 1>2:2 2>1:-2");
        var tree = graph.BellmanFord(0);
        Assert.True(tree.HasNegativeCycle || tree.PathTo(2).SequenceEqual([0, 1, 2]));
        AllPairs<int, double, double>[] tables = [graph.FloydWarshall(), graph.Johnson()];
        Assert.All(tables, table => Assert.True(table.HasNegativeCycle || table.Path(0, 2).SequenceEqual([0, 1, 2])));
    }

    [Fact]
    public void With_rounded_sums_every_method_agrees_and_no_path_loops()
    {
        var random = new Random(1);
        double[] weights = [0, 0, 0.1, 0.2, 0.3, 0.7, 1e-17, 1e16];
        for (var sample = 0; sample < 300; sample++)
        {
            var edges = Enumerable.Range(0, 30).Select(i => (i % 11, random.Next(11), weights[random.Next(weights.Length)]));
            var graph = DoubleGraph.FromEdges(edges);
            var (tree, tables) = (graph.Dijkstra(0), new[] { graph.FloydWarshall(), graph.Johnson() });
            Assert.Equal(tree.Spell(), graph.BellmanFord(0).Spell());
            foreach (var vertex in tree.Reached)
            {
                var route = graph.Dijkstra(0, vertex);
                Assert.Equal(route.Edges.Aggregate(0.0, (sum, edge) => sum + edge.Weight), route.Distance);
                double[] distances = [.. tables.Select(table => table.Distance(0, vertex)), route.Distance];
                Assert.All(distances, distance => Assert.Equal(tree.DistanceTo(vertex), distance, distance * 1e-14));
                Assert.All([.. tables.Select(table => table.Path(0, vertex)), route.Vertices], path => Assert.Distinct(path));
            }
        }
    }

    [Fact]
    public void A_total_weight_is_wider_than_its_weights() =>
        Assert.Equal(4000000000L, UndirectedGraph.Of("0-1:2000000000 1-2:2000000000").Kruskal().TotalWeight);

    /// <summary>The distances from vertex 0 by each method, Dijkstra first.</summary>
    private static Func<string>[] EveryMethod(IntGraph graph) =>
    [
        () => graph.Dijkstra(0).Spell(),
        () => graph.BellmanFord(0).Spell(),
        () => graph.FloydWarshall().Spell(graph.VertexCount),
        () => graph.Johnson(2).Spell(graph.VertexCount),
    ];

    [GraphVisitor(typeof(DoubleGraph), GraphAlgorithm.BellmanFord)]
    internal sealed class Poison
    {
        public static double WeightOf(int source, int target, double weight) => weight * double.NaN;
    }
}
