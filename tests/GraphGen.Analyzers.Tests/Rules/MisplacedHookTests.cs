namespace GraphGen.Analyzers.Tests.Rules;

public sealed class MisplacedHookTests
{
    private const string Plain = "int[] OutEdges(int v) => [];";
    private const string Weighted = "(int, int)[] OutEdges(int v) => [];";

    [Theory]
    [InlineData(Plain + "int {|GG0018:WeightOf|}(int from, int to) => 2;", "every edge weighs 1. Have 'OutEdges' list (target, weight)")]
    [InlineData(Plain + "int {|GG0018:WeightOf|}(int from, int to) => 2; int Total() => WeightOf(0, 1);", "[GraphVisitor(typeof(G)")]
    [InlineData(Plain + "static double {|GG0018:GetCost|}(int from, int to) => 2;", "declare 'WeightOf' on a type with")]
    [InlineData(Weighted + "int {|GG0018:WeightOf|}(int from, int to, int weight) => 2;", "the edges keep their own weights")]
    [InlineData("record Road(int Target); Road[] OutEdges(int v) => []; int {|GG0018:WeightOf|}(Road road) => 2;", "weighs 1")]
    [InlineData(Plain + "void {|GG0018:FinishVertex|}(int vertex) { }", "It is a hook, and belongs on")]
    public Task A_hook_on_the_graph_class_is_reported(string members, string advice) => Expect.Marked(Graph(members), advice);

    [Theory]
    [InlineData("(int, int)[] OutEdges(int v) => [(0, WeightOf(v, 0))]; int WeightOf(int from, int to) => 2;")]
    [InlineData(Weighted + "int WeightOf(int from, int to) => OutEdges(from)[0].Item2;")]
    [InlineData(Weighted + "int Cost(int from, int to) => 2;")]
    [InlineData(Plain + "int WeightOf(string parcel) => 2;")]
    [InlineData(Plain + "int Cost(int from, int to) => 2; int Estimate(int from, int to) => Cost(from, to);")]
    public Task A_method_with_a_purpose_of_its_own_is_accepted(string members) => Expect.Marked(Graph(members));

    [Fact]
    public Task A_visitor_may_pass_it_on() => Expect.Marked(
        Graph(Plain + "public int WeightOf(int from, int to) => 2;") + """
        [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] class V(G g) { public int WeightOf(int from, int to) => g.WeightOf(from, to); }
        """);

    [Fact]
    public Task A_graph_may_be_its_own_visitor() =>
        Expect.Marked("[GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)]" + Graph(Plain + "public int WeightOf(int from, int to) => 2;"));

    [Fact]
    public Task A_stored_graph_is_told_to_store_its_weights() => Expect.Marked(
        """
        class Base { protected int {|GG0018:WeightOf|}(int from, int to) => 2; }
        [GraphAlgorithms(Algorithms = GraphAlgorithm.Dijkstra)] partial class G : Base { }
        """,
        "Set Weight and give each edge its own");

    private static string Graph(string members) =>
        $$"""[GraphAlgorithms(Algorithms = GraphAlgorithm.Dijkstra)] partial class G { int VertexCount => 1; {{members}} }""";
}
