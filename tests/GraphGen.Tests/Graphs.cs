using System.Globalization;

namespace GraphGen.Tests;

[GraphAlgorithms(Weight = typeof(int))]
internal sealed partial class IntGraph
{
    /// <summary>By vertex; without them every estimate is 0.</summary>
    public int[]? Estimates { get; set; }

    public static IntGraph Of(string edges, int? vertexCount = null) =>
        Notation.Parse(edges, vertexCount is { } count ? new Builder(count) : new Builder());

    private int Estimate(int from, int to) => from == to ? 0 : Estimates?[from] ?? 0;
}

[GraphAlgorithms(Weight = typeof(int), Distance = typeof(long))]
internal sealed partial class WideGraph;

[GraphAlgorithms(Weight = typeof(int), Directed = false, Heap = HeapKind.Radix)]
internal sealed partial class UndirectedGraph
{
    public static UndirectedGraph Of(string edges) => Notation.Parse(edges, new Builder());
}

[GraphAlgorithms(Weight = typeof(double))]
internal sealed partial class DoubleGraph
{
    public static DoubleGraph Of(string edges) => Notation.Parse(edges, new Builder());
}

[GraphAlgorithms(Weight = typeof(double), Directed = false, Heap = HeapKind.Radix)]
internal sealed partial class UndirectedDoubleGraph;

[GraphAlgorithms(Weight = typeof(decimal))]
internal sealed partial class DecimalGraph;

[GraphAlgorithms(Vertex = typeof(string))]
internal sealed partial class NameGraph;

[GraphAlgorithms(Indexing = VertexIndexing.Hashed)]
internal sealed partial class SparseGraph;

[GraphAlgorithms(Mutable = true, Weight = typeof(int))]
internal sealed partial class Network
{
    public static Network Of(string edges) => Notation.Parse(edges, new Network());

    public static Network Of(ArcList arcs)
    {
        var graph = new Network();
        for (var vertex = 0; vertex < arcs.VertexCount; vertex++)
        {
            graph.AddVertex(vertex);
        }

        return arcs.Into(graph);
    }

    private static int Estimate(int from, int to) => from == to ? 0 : -1;
}

/// <summary>Passes each examined vertex to a function.</summary>
[GraphVisitor(typeof(IntGraph), GraphAlgorithm.Dijkstra | GraphAlgorithm.AStar | GraphAlgorithm.BreadthFirstSearch)]
[GraphVisitor(typeof(ListGraph), GraphAlgorithm.Dijkstra | GraphAlgorithm.BreadthFirstSearch)]
[GraphVisitor(typeof(Network), GraphAlgorithm.Dijkstra | GraphAlgorithm.BreadthFirstSearch)]
internal sealed class OnExamine(Func<int, VisitAction> decide)
{
    public static OnExamine StopAt(int last) => new(vertex => vertex == last ? VisitAction.Stop : VisitAction.Continue);

    public VisitAction ExamineVertex(int vertex) => decide(vertex);
}

/// <summary>A graph of the user's own that tests can change, and whose reads they can count.</summary>
[GraphAlgorithms]
internal sealed partial class ListGraph(int vertexCount)
{
    public List<(int Target, double Weight)>[] Rows { get; } = [.. Enumerable.Range(0, vertexCount).Select(_ => new List<(int, double)>())];

    public int Reads { get; set; }

    public int VertexCount { get; set; } = vertexCount;

    public static ListGraph Of(string edges)
    {
        var stored = DoubleGraph.Of(edges);
        var graph = new ListGraph(stored.VertexCount);
        foreach (var (source, target, weight) in stored.Edges)
        {
            graph.Rows[source].Add((target, weight));
        }

        return graph;
    }

    public static ListGraph Of(ArcList arcs)
    {
        var graph = new ListGraph(arcs.VertexCount);
        foreach (var (source, target, weight) in arcs.Arcs)
        {
            graph.Rows[source].Add((target, weight));
        }

        return graph;
    }

    private static double Estimate(int from, int to) => from == to ? 0 : -1;

    private List<(int Target, double Weight)> OutEdges(int vertex)
    {
        Reads++;
        return Rows[vertex];
    }
}

internal static class Notation
{
    /// <summary>Reads edges written as <c>0&gt;1:4</c>, or <c>0-1:4</c> for an undirected one. The weight may be left out.</summary>
    public static TGraph Parse<TGraph, TWeight>(string edges, IGraphBuilder<TGraph, int, TWeight> builder)
        where TWeight : IParsable<TWeight>
    {
        foreach (var edge in edges.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(edge => (edge + ":1").Split(':')))
        {
            var ends = edge[0].Split('>', '-');
            builder.AddEdge(ArcList.Number(ends[0]), ArcList.Number(ends[1]), TWeight.Parse(edge[1], CultureInfo.InvariantCulture));
        }

        return builder.Build();
    }

    /// <summary>The distances by vertex, with x for an unreached one.</summary>
    public static string Spell<TWeight, TDistance>(this PathTree<int, TWeight, TDistance> tree) =>
        Spell(tree.Distances.Length, tree.IsReached, tree.DistanceTo);

    public static string Spell<TWeight, TDistance>(this AllPairs<int, TWeight, TDistance> table, int vertexCount) =>
        Spell(vertexCount, vertex => table.IsReachable(0, vertex), vertex => table.Distance(0, vertex));

    public static void AssertRotationOf(IEnumerable<int> cycle, params int[] expected) =>
        Assert.Equal(expected, cycle.SkipWhile(vertex => vertex != expected[0]).Concat(cycle.TakeWhile(vertex => vertex != expected[0])));

    private static string Spell<TDistance>(int count, Func<int, bool> isReached, Func<int, TDistance> distance)
    {
        string? Word(int vertex) => isReached(vertex) ? Convert.ToString(distance(vertex), CultureInfo.InvariantCulture) : "x";
        return string.Join(", ", Enumerable.Range(0, count).Select(Word));
    }
}
