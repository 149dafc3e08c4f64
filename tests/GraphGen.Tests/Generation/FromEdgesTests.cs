using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Tests.Generation;

public class FromEdgesTests
{
    [Fact]
    public void It_takes_the_edges_of_a_graph_a_result_or_a_query() => UserProgram.AssertRuns("""
        using System.Linq;
        [GraphAlgorithms(Vertex = typeof(string))] public partial class Plain { }
        [GraphAlgorithms(Vertex = typeof(string), Weight = typeof(int), Directed = false)] public partial class G {
            public static int Run() {
                var graph = FromEdges(("a", "b", 3), ("b", "c", 4), ("a", "c", 9), ("a", "b", 3));
                var isCopy = FromEdges(graph.Edges).Edges.SequenceEqual(graph.Edges);
                var heavy = FromEdges(graph.Edges.Where(edge => edge.Weight > 3).ToArray()).Edges.ToString();
                var hops = Plain.FromEdges(graph.Edges).BreadthFirstSearch("a", "c").Distance;
                var tree = FromEdges(graph.Kruskal().Edges);
                return isCopy && heavy == "[b -> c (4), a -> c (9)]" && hops == 1 ? tree.Edges.Sum(edge => edge.Weight) : -1; } }
        """);

    [Fact]
    public void Empty_lists_stay_unambiguous_and_null_is_refused() => UserProgram.AssertRuns(
        """
        [GraphAlgorithms] public partial class G {
            public static int Run() {
                var count = FromEdges([]).EdgeCount + FromEdges().EdgeCount + FromEdges([(0, 1)]).EdgeCount;
                try { return FromEdges((List<Edge<int, int>>)null!).EdgeCount; }
                catch (ArgumentNullException refusal) when (refusal.ParamName == "edges") { return count + 6; } } }
        """,
        LanguageVersion.Latest);

    [Fact]
    public void A_FromEdges_of_the_users_keeps_its_calls() => UserProgram.AssertRuns("""
        [GraphAlgorithms] public partial class G {
            static int FromEdges(IEnumerable<Edge<int, int>> edges) => 7;
            public static int Run() => FromEdges(new G().Edges); }
        public class Base { protected static int FromEdges(object edges) => 7; }
        [GraphAlgorithms] public partial class H : Base { public static int Run() => FromEdges(new H().Edges); }
        """);
}
