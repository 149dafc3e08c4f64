namespace GraphGen.Runtime;

/// <summary>A graph of any kind, as the library's algorithms read it.</summary>
internal readonly struct GraphView<TVertex, TWeight, TDistance>(object graph, GraphDriver<TVertex, TWeight, TDistance> driver)
{
    public object Graph { get; } = graph;

    public GraphDriver<TVertex, TWeight, TDistance> Driver { get; } = driver;

    public bool IsDirected => Has(GraphTraits.Direction);

    /// <summary>The storage of a graph that never changes, whose rows a result may therefore keep; null for any other.</summary>
    public StoredGraph<TVertex, TWeight>? Storage => Driver.StorageOf(Graph);

    public bool Has(GraphTraits trait) => (Driver.Traits & trait) == trait;

    /// <summary>The map for a search from some vertices. In a hashed graph it starts empty, and grows as rows are read.</summary>
    public VertexMap<TVertex> Vertices(CallScope call) => Driver.VerticesOf(Graph, call);

    /// <summary>The map of every vertex, for a call that needs <see cref="GraphTraits.Vertices"/>.</summary>
    public VertexMap<TVertex> AllVertices(CallScope call) => Driver.AllVerticesOf(Graph, call);

    /// <summary>The map for a search along in-edges. A graph that has none must be copied whole.</summary>
    public VertexMap<TVertex> VerticesBackward(CallScope call) => Driver.HasInEdges ? Vertices(call) : AllVertices(call);

    /// <summary>Appends the arcs that leave one vertex, read in place.</summary>
    public void ReadRow(int vertex, GrowingList<IndexedEdge<TWeight>> arcs, VertexMap<TVertex> vertices, Workspace workspace) =>
        Driver.ReadRows(Graph, vertex, vertex + 1, arcs, vertices, workspace);

    /// <inheritdoc cref="GraphDriver{TVertex, TWeight, TDistance}.RowsOf"/>
    public Rows<TWeight> Rows(VertexMap<TVertex> allVertices, Workspace workspace) => Driver.RowsOf(Graph, allVertices, workspace);

    /// <summary>The transpose of what <see cref="Rows"/> returned, in which a vertex's row lists the sources of its edges.</summary>
    public Rows<TWeight> InRows(Rows<TWeight> rows, Workspace workspace) => Storage?.Incoming ?? rows.Transposed(workspace);
}
