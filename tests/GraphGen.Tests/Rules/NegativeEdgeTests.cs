namespace GraphGen.Tests.Rules;

public class NegativeEdgeTests
{
    private const string IntoFinishedVertex = "0>1:2 0>2:4 2>1:-3 1>3:1";

    [Fact]
    public void Dijkstra_and_AStar_name_a_negative_edge_even_into_a_finished_vertex()
    {
        var (stored, own) = (IntGraph.Of(IntoFinishedVertex), ListGraph.Of(IntoFinishedVertex + " 3>4:9"));
        Func<object>[] calls =
        [
            () => stored.Dijkstra(0), () => stored.DijkstraTo(3), () => stored.AStar(0, 3), () => stored.Dijkstra(0, OnExamine.StopAt(-1)),
            () => own.Dijkstra(0), () => own.DijkstraTo(3), () => own.AStar(0, 4),
        ];
        Assert.All(calls, call => Assert.Contains("2 -> 1 (-3)", Assert.Throws<NegativeEdgeException>(call).Message));
        Assert.Equal("0, 1, 4, 2", stored.BellmanFord(0).Spell());
    }

    [Fact]
    public void A_stored_graph_is_refused_up_front_unless_a_visitor_can_skip()
    {
        var graph = IntGraph.Of("0>1:1 1>2:-1");
        Assert.Throws<NegativeEdgeException>(() => graph.Dijkstra(2));
        Assert.Throws<NegativeEdgeException>(() => graph.Dijkstra(2, 2));
        Assert.Throws<NegativeEdgeException>(() => graph.DijkstraWithin(2, 0));
        Assert.Equal("0, 1, x", graph.Dijkstra(0, new OnExamine(vertex => vertex == 1 ? VisitAction.Skip : VisitAction.Continue)).Spell());
    }

    [Fact]
    public void A_zero_cycle_is_not_negative() =>
        Assert.Equal("0, 1, -2, 0", IntGraph.Of("0>1:1 1>2:-3 2>1:3 2>3:2").BellmanFord(0).Spell());

    [Fact]
    public void A_negative_cycle_out_of_reach_matters_only_to_the_whole_graph()
    {
        var graph = IntGraph.Of("0>1:2 2>3:1 3>2:-2 3>1:1");
        Assert.Equal("0, 2, x, x", graph.BellmanFord(0).Spell());
        IEnumerable<Edge<int, int>>[] cycles =
        [
            graph.FindNegativeCycle(), graph.FloydWarshall().NegativeCycle, graph.Johnson().NegativeCycle,
            graph.BellmanFordTo(1).NegativeCycle,
        ];
        Assert.All(cycles, cycle => Notation.AssertRotationOf(cycle.Select(edge => edge.Source), 2, 3));
    }

    [Fact]
    public void The_reported_cycle_is_the_negative_one_and_distances_under_it_throw()
    {
        var tree = IntGraph.Of("0>1:1 1>2:1 2>3:-4 3>1:1 3>4:1 4>0:5").BellmanFord(0);
        Notation.AssertRotationOf(tree.NegativeCycle.Select(edge => edge.Source), 1, 2, 3);
        Func<object>[] reads =
            [() => tree.DistanceTo(0), () => tree.PathTo(4), () => tree.IsReached(1), () => tree.Reached, () => tree.Distances.Length];
        Assert.All(reads, read => Assert.Matches("1 -> 2 -> 3|3 -> 1 -> 2", Assert.Throws<NegativeCycleException>(read).Message));
    }

    [Theory, InlineData(2), InlineData(3)]
    public void A_negative_undirected_edge_is_a_negative_cycle(int vertexCount)
    {
        var graph = Notation.Parse("0-1:-1", new UndirectedGraph.Builder(vertexCount));
        Assert.True(graph.BellmanFord(0).HasNegativeCycle);
        Assert.All([graph.FloydWarshall(), graph.Johnson()], table => Assert.True(table.HasNegativeCycle));
    }

    [Fact]
    public void A_negative_cycle_is_found_when_it_closes_and_not_after_a_pass_per_vertex()
    {
        var graph = ListGraph.Of("1>0:-2 " + string.Join(" ", Enumerable.Range(0, 1000).Select(vertex => $"{vertex}>{vertex + 1}")));
        Assert.True(graph.BellmanFord(0).HasNegativeCycle);
        Assert.InRange(graph.Reads, 2, 3);
    }
}
