using GraphGen.Queries;

namespace GraphGen.Tests.Changing;

public partial class LibraryCallTests
{
    [Fact]
    public void A_new_weight_of_an_undirected_edge_holds_both_ways()
    {
        var graph = Cables.FromEdges((9, 9, 1), (2, 1, 1), (0, 1, 1));
        graph.RemoveEdge(0);

        var hierarchy = graph.ContractionHierarchy().WithWeights(edge => edge.Source == 1 ? 100 : 5);

        Assert.Equal([new(2, 1, 5, 1), new(1, 0, 5, 2)], hierarchy.Route(2, 0).Edges);
        Assert.Equal([new(0, 1, 1, 2), new(1, 2, 1, 1)], graph.ShortestRoutes(0, 2).Single().Edges);
    }

    [Fact]
    public void A_vertex_that_the_graph_never_had_is_on_neither_side() =>
        Assert.Throws<ArgumentException>("vertex", () => Cables.FromEdges((0, 1, 1)).Bipartition().IsOnLeft(77));

    [Theory, InlineData("0>1:-1 1>0:0", "1 -> 0"), InlineData("0>0:-2", "0 -> 0")]
    public void A_gainful_cycle_without_a_limit_has_no_cheapest_flow(string edges, string step)
    {
        var graph = Network.Of(edges);

        Assert.Contains(step, Assert.Throws<NegativeCycleException>(() => graph.MinimumCostFlow(_ => long.MaxValue, _ => 0)).Message);
        Assert.Equal(7, graph.MinimumCostFlow(edge => edge.Id == 0 ? 7 : long.MaxValue, _ => 0).FlowOn(graph.EdgeAt(0)));
    }

    [GraphAlgorithms(Mutable = true, Weight = typeof(int), Directed = false, Algorithms = GraphAlgorithm.None)]
    internal sealed partial class Cables;
}
