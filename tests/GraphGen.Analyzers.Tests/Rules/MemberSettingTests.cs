namespace GraphGen.Analyzers.Tests.Rules;

public sealed class MemberSettingTests
{
    private const string Flight = """
        record Flight(int To, uint Price, string Code) { uint Secret => 1; public static uint Fee => 1; public uint Total() => 1; }
        """;

    [Theory]
    [InlineData("TargetMember = {|GG0007:\"to\"|}", "which has no such member. Name one of 'To', 'Price', 'Code'.")]
    [InlineData("TargetMember = {|GG0007:\"\"|}", "TargetMember is ''")]
    [InlineData("TargetMember = \"To\", WeightMember = {|GG0007:\"Cost\"|}", "WeightMember is 'Cost'")]
    [InlineData("TargetMember = \"To\", WeightMember = {|GG0007:\"Total\"|}", "'Flight.Total' is a method")]
    [InlineData("TargetMember = \"To\", WeightMember = {|GG0007:\"Fee\"|}", "'Flight.Fee' is static")]
    [InlineData("TargetMember = \"To\", WeightMember = {|GG0007:\"Secret\"|}", "cannot be read from the graph class")]
    public Task A_wrong_name_is_reported_where_it_is_written(string settings, string advice) =>
        Expect.Marked(Graph(settings, "OutEdges"), advice);

    [Theory]
    [InlineData("TargetMember = \"Code\"", "GG0007", "but the vertices are 'int'. Correct TargetMember")]
    [InlineData("TargetMember = \"To\", WeightMember = \"To\"", "GG0007", "both the target and the weight")]
    [InlineData("WeightMember = \"Price\"", "GG0007", "set TargetMember")]
    [InlineData("TargetMember = \"To\", WeightMember = \"Code\"", "GG0006", "'string' is not supported as a weight")]
    public Task A_member_that_does_not_suit_is_reported(string settings, string id, string advice) =>
        Expect.Marked(Graph(settings, $$"""{|{{id}}:OutEdges|}"""), advice);

    [Fact]
    public Task A_stored_graph_has_no_elements() =>
        Expect.Marked("""[GraphAlgorithms(WeightMember = {|GG0007:"Price"|})] partial class G { }""", "'G' has no 'OutEdges'");

    [Theory]
    [InlineData("int {|GG0012:ElementOf|};")]
    [InlineData("object {|GG0012:ElementOf|}(Edge<int, int> edge) => null;")]
    [InlineData("object ElementOf(string code) => ElementOf(default(Edge<int, int>));")]
    public Task ElementOf_clashes_as_any_generated_method_does(string member) => Expect.Marked(
        Flight + $$"""
        [GraphAlgorithms(TargetMember = "To", Algorithms = GraphAlgorithm.None)]
        partial class G { int VertexCount => 1; Flight[] OutEdges(int v) => []; {{member}} }
        """);

    // The call shows that a faulty class still gets its ElementOf.
    private static string Graph(string settings, string outEdges) => Flight + $$"""
        [GraphAlgorithms({{settings}}, Algorithms = GraphAlgorithm.None)]
        partial class G { int VertexCount => 1; Flight[] {{outEdges}}(int v) => []; Flight Use() => ElementOf(default); }
        """;
}
