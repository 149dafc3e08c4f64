namespace GraphGen.IO.Tests;

public class PictureTests
{
    private static readonly Names Loop = Names.FromEdges(("a", "b"), ("b", "c"), ("c", "b"), ("a", "c"));

    [Fact]
    public void A_route_highlights_the_very_edges_that_it_takes()
    {
        var roads = TwoWay.FromEdges(("a", "b", 9), ("b", "a", 2), ("c", "b", 3));
        var picture = GraphPicture.Undirected(roads.Vertices, roads.Edges).Highlight(roads.Dijkstra("a", "c").Edges);
        Assert.Equal(["v1 -- v0", "v2 -- v1"], Highlighted(picture.ToDot()));
        Assert.Contains("v1 ---|\"2\"| v0", picture.ToMermaid());
        Assert.Contains("linkStyle 1,2 ", picture.ToMermaid());
    }

    [Fact]
    public void A_cycle_is_closed() =>
        Assert.Equal(["v1 -> v2", "v2 -> v1"], Highlighted(Picture().HighlightCycle(Loop.TopologicalSort().Cycle).ToDot()));

    [Fact]
    public void A_tree_follows_the_predecessors()
    {
        var picture = Picture().HighlightTree(Loop.BreadthFirstSearch("a").PredecessorOf);
        Assert.Equal(["v0 -> v1", "v0 -> v2"], Highlighted(picture.ToDot()));
    }

    [Fact]
    public void A_component_shares_a_colour()
    {
        var picture = Picture().ColorGroups(Loop.StronglyConnectedComponents().ComponentOf);
        var styles = picture.ToMermaid().Split('\n').Where(line => line.Contains("fill:")).ToList();
        var fills = styles.ConvertAll(line => line.Split("fill:")[1]);
        Assert.Equal(fills[1], fills[2]);
        Assert.NotEqual(fills[0], fills[1]);
    }

    [Fact]
    public void What_is_not_in_the_picture_cannot_be_highlighted()
    {
        Assert.Contains("no vertex z", Assert.Throws<ArgumentException>(() => Picture().HighlightPath(["z"])).Message);
        Assert.Contains("no edge from b to a", Assert.Throws<ArgumentException>(() => Picture().HighlightPath(["b", "a"])).Message);
    }

    [Fact]
    public void Mermaid_gets_markup_as_entity_codes() =>
        Assert.Contains("v0(\"#34;#41; #60;b#62;#96;#35;<br>é\")", Picture().LabelVertices(_ => "\") <b>`#\né").ToMermaid());

    [GraphvizFact]
    public void Graphviz_shows_every_name_as_it_is()
    {
        string[] names =
            ["a\"b", "back\\", "\\N\\n\\G", "<b>x</b>", "&amp;&", "node", "a -> b; }", "東京 😀", "two\nlines", "{a|b}", new('w', 20_000)];
        var graph = Names.FromEdges(names.Zip(names.Skip(1)));
        var svg = Graphviz.ToSvg(GraphPicture.Directed(graph.Vertices, graph.Edges).ToDot());
        var nodes = svg.Descendants().Where(element => element.Attribute("class")?.Value == "node");
        var linesByNode = nodes.Select(node => node.Elements().Where(element => element.Name.LocalName == "text"));
        var shown = linesByNode.Select(lines => string.Concat(lines.Select(line => line.Value)));
        Assert.Equal(names.Select(name => name.Replace("\n", "")).Order(), shown.Order());
    }

    private static GraphPicture<string, int> Picture() => GraphPicture.Directed(Loop.Vertices, Loop.Edges);

    private static IEnumerable<string> Highlighted(string dot) => dot.Split('\n')
        .Where(line => line.Contains("penwidth"))
        .Select(line => line.Split('[')[0].Trim())
        .Where(subject => subject.Contains('-'));
}
