using GraphGen.CodeFixes;

namespace GraphGen.Analyzers.Tests.Rules;

public sealed class UnreadEdgesTests
{
    private const string Point = "record struct Point(int X, int Y); record Step(Point Target, int Weight);\n";
    private const string Settings = "Vertex = typeof(Point), Algorithms = GraphAlgorithm.BreadthFirstSearch";

    [Theory]
    [InlineData("IEnumerable<Point> {|GG0017:GetNeighbors|}(Point p) => [];", "")]
    [InlineData("static List<Step> {|GG0017:Successors|}(Point p) => [];", "")]
    [InlineData("int {|GG0017:Adjacent|}(Point p, Span<(Point, int)> steps) => 0;", "")]
    [InlineData("Point[] Ring(Point p) => []; Point[] {|GG0017:Neighbours|}(Point p) => [];", "")]
    [InlineData("Point[] {|GG0017:Around|}(Point p) => [];", "object Use() => new G();")]
    [InlineData("Point[] {|GG0017:Around|}(Point p) => [];", "G graph = new();")]
    public Task A_method_that_lists_edges_in_a_graph_that_nobody_builds_is_reported(string members, string use) =>
        Expect.Marked(Source(members, use), "rename it to 'OutEdges'");

    [Theory]
    [InlineData("Point[] Neighbors(Point p) => [];", "object Use() => G.FromEdges();")]
    [InlineData("Point[] Neighbors(Point p) => [];", "object Use() => new G.Builder();")]
    [InlineData("Point[] Neighbors(Point p) => [];", "object Use() => new G().ToBuilder();")]
    [InlineData("Point[] Neighbors(Point p) => []; static G Make() => FromEdges();", "")]
    [InlineData("Sequence<Edge<Point, int>> Neighbors(Point p) => OutEdges(p);", "object Use() => new G();")]
    [InlineData("Sequence<Point> Children(Point p) => BreadthFirstSearch(p).Reached;", "")]
    [InlineData("Point[] Around(Point p) => [];", "")]
    [InlineData("string[] Links(Point p) => [];", "object Use() => new G();")]
    public Task A_helper_of_a_real_stored_graph_is_accepted(string members, string use) => Expect.Marked(Source(members, use));

    [Fact]
    public Task An_inherited_method_is_reported_too() => Expect.Marked(
        Point + $$"""
        class Map { protected Point[] {|GG0017:Neighbors|}(Point p) => []; }
        [GraphAlgorithms({{Settings}})] partial class G : Map { }
        """);

    [Fact]
    public Task The_fix_renames_it_and_hashes_the_vertices() => Expect.Fixed<RenameToOutEdgesFix>(
        Source("public Point[] {|GG0017:GetNeighbors|}(Point p) => [];", "object Use(G g) => g.GetNeighbors(default);"),
        Source("public Point[] OutEdges(Point p) => [];", "object Use(G g) => g.OutEdges(default);", ", Indexing = VertexIndexing.Hashed"));

    [Theory, InlineData("OutEdge"), InlineData("Neighbors")]
    public Task A_class_that_numbers_its_vertices_is_only_renamed(string name) => Expect.Fixed<RenameToOutEdgesFix>(
        $$"""[GraphAlgorithms] partial class G { int VertexCount => 1; int[] {|GG0007:{{name}}|}(int v) => []; }""",
        "[GraphAlgorithms] partial class G { int VertexCount => 1; int[] OutEdges(int v) => []; }");

    [Fact]
    public Task It_is_the_error_of_a_class_that_cannot_be_stored() =>
        Expect.Marked(Source("G(int size) { } Point[] {|GG0007:GetNeighbors|}(Point p) => [];", ""), "Rename it to 'OutEdges'");

    private static string Source(string members, string use, string moreSettings = "") => Point + $$"""
        [GraphAlgorithms({{Settings}}{{moreSettings}})] partial class G { {{members}} }
        class Caller { {{use}} }
        """;
}
