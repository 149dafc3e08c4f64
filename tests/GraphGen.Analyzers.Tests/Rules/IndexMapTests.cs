namespace GraphGen.Analyzers.Tests.Rules;

public sealed class IndexMapTests
{
    private const string Cell = """
        record struct Cell(int X, int Y);
        class Grid { protected Cell[] OutEdges(Cell cell) => []; }
        """;

    [Theory]
    [InlineData(
        "[GraphAlgorithms] partial class {|GG0002:G|} : Grid { }",
        "Add 'int VertexCount' and 'int IndexOf(Cell vertex)' and 'Cell VertexAt(int index)', or set Indexing")]
    [InlineData(
        "[GraphAlgorithms] partial class {|GG0002:G|} : Grid { int VertexCount => 1; int IndexOf(Cell c) => 0; }",
        "Add 'Cell VertexAt(int index)', or")]
    [InlineData(
        "[GraphAlgorithms] "
        + "partial class G : Grid { int VertexCount => 1; long {|GG0002:IndexOf|}(Cell c) => 0; Cell VertexAt(int i) => default; }",
        "'int IndexOf(Cell vertex)'")]
    [InlineData(
        "[GraphAlgorithms] "
        + "partial class G : Grid { int VertexCount => 1; int IndexOf(Cell c) => 0; string {|GG0002:VertexAt|}(int i) => null; }",
        "'Cell VertexAt(int index)'")]
    [InlineData(
        "[GraphAlgorithms] partial class {|GG0002:G|} { int VertexCount => 1; int IndexOf(int v) => v - 1; int[] OutEdges(int v) => []; }",
        "Add 'int VertexAt(int index)'")]
    public Task A_missing_or_incomplete_map_is_reported_once(string source, string advice) =>
        Expect.Marked(Cell + source, advice);

    [Fact]
    public Task Calls_on_the_faulty_graph_add_nothing() => Expect.Marked(
        """
        [GraphAlgorithms] partial class {|GG0002:G|}
        {
            (string Target, double Weight)[] OutEdges(string town) => [];
            double Use() => Dijkstra("a").DistanceTo("b") + Kruskal().TotalWeight;
        }
        """);

    [Fact]
    public Task Every_way_to_number_vertices_is_accepted() => Expect.Marked(
        """
        [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] partial class Hashed { string[] OutEdges(string v) => []; }
        [GraphAlgorithms] partial class Dense { int VertexCount => 1; int[] OutEdges(int v) => []; int IndexOf(string name) => 0; }
        [GraphAlgorithms(Vertex = typeof(string))] partial class Stored { }
        class Map
        {
            protected const int VertexCount = 1;
            protected static int IndexOf(in char v) => v;
            protected char VertexAt(int i) => (char)i;
        }
        [GraphAlgorithms] partial class Inherited : Map { string OutEdges(char v) => ""; }
        """);
}
