using GraphGen.CodeFixes;
using GraphGen.CodeFixes.Settings;

namespace GraphGen.Analyzers.Tests.Rules;

public sealed class QueryTests
{
    private const string Using = "using GraphGen.Queries;\n\n";

    private const string Graphs = """
        [GraphAlgorithms(Directed = false, Weight = typeof(int), Algorithms = GraphAlgorithm.Dijkstra)] public partial class G { }
        public class Derived : G { }
        """;

    private const string Calls = """
        class Caller
        {
            object[] Known<T>(G g, Derived derived, T constrained) where T : G =>
            [
                g.{|GG0008:TopologicalSort|}(), g?.{|GG0008:AStar|}(0, 1), derived.{|GG0008:Kosaraju|}(), constrained.{|GG0008:Prim|}(),
                AStarQueries.{|GG0008:AStar|}(target: 1, source: 0, graph: g),
                new Func<int, PathTree<int, int, int>, object>(g.{|GG0008:BellmanFord|}),
                DijkstraQueries.{|GG0003:Dijkstra|}(g, 0),
            ];

            object[] Unknown(G g, IGraph<int, int, int> any) =>
                [any.TopologicalSort(), any.Dijkstra(0), any.Prim(), ((IGraph<int, int, int>)g).Kosaraju()];
        }
        """;

    [Fact]
    public Task A_query_is_checked_wherever_the_class_is_known() => Expect.Marked(Using + Graphs + Calls);

    [Fact]
    public Task So_it_is_for_a_graph_of_another_assembly() => Expect.MarkedAgainst(Graphs, Using + Calls);

    [Fact]
    public Task The_flag_is_added_for_a_query_too() => Expect.Fixed<AddAlgorithmFlagFix>(
        Using + "[GraphAlgorithms(Algorithms = GraphAlgorithm.None)] partial class G { object Use() => this.{|GG0008:Kosaraju|}(); }",
        Using + "[GraphAlgorithms(Algorithms = GraphAlgorithm.Kosaraju)] partial class G { object Use() => this.Kosaraju(); }");

    [Theory]
    [InlineData("", "using GraphGen.Queries;\n\n")]
    [InlineData("#define FAST\n// Mine.\n", "#define FAST\nusing GraphGen.Queries;\n\n// Mine.\n")]
    [InlineData("using System.Linq;\n", "using System.Linq;\nusing GraphGen.Queries;\n")]
    [InlineData("using GraphGen;\nusing System.Linq;\n", "using GraphGen;\nusing GraphGen.Queries;\nusing System.Linq;\n")]
    public Task The_using_is_added_once(string before, string after) => Expect.Repaired<CompleteCallFix>(
        before + "class Caller { object[] Use(IGraph<int, int, int> g) => [g.{|GG0008:Dijkstra|}(0), g?.{|GG0008:Prim|}()]; }",
        after + "class Caller { object[] Use(IGraph<int, int, int> g) => [g.Dijkstra(0), g?.Prim()]; }");

    [Theory]
    [InlineData("uint", "(0, 1u)", "(0u, 1u)")]
    [InlineData("ulong", "(target: 1, source: 0)", "(target: 1UL, source: 0UL)")]
    [InlineData("short", "(-1)", "((short)(-1))")]
    [InlineData("(byte, byte)", "((0, 1))", "(((byte, byte))(0, 1))")]
    public Task An_argument_gets_its_exact_type(string vertex, string before, string after) => Expect.Repaired<CompleteCallFix>(
        Using + $$"""class Caller { object Use(IGraph<{{vertex}}, int, int> g) => g.{|GG0008:Dijkstra|}{{before}}; }""",
        Using + $$"""class Caller { object Use(IGraph<{{vertex}}, int, int> g) => g.Dijkstra{{after}}; }""");

    [Fact]
    public Task The_message_lists_all_that_is_missing() => Expect.Explained(
        "class Caller { object Use(IGraph<int, uint, uint> g) => g.{|GG0008:DijkstraWithin|}(0, 5); }",
        "needs 'using GraphGen.Queries;' and an argument of exactly the type 'uint', as in '5u'.");

    [Fact]
    public Task Another_mistake_is_left_to_the_compiler() =>
        Expect.Explained(Using + """class Caller { object Use(IGraph<int, int, int> g) => g.Dijkstra("a"); }""");
}
