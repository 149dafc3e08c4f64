using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Tests.Generation;

/// <summary>Unusual declarations must compile without a warning, at C# 9 and under overflow checks, and then run.</summary>
public class DeclarationTests
{
    /// <summary>Stands for an attribute, a class's header and a body that searches the stored graph.</summary>
    private const string Stored = "[GraphAlgorithms(Weight = typeof(int))]";

    private const string Run = "public static int Run() => FromEdges((0, 1, 4), (1, 2, 3)).BellmanFord(0).DistanceTo(2);";

    private static readonly Dictionary<string, string> Sources = new()
    {
        ["global namespace"] = $$"""{{Stored}} public partial class G { {{Run}} }""",
        ["nested in every kind of type"] = $$"""
            namespace A.B {
                public partial class C { public partial struct S { public partial record R { public partial interface I {
                    {{Stored}} public partial class G { {{Run}} } } } } }
                public static partial class Static { {{Stored}} private sealed partial class G { {{Run}} } }
                public readonly ref partial struct Ref { {{Stored}} internal partial class G { {{Run}} } }
            }
            """,
        ["generic"] = $$"""
            #pragma warning disable CS8981
            public partial class Outer<T> where T : struct { {{Stored}} public partial class G<Edge, u> where Edge : class { {{Run}} } }
            public static class User { public static int Run() => Outer<int>.G<string, int>.Run(); }
            """,
        ["generic own graph with a nested visitor"] = """
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)]
            public partial class G<Start> where Start : notnull {
                public Dictionary<Start, (Start, long)[]> Rows = new();
                IEnumerable<Start> Vertices => Rows.Keys;
                (Start, long)[] OutEdges(Start vertex) => Rows[vertex];
                [GraphVisitor(typeof(G<>), GraphAlgorithm.All)] public struct Count {
                    public int Seen; public void InitializeVertex(Start vertex) => Seen++; }
            }
            public static class User { public static int Run() {
                var graph = new G<string> { Rows = { ["a"] = new[] { ("b", 5L) }, ["b"] = new (string, long)[0] } };
                var count = new G<string>.Count();
                return (int)graph.BreadthFirstSearch("a", ref count).EdgesTo("b")[0].Weight + count.Seen; } }
            """,
        ["several partial parts"] = """
            public partial class G { int[] OutEdges(int vertex) => vertex < 7 ? new[] { vertex + 1 } : new int[0]; }
            [GraphAlgorithms] public partial class G { }
            public partial class G { int VertexCount => 8; public static int Run() => new G().BreadthFirstSearch(0, 7, new V()).Distance; }
            [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch)] public partial class V { }
            [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch | GraphAlgorithm.DepthFirstSearch)] public partial class V {
                public void FinishVertex(int v) { } }
            """,
        ["names that differ little"] = $$"""
            namespace A { {{Stored}} public partial class Roads { {{Run}} } {{Stored}} public partial class ROADS { {{Run}} }
                {{Stored}} public partial class Roads<T> { } }
            namespace A.B { {{Stored}} public partial class C { {{Run}} } {{Stored}} public partial class Roads { {{Run}} } }
            namespace A { {{Stored}} public partial class B_C { {{Run}} } }
            """.Replace("Weight = typeof(int)", "Weight = typeof(int), Algorithms = GraphAlgorithm.BellmanFord", StringComparison.Ordinal),
        ["keywords and other scripts"] = $$"""
            #pragma warning disable CS8981
            namespace @namespace.Größe { public partial class @class<@int> { {{Stored}} public partial class @event { {{Run}} } }
                {{Stored}} public partial class 道路 { {{Run}} } {{Stored}} public partial class 街道 { {{Run}} } }
            """,
        ["names of the framework and of GraphGen"] = $$"""
            namespace Game.System { public class Math { } }
            namespace Game.GraphGen { public class Runtime { } }
            namespace Game {
                public class Route { } public class Edge<A, B> { } public class Sequence<T> { } public enum Errors { } public class Jit { }
                public class VisitAction { }
                {{Stored}} public partial class G {
                    public int System, GraphGen, queue, source, u, Visit, Algorithms, Rows, Workspace, search, result, call;
                    public class Edge { } public class Path { } public void Start() { } public void Finish() { } {{Run}} }
            }
            """,
        ["members named like locals"] = """
            [GraphAlgorithms] public partial class G {
                public int u = 5, v = 2, vertex, id, weight, buffer, element, vertices;
                public struct Edge { public int Target; public short Weight; }
                public const int MaxOutDegree = 1;
                int VertexCount => v;
                int OutEdges(int queue, Span<Edge> source) { source[0] = new Edge { Target = 1, Weight = (short)(u + v) };
                    return 1 - queue; }
                public static int Run() => new G().BellmanFord(0).DistanceTo(1);
            }
            """,
        ["less visible types"] = """
            internal enum Town { A, B }
            [GraphAlgorithms(Vertex = typeof(Town), Weight = typeof(byte))] public partial class G {
                public static int Run() => FromEdges((Town.A, Town.B, 7)).Dijkstra(Town.A, Town.B).Distance; }
            [GraphAlgorithms(Vertex = typeof(Secret))] public partial class H {
                private record Secret(int Number);
                [GraphVisitor(typeof(H), GraphAlgorithm.All)] private struct Hidden {
                    public void ExamineEdge(Secret source, Secret target) { } }
                public static int Run() { var hidden = new Hidden();
                    var reversed = FromEdges((new(1), new(2))).Transpose();
                    return 6 + reversed.BreadthFirstSearch(new Secret(2), new Secret(1), ref hidden).Distance; } }
            [GraphAlgorithms(Vertex = typeof((Family, Town)))] public partial class I { protected enum Family { } }
            public partial class Outer {
                private enum Key { A, B }
                [GraphAlgorithms(Vertex = typeof(Key), Weight = typeof(byte))] private partial class J { }
                public static int Run() => J.FromEdges((Key.A, Key.B, 7)).Dijkstra(Key.A).DistanceTo(Key.B); }
            """,
        ["a record, and inherited members"] = """
            public abstract record Base { protected int VertexCount => 8;
                protected virtual IEnumerable<int> OutEdges(int vertex) => new[] { (vertex + 1) % 8 }; }
            [GraphAlgorithms] public sealed partial record G(string Name) : Base {
                public static int Run() { var graph = new G("ring"); var hops = graph.BreadthFirstSearch(0, 7).Distance;
                    return graph == new G("ring") ? hops : -1; } }
            """,
        ["array vertices and nullable annotations"] = """
            #nullable enable
            #pragma warning disable GG0013
            [GraphAlgorithms(Vertex = typeof(int[,]))] public partial class Boards { }
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class G {
                IEnumerable<(string? Name, int Start)>? OutEdges((string? Name, int Start) state) =>
                    new[] { (state.Name, state.Start + 1) };
                public static int Run() => new G().BreadthFirstSearch((null, 0), (null, 7)).Vertices[7].Start; }
            """,
        ["a dictionary of ints, and elements that convert to the vertex"] = """
            [GraphAlgorithms] public partial class G { int VertexCount => 2; Dictionary<int, int> OutEdges(int v) => new() { [1] = 7 };
                public static int Run() => new G().BellmanFord(0).DistanceTo(1); }
            [GraphAlgorithms] public partial class H { int VertexCount => 8; byte[] OutEdges(int v) => new[] { (byte)((v + 1) % 8) };
                public static int Run() => new H().BreadthFirstSearch(0, 7).Distance; }
            """,
        ["a row that an extension method enumerates"] = """
            namespace Tools { public static class Loops {
                public static IEnumerator<int> GetEnumerator(this Range range) {
                    for (var i = range.Start.Value; i < range.End.Value; i++) yield return i; }
                public static IEnumerator<T> GetEnumerator<T>(this IEnumerator<T> started) => started; } }
            namespace Game {
                using Tools;
                [GraphAlgorithms] public partial class G { int VertexCount => 8; Range OutEdges(int v) => 0..Math.Min(v + 2, 8);
                    public static int Run() => new G().BreadthFirstSearch(0, 7).Distance; }
                [GraphAlgorithms] public partial class H {
                    int VertexCount => 2; IEnumerator<(int, long)> OutEdges(int v) { yield return (1, 7); }
                    public static int Run() => (int)new H().BellmanFord(0).DistanceTo(1); } }
            """,
        ["a member named like a discard"] = """
            [GraphAlgorithms] public partial class G {
                public int _ = 7;
                public static int Run() {
                    var graph = FromEdges((0, 1), (1, 2));
                    graph.DepthFirstSearch(); graph.Kosaraju(); graph.TopologicalSort(TopologicalOrdering.SmallestFirst);
                    return graph._; } }
            [GraphAlgorithms(Weight = typeof(int))] public partial class H { public static readonly string _ = ""; }
            [GraphAlgorithms] public partial class I { public static readonly string _ = "";
                int VertexCount => 0; (int, float)[] OutEdges(int v) => null!; float Estimate(int a, int b) => 0; }
            """,
        ["vertices that have a Target or a Weight of their own"] = """
            public interface IUnit { }
            public interface IHunter : IUnit { IUnit Target { get; } }
            public record Wolf(int Weight) : IHunter { public IUnit Target => this; }
            public record Link(object Target, int Weight);
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class G {
                Wolf[] OutEdges(IUnit unit) => new[] { new Wolf((((Wolf)unit).Weight + 1) % 9) };
                public static int Run() => new G().BellmanFord(new Wolf(0)).DistanceTo(new Wolf(7)); }
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class H {
                IHunter[] OutEdges(IUnit unit) => unit is Wolf { Weight: 0 } ? new[] { new Scout() } : new IHunter[0];
                record Scout : IHunter { public IUnit Target => new Wolf(1); }
                public static int Run() => 6 + new H().BreadthFirstSearch(new Wolf(0), new Scout()).Distance; }
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class I {
                Link[] OutEdges(object vertex) => new[] { new Link("end", 7) };
                public static int Run() => new I().BellmanFord((object)"start").DistanceTo("end"); }
            [GraphAlgorithms(Indexing = VertexIndexing.Hashed)] public partial class J {
                (IComparable, int)[] OutEdges(IComparable vertex) => new (IComparable, int)[] { (1, 7) };
                public static int Run() => new J().BellmanFord(0).DistanceTo(1); }
            """,
        ["a stored graph's own comparer"] = """
            [GraphAlgorithms(Vertex = typeof(string), Weight = typeof(int))] public partial class G {
                static StringComparer VertexComparer => StringComparer.OrdinalIgnoreCase;
                static int Count(Builder builder) { builder.AddEdge("a", "A", 0); return builder.Build().VertexCount; }
                static (int, int, int) Counts =>
                    (Count(new G().ToBuilder()), Count(new Builder(null)), Count(new Builder(StringComparer.Ordinal)));
                public static int Run() => Counts == (1, 1, 2)
                    ? FromEdges(("a", "b", 3), ("B", "c", 4)).Transpose().BellmanFord("C").DistanceTo("A") : -1; }
            """,
        ["an inherited Estimate of something else"] = $$"""
            public class Job { public double Estimate(string task) => 0; }
            {{Stored}} public partial class G : Job { {{Run}} }
            """,
        ["optional parameters"] = """
            [GraphAlgorithms(NonNegativeWeights = true)] public partial class G {
                int VertexCount => 2;
                (int, int)[] OutEdges(int v, int toll = 7) => new[] { (1, toll) };
                int Estimate(int from, int to, int scale = 0) => scale;
                public static int Run() => new G().AStar(0, 1).Distance; }
            [GraphAlgorithms] public partial class H {
                int VertexCount => 2; const int MaxOutDegree = 1;
                int OutEdges(int v, Span<(int, int)> edges, int toll = 7) { edges[0] = (1, toll); return 1; }
                public static int Run() => new H().BellmanFord(0).DistanceTo(1); }
            """,
        ["only some algorithms"] = """
            [GraphAlgorithms(Weight = typeof(int), Algorithms = GraphAlgorithm.Johnson)] public partial class G {
                public int Dijkstra => 0;
                static bool HasBellmanFord => typeof(G).GetMethod("BellmanFord") is not null;
                public static int Run() => !HasBellmanFord ? FromEdges((0, 1, 7)).Johnson().Distance(0, 1) : -1; }
            """,
    };

    public static TheoryData<string> Names => [.. Sources.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Compiles_without_a_warning_and_runs(string name)
    {
        var withoutNullable = TestCompiler.Create([WithUsings(Sources[name])], nullable: NullableContextOptions.Disable);
        Assert.DoesNotContain(
            TestCompiler.Generate(withoutNullable).GetDiagnostics(),
            diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Location.SourceTree?.FilePath != "User0.cs");
        UserProgram.AssertRuns(Sources[name]);
    }

    [Fact]
    public void A_global_using_of_another_library_does_not_confuse_generated_code()
    {
        const string Usings = """
            global using Other; global using GraphGen; global using Rows = System.String;
            namespace Other { public class Edge<A, B> { } public class Sums { } }
            """;
        UserProgram.AssertRuns(TestCompiler.Create([Usings, $"{Stored} public partial class G {{ {Run} }}"], LanguageVersion.Latest));
    }

    [Fact]
    public void A_ref_struct_visitor_goes_with_sources_on_the_stack() => Assert.NotEmpty(TestCompiler.Emit(UserProgram.Create(
        $$"""
        {{Stored}} public partial class G {
            public object Use(int a, int b) { var count = new Counter { Counts = new int[1] }; return BellmanFord([a, b], ref count); } }
        [GraphVisitor(typeof(G), GraphAlgorithm.All)]
        public ref struct Counter { public Span<int> Counts; public void ExamineEdge(int source, int target) => Counts[0]++; }
        """,
        LanguageVersion.Latest)));

    [Fact]
    public void Two_projects_that_share_their_internals_both_use_GraphGen()
    {
        var library = TestCompiler.Emit(UserProgram.Create($$"""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            {{Stored}} internal partial class Theirs { }
            """));
        var ours = $$"""{{Stored}} internal partial class Ours { object Both() => Dijkstra(0, new Theirs().Dijkstra(0)); }""";
        var app = TestCompiler.Create([WithUsings(ours)], name: "App");
        Assert.NotEmpty(TestCompiler.Emit(app.AddReferences(MetadataReference.CreateFromImage(library))));
    }

    [Theory, InlineData("tr-TR"), InlineData("de-DE")]
    public void Neither_the_culture_nor_line_endings_change_a_byte(string culture)
    {
        static string Output(string lineEnd) => string.Concat(
            Sources.Values.Append(Behaviour.VariantSource.Of(Behaviour.Variant.All[^1]))
                .Select(source => TestCompiler.Create([WithUsings(source).ReplaceLineEndings(lineEnd)]))
                .SelectMany(compilation => TestCompiler.Generate(compilation).SyntaxTrees.Skip(1))
                .Select(tree => tree.FilePath + tree));

        var (expected, before) = (Output("\n"), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, Output("\r\n"));
            Assert.DoesNotContain('\r', expected);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string WithUsings(string source) => UserProgram.Usings + source;
}
