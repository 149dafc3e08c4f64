using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace GraphGen.Tests.Generation;

/// <summary>What the user's attributes make the compiler say must not come back from generated files.</summary>
public partial class MarkedCodeTests
{
    private const string Experimental = "System.Diagnostics.CodeAnalysis.Experimental";

    /// <summary>Each <c>[#]</c> is a place for an attribute. The graphs and the visitor lie outside all that is marked.</summary>
    private static readonly Dictionary<string, string> Programs = new()
    {
        ["a vertex, its type argument and the type around it"] = """
            [#] public class Atlas { [#] public record Key<T>(T Name); }
            [#] public enum Town { A, B }
            [GraphAlgorithms(Vertex = typeof(Atlas.Key<Town>), Weight = typeof(int))] public partial class G {
                [#] public G() { }
                [#] static IEqualityComparer<Atlas.Key<Town>> VertexComparer => EqualityComparer<Atlas.Key<Town>>.Default;
                public static int Run() => FromEdges((new(Town.A), new(Town.B), 7)).Johnson().Distance(new(Town.A), new(Town.B)); }
            """,
        ["a weight, a distance and an algebra"] = """
            [#] public record Toll(int Coins);
            [#] public record Total(int Coins);
            [#] public class Tolls {
                [#] public static Total Zero => new(0);
                public static Total Infinity { [#] get => new(99); }
                [#] public static Total Combine(Total total, Toll toll) => new(total.Coins + toll.Coins);
                [#] public static Total Combine(Total first, Total second) => new(first.Coins + second.Coins);
                [#] public static bool Less(Total a, Total b) => a.Coins < b.Coins; }
            [GraphAlgorithms(Weight = typeof(Toll), Algebra = typeof(Tolls))] public partial class G {
                public static int Run() => FromEdges((0, 1, new Toll(7))).Dijkstra(0).DistanceTo(1).Coins; }
            """,
        ["a row, its enumerator and its element"] = """
            public struct Stop { [#] public static implicit operator int(Stop stop) => 1; }
            [#] public struct Road { [#] public Stop Target => default; [#] public int Weight => 7; }
            [#] public struct Row { [#] public Cursor GetEnumerator() => default; }
            [#] public ref struct Cursor {
                int steps;
                [#] public Road Current => default;
                [#] public bool MoveNext() => steps++ == 0;
                [#] public void Dispose() { } }
            [GraphAlgorithms] public partial class G {
                [#] public Road[][]? Table { get; set; }
                int VertexCount => 2;
                Row OutEdges(int v) => default;
                public static int Run() => new G().BellmanFord(0).DistanceTo(1); }
            """,
        ["the graph's members"] = """
            public abstract class Map { [#] protected abstract char VertexAt(int index); }
            [GraphAlgorithms] public partial class G : Map {
                [#] const int MaxOutDegree = 1;
                [#] int VertexCount => 2;
                [#] int IndexOf(char vertex) => vertex - 'a';
                protected override char VertexAt(int index) => (char)('a' + index);
                [#] int OutEdges(char vertex, Span<(char, int)> edges) { edges[0] = ('b', 7); return 1; }
                [#] int Estimate(char from, char to) => 0;
                public static int Run() => new G().AStar('a', 'b').Distance; }
            """,
        ["listed vertices and their extension"] = """
            [#] public static class Loops { [#] public static IEnumerator<int> GetEnumerator(this int only) { yield return only; } }
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class G {
                [#] int Vertices => 7;
                int[] OutEdges(int v) => new int[0];
                public static int Run() => 6 + new G().ConnectedComponents().Count; }
            """,
        ["a visitor and its hooks"] = """
            public class Scales { [#] public int WeightOf(int source, int target) => 7; }
            [#] public class Tools {
                [#] [GraphVisitor(typeof(G), GraphAlgorithm.All)] public class Watcher : Scales {
                    [#] public static void DiscoverVertex(int vertex) { }
                    [#] public void ExamineEdge(int source, int target) { } } }
            [GraphAlgorithms(Weight = typeof(int))] public partial class G {
                public static int Run() => FromEdges((0, 1, 1)).Dijkstra(0, new Tools.Watcher()).DistanceTo(1); }
            """,
    };

    public static TheoryData<string> Names => [.. Programs.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Experimental_code_draws_no_error(string name) => UserProgram.AssertRuns(Mark(Programs[name], $"[{Experimental}(\"ID\")]"));

    [Theory, MemberData(nameof(Names))]
    public void Obsolete_code_with_an_id_draws_no_warning(string name) =>
        UserProgram.AssertRuns(Mark(Programs[name], "[Obsolete(DiagnosticId = \"ID\")]"));

    [Fact]
    public void A_vertex_may_come_from_an_experimental_assembly()
    {
        var library = TestCompiler.Emit(UserProgram.Create($$"""[assembly: {{Experimental}}("X")] public enum Town { A, B }"""));
        AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(library));
        var program = UserProgram.Create("""
            #pragma warning disable X
            [GraphAlgorithms(Vertex = typeof(Town), Weight = typeof(int))] public partial class G {
                public static int Run() => FromEdges((Town.A, Town.B, 7)).BellmanFord(Town.A).DistanceTo(Town.B); }
            """);
        UserProgram.AssertRuns(program.AddReferences(MetadataReference.CreateFromImage(library)));
    }

    [Fact]
    public void An_id_that_no_pragma_can_name_is_left_to_the_project()
    {
        var program = UserProgram.Create("""
            [Obsolete(DiagnosticId = "X-1")] public enum Town { A, B }
            [GraphAlgorithms(Vertex = typeof(Town), Weight = typeof(int))] public partial class G {
                public static int Run() => FromEdges((Town.A, Town.B, 7)).BellmanFord(Town.A).DistanceTo(Town.B); }
            """);
        UserProgram.AssertRuns(program.WithOptions(program.Options.WithSpecificDiagnosticOptions([new("X-1", ReportDiagnostic.Suppress)])));
    }

    [Theory]
    [InlineData("int", "int")]
    [InlineData("uint", "ulong")]
    [InlineData("int[]", "double")]
    public void A_public_graph_draws_no_warning_in_a_CLS_compliant_assembly(string vertex, string weight) => UserProgram.AssertRuns($$"""
        [assembly: CLSCompliant(true)]
        [GraphAlgorithms(Vertex = typeof({{vertex}}), Weight = typeof({{weight}}))] public partial class G {
            public int dijkstra, edges;
            public static int Run() { var builder = new Builder(); return 7 + builder.Build().EdgeCount; } }
        [GraphVisitor(typeof(G), GraphAlgorithm.All)] public struct Watcher { }
        """);

    /// <summary>Gives every place an id of its own, so that none is covered by another's, and disables those in the user's file.</summary>
    private static string Mark(string program, string attribute)
    {
        var ids = new List<string>();
        var marked = Place().Replace(program, _ =>
        {
            ids.Add($"X{ids.Count}");
            return attribute.Replace("ID", ids[^1], StringComparison.Ordinal);
        });
        return $"#pragma warning disable CS0672, {string.Join(", ", ids)}\n{marked}";
    }

    [GeneratedRegex(@"\[#\]")]
    private static partial Regex Place();
}
