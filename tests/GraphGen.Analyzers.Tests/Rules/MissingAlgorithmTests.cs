namespace GraphGen.Analyzers.Tests.Rules;

public sealed class MissingAlgorithmTests
{
    private const string Graphs = """
        [GraphAlgorithms(Directed = false, Algorithms = GraphAlgorithm.TopologicalSort | GraphAlgorithm.AStar)]
        public partial class Plain { }
        [GraphAlgorithms(Weight = typeof(double), Algebra = typeof(Counted), Algorithms = GraphAlgorithm.Dijkstra)]
        public partial class Hops { }
        [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.DepthFirstSearch)]
        public partial class Puzzle { string[] OutEdges(string v) => []; }
        [GraphVisitor(typeof(Plain), GraphAlgorithm.AStar)] public struct Guide { public int Estimate(int from, int to) => 0; }
        [GraphVisitor(typeof(Hops), GraphAlgorithm.BellmanFord)] public class Watcher { }
        """;

    [Theory]
    [InlineData("plain.{|CS1061:{|GG0008:TopologicalSort|}|}()", "the graph is undirected")]
    [InlineData("plain.{|CS7036:{|GG0008:AStar|}|}(0, 1)", "it needs an estimate")]
    [InlineData("plain?{|CS1061:.{|GG0008:DijkstraWithin|}|}(0, 1)", "Add GraphAlgorithm.Dijkstra")]
    [InlineData("new Action(plain.{|CS1061:{|GG0008:Kosaraju|}|})", "Add GraphAlgorithm.Kosaraju")]
    [InlineData("hops.{|CS1061:{|GG0008:Johnson|}|}()", "an Algebra does not define")]
    [InlineData("hops.{|CS1061:{|GG0008:DijkstraTo|}|}(0)", "Combine(distance, distance)")]
    [InlineData("hops.{|GG0008:Dijkstra|}(0, {|CS1503:new Watcher()|})", "its [GraphVisitor] leaves the algorithm out")]
    [InlineData("puzzle.{|CS7036:{|GG0008:DepthFirstSearch|}|}()", "Add a Vertices member")]
    public Task The_reason_comes_with_the_compilers_error(string call, string advice) =>
        Expect.Marked(Algebras.Counted + Graphs + Caller(call), advice);

    [Fact]
    public Task A_graph_of_another_assembly_gives_its_reasons_too() => Expect.MarkedAgainst(
        Algebras.Counted + Graphs,
        Caller("""
            puzzle.{|CS7036:{|GG0008:DepthFirstSearch|}|}();
            plain.{|CS7036:{|GG0008:AStar|}|}(0, 1);
            hops.{|CS1061:{|GG0008:DijkstraTo|}|}(0);
            hops.Dijkstra(0)
            """));

    [Fact]
    public Task It_is_found_inside_the_class_and_through_derived_types() => Expect.Marked(
        """
        [GraphAlgorithms(Algorithms = GraphAlgorithm.None)] partial class G { object Use() => {|CS0103:{|GG0008:Prim|}|}(); }
        class Derived : G { object Use<T>(T graph) where T : Derived => graph.{|CS1061:{|GG0008:Prim|}|}(); }
        """,
        "Add GraphAlgorithm.Prim");

    [Theory]
    [InlineData("""hops.DijkstraWithin({|CS1503:"a"|}, default)""")]
    [InlineData("""plain.AStar({|CS1503:"a"|}, 1, ref guide)""")]
    [InlineData("puzzle.DepthFirstSearch({|CS1503:1|})")]
    [InlineData("string.Empty.{|CS1061:Dijkstra|}(0)")]
    public Task Other_mistakes_are_left_to_the_compiler(string call) =>
        Expect.Marked(Algebras.Counted + Graphs + Caller(call));

    [Fact]
    public Task The_users_own_method_or_extension_is_left_alone() => Expect.Marked(
        """
        [GraphAlgorithms(Algorithms = GraphAlgorithm.None)] partial class G
        {
            void Prim() { Prim(); this.Johnson(); ((dynamic)this).Kruskal(); _ = nameof(this.Prim); {|CS1501:Prim|}(1); }
        }
        static class Extensions { public static void Johnson(this G graph) { } }
        """);

    private static string Caller(string call) =>
        $$"""class Caller { void Use(Plain plain, Hops hops, Puzzle puzzle, Guide guide) { {{call}}; } }""";
}
