namespace GraphGen.Runtime;

/// <summary>An edge between two vertex indices.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IndexedEdge<TWeight>(int source, int target, TWeight weight, int id)
{
    public readonly int Source = source;
    public readonly int Target = target;
    public readonly int Id = id;
    public readonly TWeight Weight = weight;

    /// <summary>Turns an arc that mirrors an edge, and so has the complement of its id, back into that edge.</summary>
    internal IndexedEdge<TWeight> AsAdded() => Id < 0 ? new(Target, Source, Weight, ~Id) : this;

    internal IndexedEdge<TWeight> Reversed() => new(Target, Source, Weight, Id);

    internal Edge<TVertex, TWeight> Between<TVertex>(VertexMap<TVertex> vertices) =>
        new(vertices.VertexAt(Source), vertices.VertexAt(Target), Weight, Id);
}
