using System.Numerics;
using GraphGen.Queries;

namespace GraphGen.Tests.Flows;

public class MaximumFlowTests
{
    public static TheoryData<GraphKind> Kinds => Drawn.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void A_flow_proves_itself_by_its_cut(GraphKind kind)
    {
        MaximumFlowResult<int, long, long>? flow = null;
        Drawn.ForSeeds(400, random =>
        {
            var (count, limit) = (random.Next(2, random.Next(2) == 0 ? 8 : 150), random.GetItems([2, 5, 1000], 1)[0]);
            var drawn = Drawn.Of(kind, count, Drawn.Arcs(random, count, () => random.NextInt64(limit)));
            AssertCertified(drawn, 0, 1, flow = drawn.Graph.MaximumFlow(0, 1, reuse: flow));
        });
    }

    [Theory, MemberData(nameof(Kinds))]
    public void A_lattice_with_many_edges_at_the_terminals_proves_itself(GraphKind kind) => Drawn.ForSeeds(20, random =>
    {
        const int Side = 14;
        var cells = Enumerable.Range(2, Side * Side).ToList();
        int[] steps = [-Side, -1, 1, Side];
        var lattice = cells.SelectMany(_ => steps, (cell, step) => (From: cell, To: cell + step)).Where(ends => cells.Contains(ends.To));
        var leanings = cells.Select(cell => random.Next(Side * Side) < cell ? (From: 0, To: cell) : (From: cell, To: 1));
        var arcs = lattice.Concat(leanings).Select(ends => (ends.From, ends.To, random.NextInt64(40)));
        var drawn = Drawn.Of(kind, cells.Count + 2, [.. arcs]);
        AssertCertified(drawn, 0, 1, drawn.Graph.MaximumFlow(0, 1));
    });

    [Theory, MemberData(nameof(Kinds))]
    public void Extreme_capacities_give_the_answer_unless_that_does_not_fit(GraphKind kind) => Drawn.ForSeeds(300, random =>
    {
        long[] capacities = [0, 1, 3, long.MaxValue / 2, long.MaxValue - 1, long.MaxValue];
        var drawn = Drawn.Of(kind, 6, Drawn.Arcs(random, 6, () => capacities[random.Next(capacities.Length)]));
        var arcs = drawn.Edges.Select(edge => (edge.Source, edge.Target, Capacity: (BigInteger)edge.Weight)).ToArray();
        var backward = arcs.Where(_ => !drawn.IsDirected).Select(arc => (arc.Target, arc.Source, arc.Capacity));
        if (Plain.LeastCut(6, [.. arcs, .. backward]) > long.MaxValue)
        {
            Assert.Contains("does not fit Int64", Assert.Throws<OverflowException>(() => drawn.Graph.MaximumFlow(0, 1)).Message);
        }
        else
        {
            AssertCertified(drawn, 0, 1, drawn.Graph.MaximumFlow(0, 1));
        }
    });

    [Theory, InlineData(0), InlineData(20), InlineData(900)]
    public void Real_capacities_give_the_exact_value_rounded_once(int exponents) => Drawn.ForSeeds(150, random =>
    {
        var arcs = Drawn.Arcs(random, 7, () => Math.ScaleB(random.NextDouble(), random.Next(-exponents, exponents)));
        var graph = Drawn.Fill(new DoubleGraph.Builder(), 7, arcs);
        var flow = graph.MaximumFlow(0, 1);
        var least = Plain.LeastCut(7, [.. arcs.Select(arc => (arc.Source, arc.Target, Plain.Exact(arc.Weight)))]);
        Plain.AssertNearest(least, flow.Value);
        Assert.Equal(least, Plain.Sum(flow.MinimumCut.Select(edge => Plain.Exact(edge.Weight))));
        Assert.All(flow.MinimumCut, edge => Assert.Equal(edge.Weight, flow.FlowOn(edge)));
        Assert.All(graph.Edges, edge => Assert.InRange(flow.FlowOn(edge), 0, edge.Weight));
        Assert.All(Enumerable.Range(2, 5), vertex =>
        {
            var inflow = graph.Edges.Where(edge => edge.Target == vertex).Sum(flow.FlowOn);
            Assert.Equal(inflow, graph.OutEdges(vertex).Sum(flow.FlowOn), inflow * 1e-14);
        });
    });

    [Fact]
    public void The_network_on_which_Ford_and_Fulkerson_never_end_is_solved()
    {
        var golden = (Math.Sqrt(5) - 1) / 2;
        var graph = DoubleGraph.FromEdges(
            (0, 2, 9), (0, 3, 9), (0, 5, 9), (3, 2, 1), (3, 4, 1), (5, 4, golden), (2, 1, 9), (4, 1, 9), (5, 1, 9));
        Assert.Equal(19, graph.MaximumFlow(0, 1).Value);
    }

    [Fact]
    public void An_infinite_capacity_is_no_limit()
    {
        var graph = DoubleGraph.Of("0>2:Infinity 2>3:Infinity 3>2:Infinity 3>1:0.25 2>1:0.5");
        var flow = graph.MaximumFlow(0, 1);
        Assert.Equal([0.75, 0.25, 0, 0.25, 0.5], graph.Edges.Select(flow.FlowOn));
        Assert.Equal([3, 4], flow.MinimumCut.Select(edge => edge.Id));
        Assert.Contains("infinite capacities", Assert.Throws<OverflowException>(() => graph.MaximumFlow(0, 3)).Message);
    }

    [Fact]
    public void Each_type_of_weight_has_its_own_total()
    {
        Assert.Equal(2L * int.MaxValue, IntGraph.FromEdges((0, 1, int.MaxValue), (0, 1, int.MaxValue)).MaximumFlow(0, 1).Value);
        Assert.Equal(400, BytePipes.FromEdges((0, 1, 200), (1, 0, 200)).MaximumFlow(0, 1).Value);
        Assert.Equal(ulong.MaxValue, UnsignedPipes.FromEdges((0, 1, ulong.MaxValue - 1), (0, 1, 1)).MaximumFlow(0, 1).Value);
        Assert.Equal(0.3m, DecimalGraph.FromEdges((0, 1, 0.1m), (0, 2, decimal.MaxValue), (2, 1, 0.2m)).MaximumFlow(0, 1).Value);
        Assert.Equal(0.1f + 0.2f, FloatPipes.FromEdges((0, 1, 0.1f), (0, 1, 0.2f)).MaximumFlow(0, 1).Value);
        Assert.Equal(2, NameGraph.FromEdges(("a", "b"), ("b", "c"), ("a", "c"), ("a", "b")).MaximumFlow("a", "c").Value);
    }

    [Fact]
    public void A_value_that_does_not_fit_is_an_error_in_every_type()
    {
        static TWeight Generic<TWeight, TDistance>(IGraph<int, TWeight, TDistance> graph) => graph.MaximumFlow(0, 1).Value;
        Func<object>[] calls =
        [
            () => Generic(BytePipes.FromEdges((0, 1, 200), (0, 1, 200))),
            () => Generic(UnsignedPipes.FromEdges((0, 1, ulong.MaxValue), (0, 1, 1))),
            () => Generic(DecimalGraph.FromEdges((0, 1, decimal.MaxValue), (0, 1, 1))),
            () => Generic(FloatPipes.FromEdges((0, 1, float.MaxValue), (0, 1, float.MaxValue))),
            () => Generic(DoubleGraph.FromEdges((0, 1, double.MaxValue), (0, 1, double.MaxValue))),
        ];
        Assert.All(calls, call => Assert.Contains("maximum flow does not fit", Assert.Throws<OverflowException>(call).Message));
    }

    [Fact]
    public void Flow_against_an_undirected_edge_is_negative_where_the_type_allows()
    {
        var (narrow, real) = (BytePipes.FromEdges((1, 0, 7)), UndirectedDoubleGraph.FromEdges((1, 0, 0.5)));
        Assert.Equal(-7, narrow.MaximumFlow(0, 1).FlowOn(narrow.Edges[0]));
        Assert.Equal(-0.5, real.MaximumFlow(0, 1).FlowOn(real.Edges[0]));

        var unsigned = UnsignedPipes.FromEdges((1, 0, 7));
        var flow = unsigned.MaximumFlow(0, 1);
        Assert.Equal(7ul, flow.FlowOn(unsigned.OutEdges(0)[0]));
        Assert.Contains("no negative values", Assert.Throws<OverflowException>(() => flow.FlowOn(unsigned.Edges[0])).Message);
    }

    [Fact]
    public void Both_listings_of_an_own_undirected_edge_are_that_edge()
    {
        var flow = new OwnTwoWayPipes([[(1, 5), (1, 2)], [(0, 2), (0, 5)]]).MaximumFlow(0, 1);
        Edge<int, long>[] listings = [new(0, 1, 5, 0), new(0, 1, 2, 1), new(1, 0, 2, 0), new(1, 0, 5, 1)];
        Assert.Equal([5, 2, -2, -5], listings.Select(flow.FlowOn));
        Assert.Equal(listings[..2], flow.MinimumCut.OrderBy(edge => edge.Id));
    }

    [Fact]
    public void An_undirected_edge_that_is_not_listed_back_is_named() => Assert.All(
        [new OwnTwoWayPipes([[(1, 5)], []]), new([[], [(0, 5)]]), new([[(1, 5)], [(0, 6)]])],
        graph => Assert.Contains("(5) back", Assert.Throws<InvalidOperationException>(() => graph.MaximumFlow(0, 1)).Message));

    [Theory]
    [InlineData("0>1:1 2>2:-0.5", 1, "2 -> 2 (-0.5) has a capacity that is negative")]
    [InlineData("0>1:-Infinity", 1, "has a capacity that is negative")]
    [InlineData("0>1:1", 0, "same vertex, 0")]
    public void Bad_input_is_named_and_the_result_can_be_reused(string edges, int sink, string cause)
    {
        var flow = ListGraph.Of("0>1:4").MaximumFlow(0, 1);
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => ListGraph.Of(edges).MaximumFlow(0, sink, reuse: flow)).Message);
        Assert.Throws<InvalidOperationException>(() => flow.Value);
        Assert.Equal(3, ListGraph.Of("0>1:3").MaximumFlow(0, 1, reuse: flow).Value);
    }

    [Theory, InlineData(0, 1, 9), InlineData(0, 1, -1), InlineData(0, 2, 0), InlineData(1, 0, 0)]
    public void An_edge_that_the_graph_lacks_has_no_flow(int source, int target, int id)
    {
        var edge = new Edge<int, double>(source, target, 1, id);
        Assert.All(
            [DoubleGraph.Of("0>1 1>2").MaximumFlow(0, 2), ListGraph.Of("0>1 1>2").MaximumFlow(0, 2)],
            flow => Assert.Contains("not in the graph", Assert.Throws<ArgumentException>(() => flow.FlowOn(edge)).Message));
    }

    [Fact]
    public void A_result_answers_as_of_its_call()
    {
        var graph = ListGraph.Of("0>1:4 1>2:3");
        var flow = graph.MaximumFlow(0, 2);
        graph.Rows[1].Clear();
        Assert.Equal(0, graph.MaximumFlow(0, 2).Value);
        Assert.Equal(3, flow.FlowOn(Assert.Single(flow.MinimumCut)));
    }

    [Fact]
    public void A_mutable_graph_may_lose_and_gain_vertices_afterwards()
    {
        var graph = MutablePipes.FromEdges((0, 1, 4), (1, 2, 3));
        var (flow, first) = (graph.MaximumFlow(0, 2), graph.EdgeAt(0));
        graph.RemoveVertex(0);
        var later = graph.EdgeAt(graph.AddEdge(7, 1, 4));
        Assert.Equal((3, true, false), (flow.FlowOn(first), flow.IsOnSourceSide(0), flow.IsOnSourceSide(7)));
        Assert.Throws<ArgumentException>(() => flow.FlowOn(later));
    }

    [Fact]
    public void The_cut_of_a_grid_is_the_door_in_its_wall()
    {
        var floor = new Floor();
        floor.Cells.Resize(7, 5);
        floor.Cells.Fill((x, y) => x == 3 && y != 4 ? double.PositiveInfinity : 1);
        var flow = floor.MaximumFlow((0, 2), (6, 2));
        Assert.Equal(new((2, 4), (3, 4), 1, 0), Assert.Single(flow.MinimumCut));
        Assert.Equal(1, flow.FlowOn(flow.MinimumCut[0]));
    }

    [DataTheory, InlineData("flows/ak-4102.max", 8207)]
    public void A_published_value_is_reproduced(string name, long value)
    {
        var file = FlowFile.Read(DataFolder.PathOf(name));
        var drawn = Drawn.Of(file.Graph);
        var flow = drawn.Graph.MaximumFlow(file.Source, file.Sink);
        Assert.Equal(value, flow.Value);
        AssertCertified(drawn, file.Source, file.Sink, flow);
    }

    private static void AssertCertified(Drawn drawn, int source, int sink, MaximumFlowResult<int, long, long> flow)
    {
        Assert.All(drawn.Edges, edge => Assert.InRange(flow.FlowOn(edge), drawn.IsDirected ? 0 : -edge.Weight, edge.Weight));
        var expected = new BigInteger[drawn.VertexCount];
        (expected[source], expected[sink]) = (flow.Value, -flow.Value);
        Assert.Equal(expected, Plain.Outflows(drawn.VertexCount, drawn.Edges, flow.FlowOn));

        // The source's side is exactly what the residual graph reaches, and the cut is every edge that leaves it.
        var arcs = drawn.Edges.SelectMany(edge => new[]
        {
            (From: edge.Source, To: edge.Target, Flow: flow.FlowOn(edge), Capacity: edge.Weight),
            (From: edge.Target, To: edge.Source, Flow: -flow.FlowOn(edge), Capacity: drawn.IsDirected ? 0 : edge.Weight),
        }).ToList();
        var withRoom = arcs.Where(arc => arc.Flow < arc.Capacity).Select(arc => (arc.From, arc.To, 1));
        var residual = Drawn.Fill(new IntGraph.Builder(), drawn.VertexCount, withRoom);
        Assert.Equal(residual.BreadthFirstSearch(source).Reached.Order(), residual.Vertices.Where(flow.IsOnSourceSide));
        Assert.False(flow.IsOnSourceSide(sink));
        Assert.Equal(drawn.Edges.Count(Crosses), flow.MinimumCut.Distinct().Count());
        Assert.All(flow.MinimumCut, edge => Assert.Equal((true, edge.Weight), (Leaves(edge.Source, edge.Target), flow.FlowOn(edge))));
        Assert.Equal(flow.Value, flow.MinimumCut.Sum(edge => edge.Weight));

        var used = IntGraph.FromEdges(arcs.Where(arc => arc.Flow > 0).Select(arc => (arc.From, arc.To, 1)));
        Assert.True(used.TopologicalSort().IsAcyclic);

        bool Leaves(int from, int to) => flow.IsOnSourceSide(from) && !flow.IsOnSourceSide(to);
        bool Crosses(Edge<int, long> edge) => Leaves(edge.Source, edge.Target) || (!drawn.IsDirected && Leaves(edge.Target, edge.Source));
    }
}
