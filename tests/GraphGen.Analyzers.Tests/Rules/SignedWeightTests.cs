namespace GraphGen.Analyzers.Tests.Rules;

public sealed class SignedWeightTests
{
    private const string Roads = """
        [GraphAlgorithms(Weight = typeof(int))] public partial class Roads { int Estimate(int from, int to) => 0; }
        [GraphVisitor(typeof(Roads), GraphAlgorithm.Dijkstra)] public struct Watcher { }
        """;

    private const string Calls = """
        class Derived : Roads { object Inside() => {|GG0003:Dijkstra|}(0); }
        class Caller
        {
            void Use(Roads roads, Watcher watcher, List<int> sources)
            {
                var paths = roads.{|GG0003:Dijkstra|}(0);
                roads.{|GG0003:Dijkstra|}(reuse: paths, source: 1);
                roads.{|GG0003:Dijkstra|}(target: 1, source: 0);
                roads.{|GG0003:Dijkstra|}(new[] { 0, 1 });
                roads.{|GG0003:Dijkstra|}(new[] { 0, 1 }.AsSpan());
                roads.{|GG0003:Dijkstra|}(sources);
                roads.{|GG0003:Dijkstra|}(0, ref watcher);
                roads.{|GG0003:DijkstraWithin|}(0, 5);
                roads.{|GG0003:DijkstraTo|}(0);
                roads.{|GG0003:AStar|}(0, 1);
                roads?.{|GG0003:Dijkstra|}(0).IsReached(1);
                Func<int, PathTree<int, int, int>, PathTree<int, int, int>> group = roads.{|GG0003:Dijkstra|};
                _ = nameof(roads.Dijkstra);
                roads.BellmanFord(0);
                roads.Johnson();
            }
        }
        """;

    [Fact]
    public Task Every_way_to_call_is_reported() =>
        Expect.Marked(Roads + Calls, "set NonNegativeWeights = true on the class; otherwise call BellmanFord");

    [Fact]
    public Task Every_way_to_call_a_graph_of_another_assembly_is_reported() => Expect.MarkedAgainst(Roads, Calls);

    [Theory]
    [InlineData("sbyte")]
    [InlineData("long")]
    [InlineData("float")]
    [InlineData("decimal")]
    public Task Each_signed_type_is_reported(string weight) =>
        Expect.Marked($$"""
            [GraphAlgorithms(Weight = typeof({{weight}}), Algorithms = GraphAlgorithm.Dijkstra)]
            partial class G { object Use() => {|GG0003:Dijkstra|}(0); }
            """, $"the '{weight}' weights of 'G'");

    [Theory]
    [InlineData("Weight = typeof(byte)")]
    [InlineData("Weight = typeof(uint), Distance = typeof(long)")]
    [InlineData("Weight = typeof(double), NonNegativeWeights = true")]
    [InlineData("Weight = typeof(int), Algebra = typeof(Widest)")]
    public Task Weights_that_cannot_be_negative_are_accepted(string settings) =>
        Expect.Marked(Algebras.Widest + $$"""
            [GraphAlgorithms({{settings}}, Algorithms = GraphAlgorithm.Dijkstra)] partial class G { object Use() => Dijkstra(0); }
            """);

    [Fact]
    public Task Private_OutEdges_decide_even_from_another_assembly() => Expect.MarkedAgainst(
        """
        [GraphAlgorithms] public partial class Weighted<T> { int VertexCount => 1; (int, int)[] OutEdges(int v) => []; }
        [GraphAlgorithms] public partial class Plain { int VertexCount => 1; int[] OutEdges(int v) => []; int Estimate(int a, int b) => 0; }
        """,
        "class Caller { object[] Use(Weighted<string> weighted, Plain plain) => [weighted.{|GG0003:Dijkstra|}(0), plain.AStar(0, 1)]; }");

    private const string OwnMethods = """
        [GraphAlgorithms(Weight = typeof(int))] public partial class Roads
        {
            public PathTree<int, int, int> Dijkstra(string source, PathTree<int, int, int> reuse = null) => reuse;
            public Route<int, int, int> AStar(int source, int target, Route<int, int, int> reuse = null) => reuse;
        }
        public class Other { public PathTree<int, int, int> Dijkstra(int source, PathTree<int, int, int> reuse = null) => reuse; }
        """;

    private const string OwnCalls =
        """class Caller { object[] Use(Roads roads) => [roads.Dijkstra("a"), roads.AStar(0, 1), new Other().Dijkstra(0)]; }""";

    [Fact]
    public Task The_users_own_methods_are_left_alone() => Expect.Marked(OwnMethods + OwnCalls);

    [Fact]
    public Task The_users_own_methods_are_left_alone_in_another_assembly() => Expect.MarkedAgainst(OwnMethods, OwnCalls);
}
