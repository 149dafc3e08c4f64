using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class ReverseOrderTests
{
    [Fact]
    public void Everything_without_prerequisites_is_in_the_first_level()
    {
        var needs = NameGraph.FromEdges(("app", "api"), ("api", "core"), ("app", "logo"));
        Assert.Equal("[[core, logo], [api], [app]]", needs.ReverseTopologicalSort().Levels.ToString());
    }

    [Theory]
    [InlineData(TopologicalOrdering.ByLevel), InlineData(TopologicalOrdering.DepthFirst), InlineData(TopologicalOrdering.SmallestFirst)]
    public void Every_edge_runs_backward_and_a_level_is_the_longest_path_onward(TopologicalOrdering ordering) =>
        Assert.All(Multigraph.Samples(9, isAcyclic: true), plain => Assert.All(plain.Directed(), graph =>
        {
            var sort = graph.ReverseTopologicalSort(ordering);
            var order = sort.Order.ToList();
            Assert.Equal(plain.Vertices, order.Order());
            Assert.All(plain.Edges, edge => Assert.True(order.IndexOf(edge.Target) < order.IndexOf(edge.Source)));
            Assert.All(plain.Vertices, v => Assert.Contains(v, sort.Levels[plain.PathsFrom(v).Max(path => path.Edges.Length)]));
        }));

    [Fact]
    public void The_smallest_that_is_ready_comes_first() =>
        Assert.Equal([1, 0, 3, 2], IntGraph.Of("0>1 2>3").ReverseTopologicalSort(TopologicalOrdering.SmallestFirst).Order);

    [Fact]
    public void A_cycle_runs_the_way_of_its_edges() => Assert.All(Multigraph.Samples(), plain => Assert.All(plain.Directed(), graph =>
    {
        var sort = graph.ReverseTopologicalSort();
        Assert.Equal(!plain.Vertices.Any(plain.HasCycleThrough), sort.IsAcyclic);
        if (!sort.IsAcyclic)
        {
            plain.AssertSpellsACycle(Assert.Throws<CycleException>(() => sort.Order));
        }
    }));
}
