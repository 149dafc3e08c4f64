using GraphGen.CodeFixes.Settings;

namespace GraphGen.Analyzers.Tests.Rules;

public sealed class CapturedCallTests
{
    private const string Attribute =
        "[GraphAlgorithms(Directed = false, Algorithms = GraphAlgorithm.Kruskal | GraphAlgorithm.BellmanFord)]";

    [Theory]
    [InlineData("public int Kruskal() => 0;", "{|GG0019:Kruskal|}()")]
    [InlineData("public virtual int Kruskal() => 0;", "other?.{|GG0019:Kruskal|}()")]
    [InlineData("public static int BellmanFord(long start, bool fast = true) => 0;", "{|GG0019:BellmanFord|}(0)")]
    [InlineData("public int BellmanFord<T>(params T[] starts) => 0;", "{|GG0019:BellmanFord|}(0)")]
    [InlineData("public Func<int> Kruskal;", "{|GG0019:Kruskal|}()")]
    [InlineData("public bool Contains(int vertex) => true;", "other.{|GG0019:Contains|}(0)")]
    [InlineData("public int[] Edges => [];", "other.{|GG0019:Edges|}")]
    public Task A_hidden_inherited_member_is_reported(string member, string use) => Expect.Marked(Derived(member, use), "hides 'Base.");

    [Theory]
    [InlineData("public int Kruskal() => 0;", "base.Kruskal()")]
    [InlineData("public int Kruskal() => 0;", "Kruskal(reuse: null)")]
    [InlineData("private int Kruskal() => 0;", "Kruskal()")]
    [InlineData("public int BellmanFord(string town) => 0;", "new object[] { BellmanFord(0), BellmanFord(\"a\") }")]
    public Task A_call_that_could_not_mean_the_users_is_accepted(string member, string use) => Expect.Marked(Derived(member, use));

    [Theory]
    [InlineData("public static int Kruskal(this G graph) => 0;")]
    [InlineData("public static int Kruskal<T>(this T graph) where T : class => 0;")]
    [InlineData("extension(G graph) { public int Kruskal() => 0; }")]
    public Task A_hidden_extension_is_reported(string extension) => Expect.Marked(
        $$"""
        static class Mine { {{extension}} }
        {{Attribute}} partial class G { object[] Use(G other) => [other.{|GG0019:Kruskal|}(), Kruskal()]; }
        """,
        "hides 'Mine.Kruskal'. Rename yours, or leave GraphAlgorithm.Kruskal out");

    [Fact]
    public Task A_hidden_static_import_or_outer_method_is_reported() => Expect.Marked(
        $$"""
        using static Mine;
        static class Mine { public static int Kruskal() => 0; }
        partial class Outer
        {
            static int BellmanFord(int start) => 0;
            {{Attribute}} partial class G { object[] Use() => [{|GG0019:Kruskal|}(), {|GG0019:BellmanFord|}(0), this.Kruskal()]; }
        }
        """);

    [Fact]
    public Task A_graph_of_another_assembly_hides_them_too() => Expect.MarkedAgainst(
        Attribute + "public partial class G { }",
        "static class Mine { static int Kruskal(this G graph) => 0; static object Use(G g) => g.{|GG0019:Kruskal|}(); }");

    [Fact]
    public Task The_generated_members_of_a_compiled_base_class_are_not_the_users() => Expect.MarkedAgainst(
        """
        [GraphAlgorithms(WeightMember = "Item2")]
        public partial class Base { protected int VertexCount => 1; protected (int, int)[] OutEdges(int v) => []; }
        """,
        """
        [GraphAlgorithms(WeightMember = "Item2")]
        partial class G : Base { object[] Use(ArraySegment<int> sources) => [ElementOf(default), BellmanFord(sources)]; }
        """);

    [Fact]
    public Task GraphGens_own_namesakes_and_a_forwarder_are_accepted() => Expect.Marked(
        $$"""
        using GraphGen.Queries;
        {{Attribute}} partial class Base { protected int VertexCount => 1; protected int[] OutEdges(int v) => []; }
        {{Attribute}} partial class G : Base { object[] Use() => [Kruskal(), this.Kruskal()]; }
        static class Mine { static object BellmanFord(this object graph, int source) => ((G)graph).BellmanFord(source); }
        """);

    [Theory]
    [InlineData("", ", Algorithms = GraphAlgorithm.All & ~GraphAlgorithm.Kruskal")]
    [InlineData(", Algorithms = GraphAlgorithm.Kruskal", ", Algorithms = GraphAlgorithm.None")]
    [InlineData(", Algorithms = GraphAlgorithm.Kruskal | GraphAlgorithm.Prim", ", Algorithms = GraphAlgorithm.Prim")]
    [InlineData(", Algorithms = Few | GraphAlgorithm.Prim", ", Algorithms = (Few | GraphAlgorithm.Prim) & ~GraphAlgorithm.Kruskal")]
    public Task The_fix_leaves_the_algorithm_out(string before, string after)
    {
        static string Source(string settings, string call) => $$"""
            class Base { public const GraphAlgorithm Few = GraphAlgorithm.Kruskal; public int Kruskal() => 0; }
            [GraphAlgorithms(Directed = false{{settings}})] partial class G : Base { object Use() => {{call}}(); }
            """;
        return Expect.Fixed<LeaveAlgorithmOutFix>(Source(before, "{|GG0019:Kruskal|}"), Source(after, "Kruskal"));
    }

    private static string Derived(string member, string use) => $$"""
        class Base { {{member}} }
        {{Attribute}} partial class G : Base { object Use(G other) => {{use}}; }
        """;
}
