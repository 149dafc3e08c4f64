using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class RelativeTests
{
    [Fact]
    public void Relatives_are_what_one_edge_or_more_lead_to() => Assert.All(Multigraph.Samples(), plain =>
    {
        var (down, up) = (plain.Walker(), plain.Reversed().Walker());
        int[] some = [0, plain.VertexCount / 2, 0, plain.VertexCount - 1];
        Assert.All(plain.Searchable(), graph => Assert.Equal(down([0]).Order(), graph.Descendants(0).Order()));
        Assert.All(plain.Searchable(), graph => Assert.Equal(down(some).Order(), graph.Descendants(some).Order()));
        Assert.All(plain.Directed(), graph => Assert.Equal(up([0]).Order(), graph.Ancestors(0).Order()));
        Assert.All(plain.Directed(), graph => Assert.Equal(up(some).Order(), graph.Ancestors(some).Order()));
    });

    [Fact]
    public void An_undirected_edge_leads_both_ways() => Assert.All(Multigraph.Samples(), plain => Assert.All(plain.Undirected(), graph =>
    {
        var component = plain.BothWays().Walker()([0]).Order();
        Assert.Equal(component, graph.Descendants(0).Order());
        Assert.Equal(component, graph.Ancestors(0).Order());
    }));

    [Fact]
    public void The_nearest_come_first() => Assert.Equal([3, 1, 2], IntGraph.Of("0>3 3>2 0>1").Descendants(0));

    [Fact]
    public void A_string_is_one_vertex_and_no_vertices_have_no_relatives()
    {
        var graph = NameGraph.FromEdges(("ab", "a"), ("a", "b"));
        Assert.Equal(["a", "b"], graph.Descendants("ab"));
        Assert.Empty(graph.Ancestors([]));
    }

    [Fact]
    public void Descendants_read_each_row_that_they_reach_once()
    {
        var graph = ListGraph.Of("0>1 1>0 1>2 3>0 4>5");
        graph.Descendants([0, 1, 0]);
        Assert.Equal(3, graph.Reads);
    }

    [Fact]
    public void A_list_outlives_later_calls()
    {
        var graph = new Kinds.Unlisted(Multigraph.Of(4, [(0, 1), (2, 3)]));
        var first = graph.Descendants(0);
        Assert.Equal([3], graph.Descendants(2));
        Assert.Equal([1], first);
    }

    [Fact]
    public void A_bad_vertex_is_named_and_spoils_no_later_call()
    {
        var graph = IntGraph.Of("0>1 1>2");
        Assert.Contains("Vertex 7", Assert.Throws<ArgumentException>("vertices", () => graph.Descendants([1, 7])).Message);
        Assert.Throws<ArgumentException>("vertex", () => graph.Ancestors(-1));
        Assert.Throws<ArgumentNullException>("vertices", () => graph.Ancestors(null!));
        Assert.Equal([1, 2], graph.Descendants(0));
    }
}
