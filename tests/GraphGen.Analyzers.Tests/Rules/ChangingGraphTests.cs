namespace GraphGen.Analyzers.Tests.Rules;

public sealed class ChangingGraphTests
{
    [Theory]
    [InlineData("Vertex = {|GG0007:typeof(string)|}", "'string' cannot be a cell, since it is not a struct")]
    [InlineData("Vertex = {|GG0007:typeof(System.Numerics.Vector2)|}", "no int member 'X'")]
    [InlineData("Vertex = {|GG0007:typeof(Bare)|}", "no constructor that takes X and Y")]
    [InlineData("Vertex = {|GG0007:typeof((int Row, int Column))|}", "with the column first")]
    [InlineData("Weight = {|GG0007:typeof(int)|}", "double or float")]
    [InlineData("Directed = {|GG0007:false|}", "Remove Directed")]
    [InlineData("Indexing = {|GG0007:VertexIndexing.Hashed|}", "Remove Indexing")]
    [InlineData("Mutable = {|GG0007:true|}", "Remove Mutable")]
    public Task A_setting_that_does_not_go_with_a_grid_is_explained(string setting, string advice) => Expect.Marked(
        $$"""
        struct Bare { public int X, Y; }
        [GraphAlgorithms(Grid = GridMoves.Four, {{setting}})] partial class G { int Use() => Cells.Width; }
        """,
        advice);

    [Theory]
    [InlineData("Grid = GridMoves.Four", "int[] {|GG0007:OutEdges|}(int v) => null;", "its edges come from Cells")]
    [InlineData("Grid = GridMoves.Four", "double {|GG0007:Estimate|}((int, int) a, (int, int) b) => 0;", "estimate is built in")]
    [InlineData("Grid = GridMoves.Four", "int[,] {|GG0012:Cells|};", "'Cells'")]
    [InlineData("Mutable = true", "int[] {|GG0007:OutEdges|}(int v) => null;", "or remove Mutable")]
    [InlineData("Mutable = true", "void {|GG0012:Clear|}() { }", "'Clear'")]
    [InlineData("Mutable = true", "void {|GG0012:AddEdge|}(int a, int b) { }", "'AddEdge'")]
    [InlineData("Mutable = true", "int {|GG0012:EdgeCount|};", "'EdgeCount'")]
    public Task A_member_that_would_be_ignored_or_collide_is_explained(string kind, string member, string advice) =>
        Expect.Marked($$"""[GraphAlgorithms({{kind}})] partial class G { {{member}} }""", advice);

    [Theory, InlineData("Grid = GridMoves.Four"), InlineData("Mutable = true")]
    public Task A_record_would_share_its_graph_with_its_copies(string kind) =>
        Expect.Marked($$"""[GraphAlgorithms({{kind}})] partial record {|GG0007:G|} { }""", "Make it a class");

    [Fact]
    public Task Sound_classes_and_their_calls_draw_no_diagnostic() => Expect.Marked(
        """
        using GraphGen.Queries;
        [GraphAlgorithms(Grid = GridMoves.Eight, Algorithms = GraphAlgorithm.AStar)]
        abstract partial class Level { object Use() => (AStar((0, 0), (1, 1)), this.BeginRoute((0, 0), (1, 1))); }
        [GraphAlgorithms(Mutable = true)]
        partial class Network(string name) { void AddEdge(string label) { } object Use() => (name, this.AllShortestRoutes(0, 1)); }
        """);

    [Fact]
    public Task A_query_on_a_grid_of_tuples_is_checked_as_any_other() => Expect.Marked(
        """
        using GraphGen.Queries;
        [GraphAlgorithms(Grid = GridMoves.Eight, Algorithms = GraphAlgorithm.Dijkstra)]
        partial class Level { object Use() => this.{|GG0008:AStarClosest|}((0, 0), (1, 1)); }
        """,
        "Add GraphAlgorithm.AStar");

    [Fact]
    public Task A_missing_using_is_explained_on_a_grid_of_tuples() => Expect.Explained(
        """
        [GraphAlgorithms(Grid = GridMoves.Eight)] partial class Level { }
        class User { object Use(Level level) => level.{|GG0008:Dijkstra|}((0, 0), cell => cell.X == 3); }
        """,
        "GraphGen.Queries");

    [Theory, InlineData("", "{|GG0017:\"Right\"|}"), InlineData("public string Source => Left;", "\"Right\"")]
    public Task An_undirected_edge_whose_other_end_is_not_recognized_is_reported(string member, string setting) => Expect.Marked(
        $$"""
        record Pipe(string Left, string Right) { {{member}} }
        [GraphAlgorithms(TargetMember = {{setting}}, Directed = false, Indexing = VertexIndexing.Hashed)]
        partial class Pipes { Pipe[] OutEdges(string joint) => []; }
        """,
        "If 'Left' is its other end");

    [Fact]
    public Task Tied_routes_warn_of_signed_weights_as_Dijkstra_does() => Expect.Marked(
        """
        using GraphGen.Queries;
        [GraphAlgorithms(Mutable = true, Weight = typeof(int))]
        partial class Network { object Use() => this.{|GG0003:AllShortestRoutes|}(0, 1); }
        """);
}
