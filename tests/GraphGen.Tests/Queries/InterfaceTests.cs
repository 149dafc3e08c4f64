using GraphGen.Queries;
using GraphGen.Runtime;
using GraphGen.Tests.Generation;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Tests.Queries;

public partial class InterfaceTests
{
    [Fact]
    public void The_interface_has_one_member_and_can_never_gain_another() =>
        Assert.Equal(["get_Driver"], typeof(IGraph<,,>).GetMethods().Select(method => method.Name));

    [Fact]
    public void A_call_that_the_graph_cannot_answer_says_why()
    {
        static void AssertRefused(string reason, Func<object> call) =>
            Assert.Contains(reason, Assert.Throws<NotSupportedException>(call).Message);
        IGraph<int, int, int> undirected = new UndirectedGraph();
        IGraph<int, int, int> pipes = new Rules.AlgebraTests.Pipes();
        IGraph<(int, int), int, int> plane = new GoalTests.Plane();
        IGraph<int, int, int> narrow = new Ring(3);

        AssertRefused("'UndirectedGraph' cannot run 'TopologicalSort': the graph is undirected", () => undirected.TopologicalSort());
        AssertRefused("it needs an estimate", () => undirected.AStarClosest(0, 0));
        AssertRefused("an Algebra does not define", () => pipes.AllShortestRoutes(0, 0));
        AssertRefused("Add a Vertices member", () => plane.BreadthFirstSearchTo((0, 0)));
        AssertRefused("'BeginRoute': Algorithms leaves it out. Add GraphAlgorithm.Dijkstra", () => narrow.BeginRoute(0, 1));
        AssertRefused("'Johnson': Algorithms leaves it out", () => narrow.Johnson(CancellationToken.None));
    }

    [Fact]
    public void Records_stay_equal_after_a_call()
    {
        var (asked, untouched) = (new Ring(3), new Ring(3));

        Assert.Equal(2, asked.BreadthFirstSearch(0, vertex => vertex == 2).Distance);

        Assert.Equal(untouched, asked);
    }

    [Fact]
    public void A_narrow_integer_forest_is_totalled_in_64_bits()
    {
        IGraph<int, int, int> graph = IntGraph.FromEdges((0, 1, int.MaxValue), (1, 2, int.MaxValue));

        Assert.Equal(2L * int.MaxValue, graph.Kruskal().TotalWeight);
        Assert.Equal(2L * int.MaxValue, graph.Prim().TotalWeight);
    }

    [Fact]
    public void Calls_see_the_most_derived_class() => UserProgram.AssertRuns("""
        using GraphGen.Queries;
        [GraphAlgorithms] public partial class Slow { public int VertexCount => 9;
            public (int, int)[] OutEdges(int v) => new[] { ((v + 1) % 9, 100) }; }
        [GraphAlgorithms] public partial class Fast : Slow { public new (int, int)[] OutEdges(int v) => new[] { ((v + 1) % 9, 1) };
            public static int Run() => ((Slow)new Fast()).Dijkstra(0, v => v == 7).Distance; }
        """);

    [Fact]
    public void A_class_whose_base_list_cannot_name_its_vertices_goes_without_the_interface() => UserProgram.AssertRuns("""
        public class Base { protected struct Room { public int Number; } }
        [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class G : Base {
            Room[] OutEdges(Room room) => new[] { new Room { Number = room.Number + 1 } };
            public static int Run() => typeof(G).GetInterfaces().Length + new G().Dijkstra(default, new Room { Number = 7 }).Distance; }
        """);

    [Theory, InlineData(LanguageVersion.CSharp12), InlineData(LanguageVersion.Latest)]
    public void Sources_of_any_kind_of_list_find_one_overload(LanguageVersion language) => UserProgram.AssertRuns(
        """
        [GraphAlgorithms] public partial class G { public static int Run() {
            var graph = FromEdges((0, 1), (1, 2), (2, 3), (3, 4));
            var segment = new System.ArraySegment<int>(new[] { 0, 3, 0 }, 1, 1);
            return graph.Dijkstra(segment).Reached.Count + graph.BreadthFirstSearch([]).Reached.Count
                + graph.BellmanFord(System.Collections.Immutable.ImmutableArray.Create(0)).Reached.Count; } }
        """,
        language);

    [Fact]
    public void Two_scratch_arrays_of_one_call_never_alias_and_both_serve_the_next()
    {
        var workspace = new Workspace();
        var (first, second) = (workspace.Array<int>(5), workspace.Array<int>(5));
        workspace.Release();

        Assert.NotSame(first, second);
        Assert.Same(first, workspace.Array<int>(5));
        Assert.Same(second, workspace.Array<int>(3));
    }

    [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial record Ring(int VertexCount)
    {
        private int[] OutEdges(int vertex) => [(vertex + 1) % VertexCount];
    }
}
