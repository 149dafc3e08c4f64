namespace GraphGen.Analyzers.Tests.Rules;

public sealed class GraphShapeTests
{
    [Theory]
    [InlineData("int {|GG0007:OutEdges|}(int v) => 0;", "any type that foreach accepts")]
    [InlineData("int[][] {|GG0007:OutEdges|} => [];", "OutEdges(int vertex)")]
    [InlineData("int[] {|GG0007:OutEdges|}(ref int v) => [];", "wrong shape")]
    [InlineData("Uri[] {|GG0007:OutEdges|}(int v) => [];", "neither a 'int' nor has a 'Target'")]
    [InlineData("(int To, int Cost)[] {|GG0007:OutEdges|}(int v) => [];", "Name them 'Target' and 'Weight'")]
    [InlineData("(int From, int Target)[] {|GG0007:OutEdges|}(int v) => [];", "Name them 'Target' and 'Weight'")]
    [InlineData("(byte Cost, int To)[] {|GG0007:OutEdges|}(int v) => [];", "Name them 'Target' and 'Weight'")]
    [InlineData(
        "record Road(int Target) { public int Weight() => 2; } Road[] {|GG0007:OutEdges|}(int v) => [];",
        "every edge would weigh 1")]
    [InlineData("(double, int)[] {|GG0007:OutEdges|}(int v) => [];", "put the target first")]
    [InlineData("int {|GG0007:OutEdges|}(int v, Span<int> edges) => 0;", "has no 'MaxOutDegree'")]
    [InlineData("int[] OutEdges(int v) => []; long[] {|GG0007:OutEdges|}(long v) => [];", "Vertex = typeof")]
    [InlineData("int[] OutEdges(Span<int> {|GG0007:v|}) => [];", "cannot be a vertex")]
    [InlineData("int[] OutEdges(int v) => []; double {|GG0007:Estimate|}(int a, int b) => 0;", "'int Estimate(int from, int to)'")]
    [InlineData("int[] OutEdges(int v) => []; StringComparer {|GG0007:VertexComparer|} => null;", "IEqualityComparer<int> VertexComparer")]
    [InlineData("int[] {|GG0007:OutEdge|}(int v) => [];", "Rename it to 'OutEdges'")]
    [InlineData("int[] {|GG0007:GetOutEdges|}(int v) => [];", "Rename it to 'OutEdges'")]
    public Task A_member_of_the_wrong_shape_is_reported(string members, string advice) =>
        Expect.Marked($$"""[GraphAlgorithms] partial class G { int VertexCount => 1; {{members}} }""", advice);

    [Theory]
    [InlineData("[GraphAlgorithms] partial class {|GG0007:G|} { int[] OutEdges(int v) => []; }", "has no 'VertexCount'")]
    [InlineData(
        "[GraphAlgorithms] partial class G { int {|GG0007:VertexCount|}() => 1; int[] OutEdges(int v) => []; }",
        "'int VertexCount { get; }'")]
    [InlineData("[GraphAlgorithms] partial class G { int {|GG0007:VertexCount|} => 1; int IndexOf(int v) => v; }", "but no 'OutEdges'")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(int))] partial class G { int VertexCount => 1; int[] {|GG0007:OutEdges|}(int v) => []; }",
        "which has no weight")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(int))] partial class G { int VertexCount => 1; (int, long)[] {|GG0007:OutEdges|}(int v) => []; }",
        "cannot hold the 'long' weights")]
    [InlineData(
        "[GraphAlgorithms(Indexing = VertexIndexing.Hashed)] "
        + "partial class G { int {|GG0007:Vertices|} => 1; int[] OutEdges(int v) => []; }",
        "IEnumerable<int> Vertices")]
    [InlineData(
        "[GraphAlgorithms] static partial class {|GG0007:G|} { static int VertexCount => 1; static int[] OutEdges(int v) => []; }",
        "Remove 'static'")]
    [InlineData(
        "interface I { int[] OutEdges(int v); } [GraphAlgorithms] partial class G : I { int[] I.{|GG0007:OutEdges|}(int v) => []; }",
        "explicit interface member")]
    [InlineData(
        "[GraphAlgorithms] partial class Base { } [GraphAlgorithms] partial class {|GG0007:G|} : Base { }",
        "derives from the stored graph 'Base'")]
    [InlineData(
        "[GraphAlgorithms(Vertex = typeof(string))] partial class G { StringComparer {|GG0007:VertexComparer|} => null; }",
        "Make 'VertexComparer' static")]
    [InlineData("file record Town; [GraphAlgorithms(Vertex = {|GG0007:typeof(Town)|})] partial class G { }", "Replace 'file'")]
    public Task A_class_that_is_no_complete_graph_is_reported(string source, string advice) =>
        Expect.Marked(source, advice);

    [Theory]
    [InlineData("abstract partial class {|GG0007:G|} { }", "Remove 'abstract'")]
    [InlineData("static partial class {|GG0007:G|} { }", "Remove 'static'")]
    [InlineData("partial record {|GG0007:G|};", "Make it a class")]
    [InlineData("partial class {|GG0007:G|} { G(int size) { } }", "no parameterless constructor")]
    [InlineData("partial class {|GG0007:G|} { public required int Size; }", "Remove 'required'")]
    public Task A_stored_graph_that_cannot_be_constructed_keeps_its_builder(string source, string advice) =>
        Expect.Marked("class User { G.Builder builder; } [GraphAlgorithms] " + source, advice);

    [Fact]
    public Task Unusual_but_sound_shapes_are_accepted() => Expect.Marked(
        """
        [GraphAlgorithms(Algorithms = GraphAlgorithm.Dijkstra)] partial class Stored { Stored() { } int[] CutEdges(int v) => []; }
        [GraphAlgorithms(Algorithms = GraphAlgorithm.Dijkstra)]
        partial record Named { int VertexCount => 1; (int weight, int target)[] OutEdges(int v) => []; }
        [GraphAlgorithms(Algorithms = GraphAlgorithm.Dijkstra)]
        abstract partial class Keyed { int VertexCount => 1; protected abstract Dictionary<int, double> OutEdges(int v); }
        """);

    [Fact]
    public Task An_unknown_element_type_is_left_to_the_compiler() => Expect.Marked(
        "[GraphAlgorithms] partial class G { int VertexCount => 1; List<{|CS0246:Unknown|}> OutEdges(int v) => null; }");
}
