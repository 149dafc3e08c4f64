using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class BiconnectivityTests
{
    private static IEnumerable<Multigraph> SmallAndDeep => Multigraph.Samples(14).Concat(Multigraph.Samples(70).Take(40));

    [Fact]
    public void Bridges_and_articulation_points_are_what_the_graph_falls_apart_without() => Assert.All(SmallAndDeep, plain =>
    {
        var whole = plain.BothWays();
        var bridges = plain.Edges.Where(edge => !whole.Where(other => other.Weight != edge.Weight).Reaches(edge.Source, edge.Target));
        var points = plain.Vertices.Where(vertex =>
        {
            var neighbours = whole.Edges.Where(edge => edge.Source == vertex && edge.Target != vertex).Select(edge => edge.Target).ToList();
            return neighbours.Exists(neighbour => !whole.Without(vertex).Reaches(neighbours[0], neighbour));
        });
        var expected = (Bridges: bridges.Select(edge => edge.Weight).ToList(), Points: points.ToList());
        Assert.All(plain.Directed().Concat(plain.Undirected()), graph =>
        {
            var found = graph.BiconnectedComponents();
            Assert.Equal(expected.Bridges, found.Bridges.Select(edge => graph.NumberOf(edge, plain)).Order());
            Assert.Equal(expected.Points, found.ArticulationPoints.Order());
        });
    });

    /// <summary>An edge's component is its ends, and what no third vertex parts from either.</summary>
    [Fact]
    public void A_component_is_what_no_one_vertex_splits()
    {
        BiconnectedComponentsResult<int, int>? found = null;
        Assert.All(Multigraph.Samples(12), plain =>
        {
            var walks = plain.Vertices.Select(lost => plain.BothWays().Without(lost).Walker()).ToList();
            bool Holds(int u, int v) => u == v || plain.Vertices.All(lost => lost == u || lost == v || walks[lost]([u]).Contains(v));
            var blocks = plain.Edges.Where(edge => edge.Source != edge.Target)
                .Select(edge => string.Join(" ", plain.Vertices.Where(vertex => Holds(vertex, edge.Source) && Holds(vertex, edge.Target))));
            var expected = blocks.Distinct().Order().ToList();
            Assert.All(plain.Directed().Concat(plain.Undirected()), graph =>
            {
                found = graph.BiconnectedComponents(found);
                var components = Enumerable.Range(0, found.Count).Select(found.Members);
                Assert.Equal(expected, components.Select(members => string.Join(" ", members.Order())).Order());
            });
        });
    }

    /// <summary>It has several batches of edges between the branches of the search.</summary>
    [Fact]
    public void A_chain_of_cliques_has_a_component_for_each()
    {
        var cliques = Enumerable.Range(0, 100).Select(clique => Enumerable.Range(10 * clique, 11).ToArray()).ToList();
        var plain = Multigraph.Of(1001, from clique in cliques from u in clique from v in clique where u < v select (u, v));
        Assert.All(plain.Undirected().Append(plain.Stored()), graph =>
        {
            var found = graph.BiconnectedComponents();
            var components = Enumerable.Range(0, found.Count).Select(component => found.Members(component).Order().ToArray());
            Assert.Equal(cliques, components.OrderBy(members => members[0]));
        });
    }

    [Fact]
    public void Vertices_come_in_index_order() => Assert.All(Multigraph.Samples(30), plain =>
    {
        var found = plain.Stored().BiconnectedComponents();
        var lists = Enumerable.Range(0, found.Count).Select(found.Members).Append(found.ArticulationPoints);
        Assert.All(lists, list => Assert.Equal(list.Order(), list));
    });

    [Fact]
    public void A_bridge_of_an_unweighted_graph_weighs_one() =>
        Assert.Equal(new("b", "a", 1, 0), Assert.Single(NameGraph.FromEdges(("b", "a")).BiconnectedComponents().Bridges));

    [Fact]
    public void An_undirected_graph_that_lists_an_edge_from_one_end_is_refused()
    {
        var graph = new Kinds.OwnUndirected(Multigraph.Of(3, [(0, 1), (1, 0), (2, 1)]));
        var error = Assert.Throws<InvalidOperationException>(() => graph.BiconnectedComponents());
        Assert.Contains("OutEdges(2) lists an edge to 1 that OutEdges(1) lacks", error.Message);
    }

    [Theory, InlineData(-1), InlineData(1)]
    public void A_component_out_of_range_is_refused(int number) =>
        Assert.Throws<ArgumentOutOfRangeException>("component", () => IntGraph.Of("0>1").BiconnectedComponents().Members(number));
}
