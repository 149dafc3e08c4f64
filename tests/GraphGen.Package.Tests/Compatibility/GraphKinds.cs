namespace GraphGen.Package.Tests.Compatibility;

/// <summary>A graph class of each released kind, with a visitor. All hold the same edges.</summary>
internal static class GraphKinds
{
    public const string WithAlgebra = "Widest";

    private const string Stored = """
        public static KIND Make(bool isCyclic) => FromEdges(Map.Edges(isCyclic).Select(e => (Vertex(e.From), Vertex(e.To), e.Weight)));
        """;

    private const string Own = """
        private bool isCyclic;
        public static KIND Make(bool isCyclic) => new KIND { isCyclic = isCyclic };
        private IEnumerable<(VERTEX Target, int Weight)> OutEdges(VERTEX vertex) =>
            Map.Edges(isCyclic).Where(e => Vertex(e.From) == vertex).Select(e => (Vertex(e.To), e.Weight));
        """;

    private const string Counted = "private int VertexCount => 5;";
    private const string Listed = "private IEnumerable<string> Vertices => Enumerable.Range(0, 5).Select(Vertex);";

    private const string Algebra = """
        private const int Zero = int.MaxValue;
        private const int Infinity = 0;
        private static int Combine(int width, int pipe) => Math.Min(width, pipe);
        private static bool Less(int a, int b) => a > b;
        """;

    private static readonly Kind[] Kinds =
    [
        new("Stored", "int", "Weight = typeof(int)", Stored),
        new("StoredHashed", "string", "Vertex = typeof(string), Weight = typeof(int), Distance = typeof(double)", Stored),
        new("Own", "int", "Heap = HeapKind.Binary", Own + Counted),
        new("OwnHashed", "string", "Indexing = VertexIndexing.Hashed", Own + Listed),
        new(WithAlgebra, "int", $"Weight = typeof(int), Algebra = typeof({WithAlgebra})", Stored + Algebra),
    ];

    public static IEnumerable<string> Names => Kinds.Select(kind => kind.Name);

    // A release may choose differently among equally good answers, so no two paths or trees of this map tie.
    public static string Declare(string space) => $$"""
        using System;
        using System.Collections.Generic;
        using System.Linq;
        using GraphGen;

        namespace {{space}}
        {
            internal static class Map
            {
                public static IEnumerable<(int From, int To, int Weight)> Edges(bool isCyclic) =>
                    new[] { (0, 1, 1), (1, 2, 2), (0, 2, 8), (2, 3, 4), (3, 4, 32), (1, 4, 64), (3, 1, 3) }.Take(isCyclic ? 7 : 6);
            }

            {{string.Concat(Kinds.Select(Declare))}}
        }
        """;

    private static string Declare(Kind kind)
    {
        var (name, vertex) = (kind.Name, kind.Vertex);
        var (distance, zero) = (kind.Settings.Contains("typeof(double)") ? "double" : "int", name == WithAlgebra ? "Zero" : "0");
        return $$"""
            [GraphAlgorithms({{kind.Settings}}, NonNegativeWeights = true)]
            public partial class {{name}}
            {
                public static {{vertex}} Vertex(int index) => {{(vertex == "int" ? "index" : "\"v\" + index")}};
                private static {{distance}} Estimate({{vertex}} from, {{vertex}} to) => {{zero}};
                {{kind.Members.Replace("KIND", name).Replace("VERTEX", vertex)}}
            }

            [GraphVisitor(typeof({{name}}), GraphAlgorithm.All)]
            public struct {{name}}Detour
            {
                public int Skipped;

                public VisitAction ExamineEdge({{vertex}} source, {{vertex}} target, int weight)
                {
                    Skipped += weight == 2 ? 1 : 0;
                    return weight == 2 ? VisitAction.Skip : VisitAction.Continue;
                }
            }

            """;
    }

    private sealed record Kind(string Name, string Vertex, string Settings, string Members);
}
