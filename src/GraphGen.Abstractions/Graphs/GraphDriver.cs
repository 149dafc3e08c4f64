namespace GraphGen.Runtime;

/// <summary>
/// The way from the library into one graph class's generated code. Each class has one, which holds no state and is given the graph.
/// Compiled libraries derive from it, so it gains only virtual members. Each family of algorithms declares its loops in a part of its own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class GraphDriver<TVertex, TWeight, TDistance>
{
    private const int RowsBetweenCancellations = 64;

    private protected GraphDriver(GraphTraits traits, GraphAlgorithm algorithms) => (Traits, Algorithms) = (traits, algorithms);

    /// <summary>Whether its vertex maps are those of a grid.</summary>
    public virtual bool IsGrid => false;

    /// <summary>Whether its loops read in-edges in place, although it has no rows.</summary>
    public virtual bool HasInEdges => false;

    internal GraphTraits Traits { get; }

    /// <summary>The algorithms that the class asked for.</summary>
    internal GraphAlgorithm Algorithms { get; }

    internal abstract DistanceScale<TDistance> Scale { get; }

    public virtual StoredGraph<TVertex, TWeight>? StorageOf(object graph) => null;

    public virtual VertexMap<TVertex> VerticesOf(object graph, CallScope scope) => Stored(graph).VertexMap;

    public virtual VertexMap<TVertex> AllVerticesOf(object graph, CallScope scope) => VerticesOf(graph, scope);

    /// <summary>A number that changes when the indices of an earlier map may no longer mean the same vertices.</summary>
    public virtual long LayoutOf(object graph) => 0;

    /// <summary>The length of a path that is one edge longer. A class with an algebra overrides it.</summary>
    public virtual TDistance Extend(TDistance distance, TWeight weight) =>
        Arithmetic<TDistance>.Add(distance, Arithmetic<TDistance>.From(weight));

    /// <summary>Appends the arcs of the vertices from <paramref name="first"/> up to <paramref name="limit"/>.</summary>
    public virtual void ReadRows(
        object graph, int first, int limit, GrowingList<IndexedEdge<TWeight>> arcs, VertexMap<TVertex> vertices, Workspace workspace)
    {
        var rows = Stored(graph).Outgoing;
        for (var source = first; source < limit; source++)
        {
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                arcs.Add(rows.EdgeAt(source, arc));
            }
        }
    }

    /// <summary>
    /// The whole graph as compressed rows: a stored graph's own, or else a copy in the workspace, which is valid until the next one.
    /// An undirected edge is in the rows of both its ends, and a self-loop in one.
    /// </summary>
    public Rows<TWeight> RowsOf(object graph, VertexMap<TVertex> allVertices, Workspace workspace)
    {
        if (StorageOf(graph) is { } storage)
        {
            return storage.Outgoing;
        }

        var copy = workspace.Get<RowCopy<TWeight>>();
        copy.Arcs.Clear();
        for (int first = 0, limit; first < allVertices.Count; first = limit)
        {
            workspace.Token.ThrowIfCancellationRequested();
            limit = first + Math.Min(RowsBetweenCancellations, allVertices.Count - first);
            ReadRows(graph, first, limit, copy.Arcs, allVertices, workspace);
        }

        return copy.Rows.Fill(allVertices.Count, copy.Arcs.AsSpan(), weighted: true, mirrored: false);
    }

    /// <summary>For a loop that the class has no code for, although its traits and its algorithms allow it.</summary>
    private static NotSupportedException NotGenerated(object graph) =>
        new($"'{graph.GetType().Name}' was compiled by an earlier GraphGen, which wrote no code for this call. Rebuild its project.");

    private StoredGraph<TVertex, TWeight> Stored(object graph) => StorageOf(graph) ?? throw NotGenerated(graph);
}

/// <summary>The class that generated drivers derive from. It knows the struct that orders their distances.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class GraphDriver<TVertex, TWeight, TDistance, TScale> : GraphDriver<TVertex, TWeight, TDistance>
    where TScale : struct, IScale<TDistance>
{
#pragma warning disable RS0022 // This is the one way to derive from the base class, which has no protected member to expose.
    protected GraphDriver(GraphTraits traits, GraphAlgorithm algorithms)
        : base(traits, algorithms)
    {
    }
#pragma warning restore RS0022

    internal sealed override DistanceScale<TDistance> Scale => DistanceScale<TDistance>.Of<TScale>();
}
