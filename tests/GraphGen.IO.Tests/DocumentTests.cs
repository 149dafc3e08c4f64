using System.Text;

namespace GraphGen.IO.Tests;

public class DocumentTests
{
    private const string Xml = "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>";
    private const string Directed = Xml + "<graph edgedefault='directed'><node id='a'/><node id='b'/>";
    private const string End = "</graph></graphml>";

    [Theory]
    [InlineData("digraph { a -> b -> c }", "a>b:1 | b>c:1")]
    [InlineData("/* x */ STRICT DiGraph \"g\"\n{ a->b [weight=2]; a->b [weight=3]; b->a }", "a>b:3 | b>a:1")]
    [InlineData("strict graph { a--b; b--a }", "a>b:1 | b>a:1")]
    [InlineData("digraph { {a b} -> subgraph s {c; d} [cost=2] }", "a>c:2 | a>d:2 | b>c:2 | b>d:2")]
    [InlineData("digraph { a -> { b -> c } -> d }", "b>c:1 | a>b:1 | a>c:1 | b>d:1 | c>d:1")]
    [InlineData("digraph { subgraph s {a} subgraph s {b} -> c; x, y -> z }", "a>c:1 | b>c:1 | x>z:1 | y>z:1")]
    [InlineData("digraph { edge [weight=5] a->b { edge [weight=7] b->c } c->d [x=y][weight=.5;] d->e }", "a>b:5 | b>c:7 | c>d:0.5 | d>e:5")]
    [InlineData("digraph { a:p:ne -> \"b \\\"1\\\"\":s; \"x\" + \"y\\\nz\" -> <<b>h</b>> }", "a>b \"1\":1 | xyz><b>h</b>:1")]
    [InlineData("# 1 \"x\"\ndigraph { rankdir=LR // a -> z\n \"node\" -> -1.5 -> Zürich }", "node>-1.5:1 | -1.5>Zürich:1")]
    [InlineData("digraph { a -> b [label=7] b -> c [label=\"2.5\"] }", "a>b:7 | b>c:2.5")]
    [InlineData("digraph { a -> b [label=7] b -> c [label=x] }", "a>b:1 | b>c:1")]
    public void Dot_is_read(string text, string edges) => AssertRead(text, GraphFormat.Dot, edges);

    [Theory]
    [InlineData(Directed + "<edge source='a' target='b'/><edge source='b' target='a' directed='false'/>" + End, "a>b:1 | b>a:1 | a>b:1")]
    [InlineData(
        Xml + "<key id='k' for='edge' attr.name='Length'><default>4</default></key><graph edgedefault='directed'>" +
        "<edge source='a' target='b'/><edge source='b' target='a'><data key='k'> 2.5 </data></edge><node id='a'/><node id='b'/>" + End,
        "a>b:4 | b>a:2.5")]
    [InlineData(
        Directed + "<node id='g'><port name='p'/><graph edgedefault='undirected'><node id='g::n'/><edge source='a' target='g::n'/>" +
        "</graph></node><edge source='g' sourceport='p' target='b'/>" + End,
        "a>g::n:1 | g::n>a:1 | g>b:1")]
    [InlineData(
        "<?xml version='1.0'?><!DOCTYPE graphml SYSTEM 'missing.dtd'>" + Directed +
        "<edge source='a' target='b'><data key='x'><edge source='b' target='a'/></data></edge>" + End,
        "a>b:1")]
    public void GraphML_is_read(string text, string edges) => AssertRead(text, GraphFormat.GraphML, edges);

    [Theory]
    [InlineData("Creator \"x\"\ngraph\n[ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]", "1>2:3 | 2>1:3")]
    [InlineData(
        "graph [ edge [ source 0 target 1 graphics [ weight 9 ] ] # x\n" +
        "node [ id 0 label \"Z&#252;rich ]\" ] node [ id 1 label \"&quot;B&quot;\" ] directed 1 ]",
        "Zürich ]>\"B\":1")]
    public void Gml_is_read(string text, string edges) => AssertRead(text, GraphFormat.Gml, edges);

    [Theory]
    [InlineData("% x\n*Vertices 3\n1 \"A a\" 0.1 0.2\n*Arcs :1 \"r\"\n1 2 2.5 c Blue\n*edges\n2 3 c Red", "A a>2:2.5 | 2>3:1 | 3>2:1")]
    [InlineData("*Vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3", "1>2:1 | 1>3:1 | 2>3:1 | 3>2:1")]
    [InlineData("*Vertices 2\n*Matrix\n0 4\n5 0", "1>2:4 | 2>1:5")]
    [InlineData("*Vertices 3 1\n*Matrix\n0 4", "1>3:4 | 3>1:4")]
    public void Pajek_is_read(string text, string edges) => AssertRead(text, GraphFormat.Pajek, edges);

    [Theory]
    [InlineData("0 1 0\n0 0 1\n0 0 0", "0>1:1 | 1>2:1")]
    [InlineData(";a;b\na;;2,5\nb;2,5;-", "a>b:2.5 | b>a:2.5")]
    [InlineData("\"a\" \"b\"\n\"b\" 3 0\n\"a\" 0 2", "b>a:3 | a>b:2")]
    [InlineData("Roads,,\n\n0,1,0\n0,0,1\n0,0,n/a", "0>1:1 | 1>2:1")]
    [InlineData("from/to,1,2\n1,0,8\n2,inf,0", "1>2:8")]
    [InlineData("a,b,c,d\n0,2,0,0\n0,0,0,0\n0,0,0,0\n0.0,0,3,0", "a>b:2 | d>c:3")]
    public void A_matrix_is_read(string text, string edges) => AssertRead(text, GraphFormat.AdjacencyMatrix, edges);

    [Theory]
    [InlineData("a b {'x': [1, 2], 'name': \"it's, }\", 'weight': np.float64(2.5)}\nb c {}", "a>b:2.5 | b>c:1")]
    [InlineData("(0, 0) (0, 1) 7", "(0, 0)>(0, 1):7")]
    public void A_networkx_edge_list_is_read(string text, string edges) => AssertRead(text, GraphFormat.EdgeList, edges);

    [Fact]
    public void Sif_has_lists_of_targets_and_isolated_vertices_and_no_duplicates()
    {
        const string Text = "a a\tpp\tb\tc\nd\na a\tpp\tb\na a\tpd\tb";
        var graph = GraphFile.Read(StreamOf(Text), new Names.Builder(), new() { Format = GraphFormat.Sif });
        Assert.Equal("a a>b:1 | a a>c:1 | a a>b:1", Spell(graph.Edges));
        Assert.Equal(["a a", "b", "c", "d"], graph.Vertices);
    }

    [Fact]
    public void A_matrix_longer_than_the_sample_is_recognized()
    {
        var rows = Enumerable.Range(0, 400).Select(row => string.Join(' ', Enumerable.Range(0, 400).Select(at => at == row + 1 ? 7 : 0)));
        var graph = GraphFile.Read(StreamOf(string.Join('\n', rows)), new Weighted.Builder());
        Assert.Equal((400, 399, "398>399:7"), (graph.VertexCount, graph.EdgeCount, Spell([graph.Edges[398]])));
    }

    [Theory]
    [InlineData("digraph {\na -> b", 2, "Expected '}'")]
    [InlineData("digraph {\na -- b }", 2, "a directed graph")]
    [InlineData("digraph {\na -> 2nd }", 2, "quotes")]
    [InlineData("digraph {\r\n\"a -> b }\n", 2, "never closed")]
    [InlineData("digraph { a } digraph { b }", 1, "only one graph")]
    [InlineData("digraph { a -> b [cost=1]\nb -> c }", 2, "no 'cost'")]
    [InlineData("digraph { a -> b [cost=1, distance=2] }", 0, "WeightColumn")]
    [InlineData(Directed + "\n<hyperedge/>" + End, 2, "hyperedge")]
    [InlineData(Directed + "\n<node id='a'/>" + End, 2, "second node")]
    [InlineData(Directed + "\n<edge source='a'/>" + End, 2, "no 'target'")]
    [InlineData(Directed + "</graph>\n<graph>" + End, 2, "only one graph")]
    [InlineData(Directed + "\n<edge source='a' target='b'/>", 2, "damaged")]
    [InlineData("<!DOCTYPE graphml [<!ENTITY e 'a'>]>" + Directed + "<node id='&e;'/>" + End, 1, "undeclared entity")]
    [InlineData("<?xml version='1.0'?><gexf/>", 1, "only GraphML")]
    [InlineData("graph [\nedge [ source 1 target 2 ] ]", 2, "no node's id")]
    [InlineData("graph [\nnode [ id 1 ", 2, "never closed")]
    [InlineData("*Vertices 2\n*Arcs\n1 3", 3, "from 1 to 2")]
    [InlineData("*Vertices 2\n*Matrix\n0 1 1", 3, "3 of the 4 cells")]
    [InlineData("*Vertices 2000000000", 1, "over the limit")]
    [InlineData(",a,b,c\na,0,1,0\nb,0,0,far\nc,0,0,0", 3, "'far' is not a number")]
    [InlineData(",a,b\na,0,1\na,1,0", 3, "no further row")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string text, int line, string cause) =>
        AssertRefused(() => EdgesOf(text), line, cause);

    [Theory]
    [InlineData("digraph { ", "{", "nested deeper")]
    [InlineData("graph [ ", "a [ ", "nested deeper")]
    [InlineData(Directed, "<a>", "nested deeper")]
    [InlineData("digraph { \"", "name", "longer than the limit")]
    [InlineData(Directed + "<node id='", "a name of some forty bytes, over and over", "longer than the limit")]
    public void A_file_beyond_a_limit_is_refused(string opening, string repeated, string cause) =>
        AssertRefused(() => EdgesOf(opening + string.Concat(Enumerable.Repeat(repeated, 500_000))), 1, cause);

    [Fact]
    public void Subgraphs_cannot_ask_for_edges_without_limit()
    {
        var nodes = string.Join(' ', Enumerable.Range(0, 4000));
        AssertRefused(() => EdgesOf($"digraph {{ {{{nodes}}} -> {{{nodes}}} }}"), 1, "imply more than the limit");
    }

    [Fact]
    public void A_file_of_one_long_line_is_read()
    {
        var edges = string.Concat(Enumerable.Repeat("<edge source='a' target='b'/>", 50_000));
        Assert.Equal(50_000, GraphFile.Read(StreamOf(Directed + edges + End), new Names.Builder()).EdgeCount);
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void GraphML_is_read_in_the_encoding_that_it_declares(string name)
    {
        var text = $"<?xml version='1.0' encoding='{name}'?>{Directed}<edge source='é' target='b'/>{End}";
        Assert.Equal("é>b:1", EdgesOf(new MemoryStream(Encoding.GetEncoding(name).GetBytes(text))));
    }

    [Theory]
    [InlineData("digraph { node [label=\"<\\N>\"] a -> b; b [label=\"x\\ny\"] }", "<a>>x\ny:1")]
    [InlineData("digraph { a [label=x] b [label=x] c [label=d] a -> b c -> d }", "x (a)>x (b):1 | d (c)>d:1")]
    [InlineData(
        Xml + "<key id='k' attr.name='label'/><graph><node id='a'><data key='k'>A</data></node><node id='b'><data key='g'>" +
        "<ShapeNode xmlns='y'><NodeLabel>B<Model/></NodeLabel></ShapeNode></data></node><edge source='a' target='b'/>" + End,
        "A>B:1")]
    public void Labels_can_name_the_vertices_and_never_merge_them(string text, string edges) =>
        Assert.Equal(edges, EdgesOf(text, new() { NameByLabel = true }));

    [Theory]
    [InlineData("*Vertices 2\n1 a\n2 b\n*Arcs\n2 1", "1>0:1")]
    [InlineData("graph [ directed 1 node [ id 0 label \"1\" ] node [ id 1 label \"0\" ] edge [ source 0 target 1 ] ]", "1>0:1")]
    public void Numbered_vertices_take_labels_only_if_those_are_numbers(string text, string edges) =>
        Assert.Equal(edges, Spell(GraphFile.Read(StreamOf(text), new Dense.Builder()).Edges));

    [Theory]
    [InlineData("digraph { a -> b [dir=back] }", "only the drawing")]
    [InlineData("digraph { a -> b [weight=3] }", "pulls")]
    [InlineData("digraph { a -> b [label=3] }", "labels")]
    [InlineData(Xml + "<graph>" + End, "edgedefault")]
    [InlineData(Directed + "<edge source='a' target='x'/>" + End, "no node has")]
    [InlineData(Directed + "<edge source='a' target='b'><data key='fare'>3</data></edge>" + End, "'fare' holds numbers")]
    [InlineData("a b {'weight': 2}\nb c {}", "given 1")]
    public void A_guess_is_noted(string text, string note)
    {
        using var file = GraphFile.Open(StreamOf(text));
        Assert.Contains(note, Assert.Single(file.Notes));
    }

    [Fact]
    public void An_attribute_can_be_chosen_for_the_weights()
    {
        const string Fares = "digraph { a -> b [weight=2, Fare=30] }";
        Assert.Equal("a>b:30", EdgesOf(Fares, new() { WeightColumn = "fare", Strict = true }));
        AssertRefused(() => EdgesOf(Fares, new() { WeightColumn = "km" }), 0, "No edge has");
    }

    [DataTheory]
    [InlineData("graphml/got-network.graphml", "GraphML false integer 107 352")]
    [InlineData("graphml/graphml-yed.xml", "GraphML true none 3 2")]
    [InlineData("graphml/piedmont.graphml", "GraphML true real 346 938")]
    [InlineData("dot/cmake.dot", "Dot true none 21 23")]
    [InlineData("dot/ninja.dot", "Dot true none 23 29")]
    public void A_real_tools_file_has_its_known_counts_by_id_and_by_label(string name, string counts) => Assert.All(
        ["false", "true"],
        byLabel => Assert.Equal(
            counts,
            Run.Of("info", DataFolder.PathOf(name), "--json", "--name-by-label", byLabel)
                .Values("format", "directed", "weights", "vertices", "edges")));

    [GraphvizFact]
    public void Random_dot_has_the_edges_that_Graphviz_draws()
    {
        var random = new Random(1);
        for (var round = 0; round < 12; round++)
        {
            var text = $"{(round % 3 == 0 ? "strict " : "")}digraph {{ {Statements(2)} }}";
            var drawn = Graphviz.ToSvg(text).Descendants().Where(element => (string?)element.Attribute("class") == "edge");
            var read = GraphFile.Read(StreamOf(text), new Names.Builder()).Edges.Select(edge => $"{edge.Source}->{edge.Target}");
            Assert.Equal(drawn.Select(edge => edge.Elements().First().Value).Order(), read.Order());
        }

        string Statements(int depth) => string.Join("; ", Enumerable.Range(0, 2).Select(_ => Chain(depth)));

        string Chain(int depth) => string.Join(" -> ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Operand(depth)));

        string Operand(int depth) => random.Next(depth == 0 ? 2 : 4) switch
        {
            0 => $"n{random.Next(6)}",
            1 => $"\"n{random.Next(6)}\"",
            2 => $"{{ {Statements(depth - 1)} }}",
            _ => $"subgraph s{random.Next(2)} {{ {Chain(0)} }}",
        };
    }

    private static void AssertRead(string text, GraphFormat format, string edges)
    {
        using var file = GraphFile.Open(StreamOf(text));
        Assert.Equal((format, edges), (file.Format, EdgesOf(text)));
    }
}
