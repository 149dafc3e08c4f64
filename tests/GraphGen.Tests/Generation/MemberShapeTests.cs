using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Tests.Generation;

/// <summary>A member is accepted wherever the user's own call or <c>foreach</c> would accept it.</summary>
public class MemberShapeTests
{
    private const string Sums = """
        public static int Zero => 0;
        public static int Infinity => 99;
        public static bool Less(int a, int b) => a < b;
        """;

    [Theory]
    [InlineData("extension(Bag<int> bag) { public IEnumerator<int> GetEnumerator() => bag.Items.GetEnumerator(); }")]
    [InlineData("extension<T>(Bag<T> bag) { public List<T>.Enumerator GetEnumerator() => bag.Items.GetEnumerator(); }")]
    [InlineData("public static IEnumerator<T> GetEnumerator<T>(this Bag<T> bag) => bag.Items.GetEnumerator();")]
    [InlineData("public static IEnumerator<T> GetEnumerator<T>(this Bag<T> bag, params int[] rest) => bag.Items.GetEnumerator();")]
    public void An_extension_may_enumerate_rows_and_vertices(string extension) => UserProgram.AssertRuns(
        $$"""
        public record Bag<T>(List<T> Items);
        namespace Tools { public static class Loops { {{extension}} } }
        namespace Game {
            using Tools;
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class G {
                Bag<int> Vertices => new([0, 1, 2, 3, 4, 5, 6, 7]);
                Bag<int> OutEdges(int v) => new(v == 0 ? [1] : []);
                public static int Run() => new G().ConnectedComponents().Count; } }
        """,
        LanguageVersion.CSharp14);

    [Fact]
    public void Rows_and_vertices_may_have_their_extensions_in_different_classes() => UserProgram.AssertRuns("""
        namespace Tools {
            public static class Ones { public static IEnumerator<int> GetEnumerator(this int only) { yield return only; } }
            public static class Pairs { public static IEnumerator<int> GetEnumerator(this (int, int) two) {
                yield return two.Item1; yield return two.Item2; } } }
        namespace Game {
            using Tools;
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class G {
                (int, int) Vertices => (3, 4);
                int OutEdges(int v) => 4;
                [GraphVisitor(typeof(G), GraphAlgorithm.All)]
                class Adder { public int Sum; public void InitializeVertex(int v) => Sum += v; }
                public static int Run() { var adder = new Adder(); new G().BreadthFirstSearch(3, adder); return adder.Sum; } } }
        """);

    [Fact]
    public Task A_static_member_of_an_extension_block_enumerates_nothing() => UserProgram.AssertOneError(
        UserProgram.Create(
            """
            static class Loops { extension(Range) { public static IEnumerator<int> GetEnumerator() { yield break; } } }
            [GraphAlgorithms] partial class G { int VertexCount => 1; Range OutEdges(int v) => ..; }
            """,
            LanguageVersion.CSharp14),
        "GG0007",
        "any type that foreach accepts");

    [Theory, InlineData("params int[] rest"), InlineData("params ReadOnlySpan<int> rest"), InlineData("int n = 0, params List<int> rest")]
    public void Every_method_may_end_in_params(string rest) => UserProgram.AssertRuns(
        $$"""
        public static class Plus {
            public static int Zero => 0;
            public static int Infinity => 99;
            public static int Combine(int distance, int weight, {{rest}}) => distance + weight;
            public static bool Less(int a, int b, {{rest}}) => a < b; }
        [GraphAlgorithms] public partial class Listed {
            int VertexCount => 2;
            int IndexOf(int vertex, {{rest}}) => vertex - 10;
            int VertexAt(int index, {{rest}}) => index + 10;
            (int, int)[] OutEdges(int vertex, {{rest}}) => [(11, 7)];
            int Estimate(int from, int to, {{rest}}) => 0;
            public static int Run() => new Listed().AStar(10, 11).Distance; }
        [GraphAlgorithms(Algebra = typeof(Plus))] public partial class Buffered {
            const int VertexCount = 2, MaxOutDegree = 1;
            int OutEdges(int vertex, Span<(int, int)> edges, {{rest}}) { edges[0] = (1, 7); return 1; }
            public static int Run() => new Buffered().FloydWarshall().Distance(0, 1); }
        """,
        LanguageVersion.CSharp14);

    [Theory]
    [InlineData("int[] OutEdges(string name, params int[] rest) => new int[0];")]
    [InlineData("const int MaxOutDegree = 1; int OutEdges(int v, Span<int> edges, params int[] rest) => 0;")]
    [InlineData("int IndexOf(int first, params int[] rest) => -1;")]
    public void A_method_with_params_does_not_displace_a_complete_graph_s_members(string member) => UserProgram.AssertRuns($$"""
        [GraphAlgorithms] public partial class G {
            {{member}}
            int VertexCount => 2;
            (int, int)[] OutEdges(int v) => new[] { (1, 7) };
            public static int Run() => new G().BellmanFord(0).DistanceTo(1); }
        """);

    [Fact]
    public void An_inherited_Estimate_with_params_brings_no_name() => UserProgram.AssertRuns("""
        public class Job { public int Estimate(int hours, int rate, params int[] extras) => 0; }
        [GraphAlgorithms] public partial class G : Job { const int AStar = 7; public static int Run() => AStar; }
        """);

    [Fact]
    public void A_second_Combine_with_params_brings_no_name() => UserProgram.AssertRuns($$"""
        public static class Plus {
            {{Sums}}
            public static int Combine(int distance, byte weight) => distance + weight;
            public static int Combine(int first, int second, params int[] rest) => 0; }
        [GraphAlgorithms(Weight = typeof(byte), Algebra = typeof(Plus))]
        public partial class G { const int FloydWarshall = 7; public static int Run() => FloydWarshall; }
        """);

    [Theory]
    [InlineData("uint", ""), InlineData("ulong", ""), InlineData("byte", ""), InlineData("float", "")]
    [InlineData("uint", "int VertexCount => 1; int[] OutEdges(int v) => new int[0];")]
    public Task A_distance_that_cannot_hold_an_unweighted_graph_s_int_is_one_error(string distance, string members) =>
        UserProgram.AssertOneError(
            UserProgram.Create($$"""[GraphAlgorithms(Distance = typeof({{distance}}))] partial class G { {{members}} }"""),
            "GG0006",
            $"'G' has no weights, so its edges weigh the int 1, and Distance '{distance}' cannot hold every 'int'. Remove Distance");
}
