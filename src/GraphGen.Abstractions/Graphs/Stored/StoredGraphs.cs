namespace GraphGen.Runtime;

/// <summary>The ways to a stored graph that need no builder. On a small graph, one would cost more than the first search.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StoredGraphs
{
    /// <summary>What every new instance of a class holds until its builder replaces it.</summary>
    public static StoredGraph<int, TWeight> EmptyDense<TWeight>(bool isDirected) =>
        isDirected ? Empty<int, TWeight>.DirectedDense : Empty<int, TWeight>.UndirectedDense;

    public static StoredGraph<TVertex, TWeight> EmptyHashed<TVertex, TWeight>(bool isDirected) =>
        isDirected ? Empty<TVertex, TWeight>.DirectedHashed : Empty<TVertex, TWeight>.UndirectedHashed;

    /// <returns>Null if an edge is not valid, for the builder to say why.</returns>
    public static StoredGraph<int, TWeight>? TryBuildDense<TWeight>((int Source, int Target, TWeight Weight)[]? edges, bool isDirected)
    {
        var rows = new Rows<TWeight>();
        return edges is not null && rows.TryFill(edges, mirrored: !isDirected)
            ? new(new DenseVertexMap().Reset(rows.VertexCount), rows, edges.Length, isDirected)
            : null;
    }

    private static class Empty<TVertex, TWeight>
    {
        public static readonly StoredGraph<int, TWeight> DirectedDense = new DenseGraphBuilder<TWeight>(true, true).Build();
        public static readonly StoredGraph<int, TWeight> UndirectedDense = new DenseGraphBuilder<TWeight>(false, true).Build();
        public static readonly StoredGraph<TVertex, TWeight> DirectedHashed = Hashed(isDirected: true);
        public static readonly StoredGraph<TVertex, TWeight> UndirectedHashed = Hashed(isDirected: false);

        private static StoredGraph<TVertex, TWeight> Hashed(bool isDirected) =>
            new HashedGraphBuilder<TVertex, TWeight>(isDirected, isWeighted: true).Build();
    }
}
