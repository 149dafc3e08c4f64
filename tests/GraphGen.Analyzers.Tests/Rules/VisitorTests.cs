namespace GraphGen.Analyzers.Tests.Rules;

public sealed class VisitorTests
{
    private const string Graph = """
        [GraphAlgorithms(Weight = typeof(double), NonNegativeWeights = true, Algorithms = GraphAlgorithm.Dijkstra)]
        partial class G { }
        """;

    [Theory]
    [InlineData("public void {|GG0010:ExamineVertx|}(int vertex) { }", "Rename it to 'ExamineVertex'")]
    [InlineData("public void {|GG0010:examine_edge|}(int source, int target) { }", "Rename it to 'ExamineEdge'")]
    [InlineData("public void {|GG0010:OnFinishVertex|}(int vertex) { }", "Rename it to 'FinishVertex'")]
    [InlineData("public void {|GG0010:BackEdge|}(int source, int target) { }", "Use one of InitializeVertex,")]
    [InlineData("public void {|GG0010:BackEgde|}(int source, int target) { }", "No algorithm of this visitor fires 'BackEdge'")]
    public Task A_method_that_is_never_called_is_reported(string members, string advice) =>
        Expect.Marked(Visitor(members), advice);

    [Theory]
    [InlineData("void {|GG0011:ExamineVertex|}(int vertex) { }", "Make it public or internal")]
    [InlineData("public Func<int, int, double> {|GG0011:WeightOf|};", "not an ordinary method")]
    [InlineData("public bool {|GG0011:ExamineVertex|}(int vertex) => true;", "must return void or VisitAction")]
    [InlineData("public async void {|GG0011:ExamineVertex|}(int vertex) { }", "must be a plain method")]
    [InlineData("public void {|GG0011:ExamineEdge|}(int edge) { }", "(int source, int target)")]
    [InlineData("public void ExamineVertex(string {|GG0011:vertex|}) { }", "must start with (int vertex)")]
    [InlineData("public void ExamineVertex(ref int {|GG0011:vertex|}) { }", "Take it by value")]
    [InlineData("public void ExamineEdge(int {|GG0011:target|}, int source) { }", "in that order")]
    [InlineData("public void ExamineVertex(int vertex, double {|GG0011:cost|}) { }", "use 'distance'")]
    [InlineData("public void ExamineVertex(int vertex, int {|GG0011:distance|}) { }", "'distance' is a 'double'")]
    [InlineData("public void {|GG0011:WeightOf|}(int source, int target) { }", "must return double")]
    [InlineData(
        "public void FinishVertex(int vertex) { } public void {|GG0011:FinishVertex|}(int vertex, double distance) { }",
        "Merge them")]
    public Task A_hook_of_the_wrong_signature_is_reported(string members, string advice) =>
        Expect.Marked(Visitor(members), advice);

    [Theory]
    [InlineData("[GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] struct {|GG0011:V|}<T> { }", "is generic")]
    [InlineData("[GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] static class {|GG0011:V|} { }", "Remove 'static'")]
    [InlineData("[GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] file struct {|GG0011:V|} { }", "is hidden from 'G'")]
    [InlineData("class Outer { [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] struct {|GG0011:V|} { } }", "is hidden from 'G'")]
    [InlineData(
        "[GraphVisitor(typeof({|GG0011:string|}), GraphAlgorithm.Dijkstra)] struct V { public void FinishVertex(int vertex) { } }",
        "not a class of this project")]
    public Task A_visitor_that_its_graph_cannot_take_is_reported(string source, string advice) =>
        Expect.Marked(Graph + source, advice);

    [Fact]
    public Task A_graph_of_another_assembly_takes_no_new_visitor() => Expect.MarkedAgainst(
        "[GraphAlgorithms] public partial class G { }",
        "[GraphVisitor(typeof({|GG0011:G|}), GraphAlgorithm.Dijkstra)] struct V { }");

    [Fact]
    public Task An_unbounded_graph_cannot_initialize_every_vertex() => Expect.Marked(
        """
        [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] partial class G { int[] OutEdges(int v) => []; }
        [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch)] struct V { public void {|GG0011:InitializeVertex|}(int vertex) { } }
        """,
        "Give it a Vertices member");

    [Fact]
    public Task A_hook_that_fails_two_graphs_is_one_mistake() => Expect.Marked(
        Graph + """
        [GraphAlgorithms(Algorithms = GraphAlgorithm.Dijkstra)] partial class Other { }
        [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra), GraphVisitor(typeof(Other), GraphAlgorithm.Dijkstra)]
        struct V { void {|GG0011:FinishVertex|}(int vertex) { } }
        """);

    [Fact]
    public Task A_visitor_is_not_blamed_for_a_faulty_graph() => Expect.Marked(
        """
        [GraphAlgorithms] partial class G { string {|GG0007:OutEdges|} => ""; }
        [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] struct V { public void FinishVertex(string town) { } }
        """);

    [Fact]
    public Task A_half_typed_attribute_is_left_to_the_compiler() => Expect.Marked(
        Graph + "[{|CS7036:GraphVisitor(typeof(G))|}] struct V { public void FinishVertex(int vertex) { } }");

    [Fact]
    public Task Sound_hooks_and_helpers_with_similar_names_are_accepted() => Expect.Marked(Visitor("""
        internal static VisitAction EdgeRelaxed(int from, in int to, double newDistance, long id) => VisitAction.Continue;
        public double WeightOf(int source, int target, double weight) => weight + Estimate(source, target);
        public void FinishVertex(int vertex) { }
        public void FinishVertex2(int vertex) { }
        public int[] TreeEdges() => [];
        private int Estimate(int from, int to) => 0;
        """));

    // The call shows that a faulty visitor still gets its overloads.
    private static string Visitor(string members) => Graph + $$"""
        [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)]
        struct V { object Use(G graph) => graph.Dijkstra(0, ref this); {{members}} }
        """;
}
