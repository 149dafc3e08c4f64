namespace GraphGen.Tests.Flows;

public enum GraphKind
{
    Stored,
    StoredUndirected,
    StoredHashed,
    Own,
    OwnUndirected,
    Mutable,
    MutableUndirected,
}

/// <summary>A random graph of some kind, with each of its edges once, as the graph names it.</summary>
internal sealed record Drawn(IGraph<int, long, long> Graph, int VertexCount, Edge<int, long>[] Edges, bool IsDirected)
{
    public static TheoryData<GraphKind> Kinds => [.. Enum.GetValues<GraphKind>()];

    /// <summary>Runs a check with many seeds, and names the one that fails.</summary>
    public static void ForSeeds(int count, Action<Random> check) =>
        Assert.All(Enumerable.Range(0, count), seed => check(new Random(seed)));

    /// <summary>Drawn with replacement, so small graphs are full of self-loops, and of parallel and opposite edges.</summary>
    public static (int Source, int Target, TWeight Weight)[] Arcs<TWeight>(Random random, int vertexCount, Func<TWeight> weight) =>
    [
        .. Enumerable.Range(0, random.Next(vertexCount * random.Next(2, 7)))
            .Select(_ => (random.Next(vertexCount), random.Next(vertexCount), weight())),
    ];

    public static TGraph Fill<TGraph, TWeight>(
        IGraphBuilder<TGraph, int, TWeight> builder, int vertexCount, IEnumerable<(int Source, int Target, TWeight Weight)> arcs)
    {
        for (var vertex = vertexCount - 1; vertex >= 0; vertex--)
        {
            builder.AddVertex(vertex);
        }

        foreach (var (source, target, weight) in arcs)
        {
            builder.AddEdge(source, target, weight);
        }

        return builder.Build();
    }

    public static bool HasDirection(GraphKind kind) =>
        kind is not (GraphKind.StoredUndirected or GraphKind.OwnUndirected or GraphKind.MutableUndirected);

    public static Drawn Of(GraphKind kind, int vertexCount, (int Source, int Target, long Weight)[] arcs)
    {
        var isDirected = HasDirection(kind);
        if (kind == GraphKind.Mutable)
        {
            var mutable = new MutablePipes();
            Edit(vertexCount, arcs, mutable.AddEdge, mutable.RemoveVertex);
            return new(mutable, vertexCount, mutable.Edges.ToArray(), isDirected);
        }

        if (kind == GraphKind.MutableUndirected)
        {
            var mutable = new MutableTwoWayPipes();
            Edit(vertexCount, arcs, mutable.AddEdge, mutable.RemoveVertex);
            return new(mutable, vertexCount, mutable.Edges.ToArray(), isDirected);
        }

        if (kind is GraphKind.Own or GraphKind.OwnUndirected)
        {
            return Own(vertexCount, arcs, isDirected);
        }

        IGraph<int, long, long> graph = kind switch
        {
            GraphKind.Stored => Fill(new Pipes.Builder(), vertexCount, arcs),
            GraphKind.StoredHashed => Fill(new HashedPipes.Builder(), vertexCount, arcs),
            _ => Fill(new TwoWayPipes.Builder(), vertexCount, arcs),
        };
        var edges = arcs.Select((arc, id) => new Edge<int, long>(arc.Source, arc.Target, arc.Weight, id));
        return new(graph, vertexCount, [.. edges], isDirected);
    }

    public static Drawn Of(ArcList list) =>
        Of(GraphKind.Stored, list.VertexCount, [.. list.Arcs.Select(arc => (arc.Source, arc.Target, (long)arc.Weight))]);

    /// <summary>A hub that is removed at the end leaves gaps among the ids, and every row out of order.</summary>
    private static void Edit(
        int vertexCount, (int Source, int Target, long Weight)[] arcs, Func<int, int, long, int> addEdge, Func<int, bool> removeVertex)
    {
        var spokes = Enumerable.Range(0, vertexCount).Select(vertex => (vertex, -1, 1L));
        foreach (var (source, target, weight) in spokes.Concat(arcs))
        {
            addEdge(source, target, weight);
        }

        removeVertex(-1);
    }

    private static Drawn Own(int vertexCount, (int Source, int Target, long Weight)[] arcs, bool isDirected)
    {
        var rows = Enumerable.Range(0, vertexCount).Select(_ => new List<(int, long)>()).ToArray();
        var edges = new List<Edge<int, long>>();
        foreach (var (source, target, weight) in arcs)
        {
            edges.Add(new(source, target, weight, rows[source].Count));
            rows[source].Add((target, weight));
            if (!isDirected && source != target)
            {
                rows[target].Add((source, weight));
            }
        }

        return new(isDirected ? new OwnPipes(rows) : new OwnTwoWayPipes(rows), vertexCount, [.. edges], isDirected);
    }
}
