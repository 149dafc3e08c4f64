using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// The immutable storage behind a stored graph class. What it derives on first use is the same whichever thread gets there.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StoredGraph<TVertex, TWeight> : IItems<Edge<TVertex, TWeight>>
{
    private const int NotLookedFor = -2;

    private readonly bool isDirected;
    private Rows<TWeight>? incoming;
    private WeightSummary? weightSummary;
    private int negativeArc = NotLookedFor;
    private int missesOfIncoming;

    /// <summary>Held weakly: the list by id would be a quarter of the graph's memory, and no algorithm needs it.</summary>
    private WeakReference<EdgesById>? edgesById;

    internal StoredGraph(VertexMap<TVertex> vertices, Rows<TWeight> outgoing, int edgeCount, bool isDirected)
    {
        VertexMap = vertices;
        vertices.IsStored = true;
        Outgoing = outgoing;
        EdgeCount = edgeCount;
        this.isDirected = isDirected;
    }

    public VertexMap<TVertex> VertexMap { get; }

    public Rows<TWeight> Outgoing { get; }

    /// <summary>The transpose, built on first use. An undirected graph is its own.</summary>
    public Rows<TWeight> Incoming => isDirected ? Volatile.Read(ref incoming) ?? BuildIncoming() : Outgoing;

    public int EdgeCount { get; }

    public Sequence<TVertex> Vertices => new(null, VertexMap, 0, VertexMap.Count);

    public Sequence<Edge<TVertex, TWeight>> Edges => new(null, ById(), 0, EdgeCount);

    public Sequence<Edge<TVertex, TWeight>> OutEdges(TVertex vertex)
    {
        var row = VertexMap.IndexOf(vertex);
        return new(null, this, Outgoing.Offsets[row], Outgoing.Offsets[row + 1] - Outgoing.Offsets[row]);
    }

    /// <summary>Throws if any weight is a number below zero. The graph is searched for one only once.</summary>
    [MethodImpl(Jit.Inline)]
    public void RefuseNegativeWeights()
    {
        if (Summarize().FirstNegativeArc is >= 0 and var arc)
        {
            RefuseNegativeArc(arc);
        }
    }

    /// <summary>Whether a search fits a <see cref="SortedEntries{TKey}"/>, and no path comes near the largest distance.</summary>
    [MethodImpl(Jit.Inline)]
    public bool IsSmall(double largestDistance) =>
        Outgoing is { VertexCount: <= SortedEntries<int>.MostVertices, ArcCount: <= SortedEntries<int>.MostArcs }
        && Summarize().Max * Outgoing.VertexCount < largestDistance / 2;

    /// <summary>The same under an algebra.</summary>
    public void RefuseNegativeEdges(Predicate<TWeight> isNegative)
    {
        if (negativeArc == NotLookedFor)
        {
            negativeArc = Array.FindIndex(Outgoing.Weights, isNegative);
        }

        RefuseNegativeArc(negativeArc);
    }

    /// <summary>The typical and the largest weight, worked out on first use.</summary>
    [MethodImpl(Jit.Inline)]
    public WeightSummary Summarize() => weightSummary ??= WeightSummary.Of(Outgoing);

    /// <summary>For code from 0.1.0, whose function is the plain conversion.</summary>
    public WeightSummary Summarize(Func<TWeight, double> toDouble) => Summarize();

    Edge<TVertex, TWeight> IItems<Edge<TVertex, TWeight>>.ItemAt(int position) =>
        Outgoing.EdgeAt(Outgoing.SourceOf(position), position).Between(VertexMap);

    /// <summary>Writes each edge, as it was added, to the position of its id.</summary>
    internal void CopyEdgesTo(Span<IndexedEdge<TWeight>> edges)
    {
        for (var source = 0; source < Outgoing.VertexCount; source++)
        {
            for (var arc = Outgoing.Offsets[source]; arc < Outgoing.Offsets[source + 1]; arc++)
            {
                if (Outgoing.Ids[arc] >= 0)
                {
                    edges[Outgoing.Ids[arc]] = Outgoing.EdgeAt(source, arc);
                }
            }
        }
    }

    private void RefuseNegativeArc(int arc)
    {
        if (arc >= 0)
        {
            var (source, target, weight) = AsAdded(arc).Between(VertexMap);
            throw Errors.NegativeEdge(source, target, weight);
        }
    }

    /// <summary>The transpose, for a search that is only faster with it. It costs many searches, so the first gets null.</summary>
    internal Rows<TWeight>? IncomingIfEarned() =>
        !isDirected || Volatile.Read(ref incoming) is not null || Interlocked.Increment(ref missesOfIncoming) > 1 ? Incoming : null;

    private IndexedEdge<TWeight> AsAdded(int arc) =>
        new IndexedEdge<TWeight>(Outgoing.SourceOf(arc), Outgoing.Targets[arc], Outgoing.WeightOf(arc), Outgoing.Ids[arc]).AsAdded();

    private Rows<TWeight> BuildIncoming()
    {
        lock (Outgoing)
        {
            var rows = incoming ?? Outgoing.TransposeInto(new());
            Volatile.Write(ref incoming, rows);
            return rows;
        }
    }

    private EdgesById ById()
    {
        lock (Outgoing)
        {
            if (edgesById is null || !edgesById.TryGetTarget(out var edges))
            {
                edgesById = new(edges = new(this));
            }

            return edges;
        }
    }

    private sealed class EdgesById(StoredGraph<TVertex, TWeight> graph) : IItems<Edge<TVertex, TWeight>>
    {
        private int[]? arcs;

        public Edge<TVertex, TWeight> ItemAt(int position)
        {
            var arcOf = Volatile.Read(ref arcs) ?? FindArcs();
            return graph.AsAdded(arcOf[position]).Between(graph.VertexMap);
        }

        private int[] FindArcs()
        {
            var found = Arrays.Allocate<int>(graph.EdgeCount);
            var ids = graph.Outgoing.Ids;
            for (var arc = 0; arc < ids.Length; arc++)
            {
                found[Rows.EdgeId(ids[arc])] = arc;
            }

            Volatile.Write(ref arcs, found);
            return found;
        }
    }
}
