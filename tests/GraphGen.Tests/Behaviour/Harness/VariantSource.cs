namespace GraphGen.Tests.Behaviour;

/// <summary>Writes a variant as a user would: its graph class, and visitors that pass every event to a <see cref="Script"/>.</summary>
internal static class VariantSource
{
    private const string QueueHooks = "InitializeVertex DiscoverVertex ExamineVertex FinishVertex";
    private const string JoiningHooks = "ExamineEdge TreeEdge NonTreeEdge";
    private const string RelaxingHooks = "ExamineEdge EdgeRelaxed EdgeNotRelaxed";
    private const string DepthFirstVertexHooks = "InitializeVertex StartVertex DiscoverVertex FinishVertex";
    private const string DepthFirstEdgeHooks = "ExamineEdge TreeEdge BackEdge ForwardOrCrossEdge FinishEdge";

    /// <summary>The class without an estimate serves only to see Dijkstra in steps, so it is compiled with nothing else.</summary>
    public static string Of(Variant variant, bool hasEstimate = true)
    {
        var (vertex, toVertex, toIndex) = variant.Shape switch
        {
            Shape.StoredStrings or Shape.MutableStrings or Shape.OwnHashedStrings =>
                ("string", "\"v\" + index", "int.Parse(vertex.Substring(1))"),
            Shape.StoredSparseInts or Shape.Mutable => ("int", "1000 - index * 977", "(1000 - vertex) / 977"),
            Shape.OwnMappedCells => ("Cell", "new Cell { X = index % 3, Y = index / 3 }", "vertex.Y * 3 + vertex.X"),
            _ => ("int", "index", "vertex"),
        };
        string?[] settings =
        [
            $"Heap = HeapKind.{variant.Heap}",
            hasEstimate ? null : "Algorithms = GraphAlgorithm.Dijkstra",
            variant.IsMutable ? "Mutable = true" : null,
            variant.IsDirected ? null : "Directed = false",
            variant.IsStored ? $"Vertex = typeof({vertex})" : null,
            variant is { IsStored: true, Weight: not null } ? "Weight = typeof(W)" : null,
            variant.WiderDistance is null ? null : "Distance = typeof(D)",
            variant.Shape is Shape.StoredSparseInts or Shape.OwnHashedStrings ? "Indexing = VertexIndexing.Hashed" : null,
        ];
        return $$"""
            using System;
            using System.Collections.Generic;
            using System.Linq;
            using GraphGen;
            using D = {{variant.Distance.FullName}};
            using V = {{(vertex == "Cell" ? vertex : vertex == "int" ? "System.Int32" : "System.String")}};
            using W = {{variant.WeightType.FullName}};
            using Log = System.Func<string, int, int, object?[], GraphGen.VisitAction>;

            public struct Cell { public int X, Y; }

            [GraphAlgorithms({{string.Join(", ", settings.OfType<string>())}})]
            public partial class G
            {
                public object[] Estimates = Array.Empty<object>();
                public static V ToVertex(int index) => {{toVertex}};
                public static int ToIndex(V vertex) => {{toIndex}};
                {{(hasEstimate ? "D Estimate(V from, V to) => (D)Estimates[ToIndex(from)];" : "")}}
                {{(variant.IsStored ? StoredMembers(variant) : OwnMembers(variant))}}
            }

            {{(hasEstimate ? Visitors(variant) : "")}}
            """;
    }

    private static string StoredMembers(Variant variant) => $$"""
        public static G Make(int count, (int From, int To, object Weight)[] edges)
        {
            {{(variant.IsMutable ? UsedGraph(variant) : "var builder = new Builder();")}}
            for (var index = 0; index < count; index++) builder.AddVertex(ToVertex(index));
            foreach (var edge in edges)
                builder.AddEdge(ToVertex(edge.From), ToVertex(edge.To){{(variant.Weight is null ? "" : ", (W)edge.Weight")}});
            return builder{{(variant.IsMutable ? "" : ".Build()")}};
        }
        """;

    /// <summary>An empty graph with a past: its slots come in no order, and its rows in used blocks. Its ids still count from 0.</summary>
    private static string UsedGraph(Variant variant) => $$"""
        var builder = new G();
        for (var id = 0; id < 30; id++) builder.AddEdge(ToVertex(id % 3), ToVertex(id % 7){{(variant.Weight is null ? "" : ", default")}});
        for (var id = 29; id >= 0; id--) builder.RemoveEdge(id);
        for (var index = 0; index < 7; index++) builder.RemoveVertex(ToVertex(3 * index % 7));
        """;

    private static string OwnMembers(Variant variant)
    {
        var (element, make, members) = variant.Shape switch
        {
            Shape.OwnArray => ("(V, W)", "(to, weight)", "(V, W)[] OutEdges(V v) => Row(v).ToArray();"),
            Shape.OwnSpan => ("(W Weight, V Target)", "(weight, to)", """
                ReadOnlySpan<(W Weight, V Target)> OutEdges(V v) => Row(v).ToArray();
                """),
            Shape.OwnList => ("V", "to", "List<V> OutEdges(V v) => Row(v);"),
            Shape.OwnStructEnumerator => ("Link", "new Link { target = to, WEIGHT = weight }", """
                struct Link { public V target; public W WEIGHT; }
                struct Links { public List<Link> List; public List<Link>.Enumerator GetEnumerator() => List.GetEnumerator(); }
                Links OutEdges(V v) => new Links { List = Row(v) };
                """),
            Shape.OwnIterator => ("Road", "new Road(ToVertex(edge.From), ToVertex(edge.To), weight)", """
                record Road(V Source, V Target, W Weight);
                IEnumerable<Road> OutEdges(V v) { foreach (var road in Row(v)) yield return road; }
                """),
            Shape.OwnBuffer => ("(V Target, W Cost)", "(to, weight)", """
                int MaxOutDegree => rows.Max(row => row.Count);
                int OutEdges(V v, Span<(V Target, W Cost)> edges) { Row(v).ToArray().CopyTo(edges); return Row(v).Count; }
                """),
            Shape.OwnMappedCells => ("(V To, W Length)", "(to, weight)", """
                IReadOnlyList<(V To, W Length)> OutEdges(V v) => Row(v);
                static int IndexOf(V vertex) => ToIndex(vertex);
                V VertexAt(int index) => ToVertex(index);
                """),
            _ => ("KeyValuePair<V, W>", "new KeyValuePair<V, W>(to, weight)", """
                IEnumerable<KeyValuePair<V, W>> OutEdges(V v) => Row(v);
                IEnumerable<V> Vertices => Enumerable.Range(0, rows.Length).Select(ToVertex);
                """),
        };
        return $$"""
            List<{{element}}>[] rows = null!;
            {{(variant.Shape == Shape.OwnHashedStrings ? "" : "int VertexCount => rows.Length;")}}
            List<{{element}}> Row(V v) => rows[ToIndex(v)];
            {{members}}
            public static G Make(int count, (int From, int To, object Weight)[] edges)
            {
                var graph = new G { rows = Enumerable.Range(0, count).Select(_ => new List<{{element}}>()).ToArray() };
                foreach (var edge in edges)
                {
                    var (to, weight) = (ToVertex(edge.To), (W)edge.Weight);
                    graph.rows[edge.From].Add({{make}});
                    to = ToVertex(edge.From);
                    if ({{(variant.IsDirected ? "count < 0" : "edge.From != edge.To")}}) graph.rows[edge.To].Add({{make}});
                }

                return graph;
            }
            """;
    }

    private static string Visitors(Variant variant) => string.Concat(
        Visitor("struct", "BreadthFirstSpy", "BreadthFirstSearch", "int distance", QueueHooks, JoiningHooks),
        Visitor("class", "DepthFirstSpy", "DepthFirstSearch", "int time", DepthFirstVertexHooks, DepthFirstEdgeHooks),
        Visitor("struct", "BestFirstSpy", "Dijkstra AStar Prim", "D distance", QueueHooks, RelaxingHooks),
        Visitor("struct", "BellmanFordSpy", "BellmanFord", "D distance", "", RelaxingHooks),
        Visitor("struct", "KruskalSpy", "Kruskal", null, "", JoiningHooks),
        $$"""
        [GraphVisitor(typeof(G), GraphAlgorithm.All)]
        public struct Reweigher
        {
            public W WeightOf(V source, V target) => Mix(G.ToIndex(source), G.ToIndex(target));
            static W Mix(int from, int to) => {{(variant.Weight == typeof(TimeSpan) ? "new W" : "(W)")}}((3 * from * to + from + to) % 7);
        }
        """);

    private static string Visitor(string kind, string name, string algorithms, string? value, string vertexHooks, string edgeHooks)
    {
        string[] values = value is null ? [] : [value];
        var vertex = vertexHooks.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(hook => VertexHook(hook, values));
        var edge = edgeHooks.Split(' ').Select(hook => EdgeHook(hook, values));
        return $$"""
            [GraphVisitor(typeof(G), {{string.Join(" | ", algorithms.Split(' ').Select(algorithm => "GraphAlgorithm." + algorithm))}})]
            public {{kind}} {{name}}
            {
                public Log Log;
                public {{name}}(Log log) => Log = log;
                {{string.Join("\n", vertex.Concat(edge))}}
            }

            """;
    }

    private static string VertexHook(string hook, string[] values)
    {
        var bound = hook == "InitializeVertex" ? [] : values;
        return Hook(hook, ["V vertex", .. bound], "G.ToIndex(vertex), -1", logged: bound);
    }

    // The parameters come in another order than they are logged in, since they are bound by name.
    private static string EdgeHook(string hook, string[] values)
    {
        string[] improved = hook == "EdgeRelaxed" ? ["D newDistance"] : [];
        string[] parameters = ["V source", "V target", .. values, "int id", "W weight", .. improved];
        return Hook(hook, parameters, "G.ToIndex(source), G.ToIndex(target)", logged: ["W weight", "int id", .. values, .. improved]);
    }

    private static string Hook(string hook, string[] parameters, string ends, string[] logged)
    {
        var names = string.Join(", ", logged.Select(parameter => parameter.Split(' ')[1]));
        return $"public VisitAction {hook}({string.Join(", ", parameters)}) => Log(\"{hook}\", {ends}, new object[] {{ {names} }});";
    }
}
