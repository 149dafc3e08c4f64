namespace GraphGen.Runtime;

/// <summary>Shows a list of edges between indices as edges between vertices.</summary>
internal sealed class EdgeItems<TVertex, TWeight> : IItems<Edge<TVertex, TWeight>>
{
    private VertexMap<TVertex> vertices = null!;

    public GrowingList<IndexedEdge<TWeight>> List { get; } = new();

    public void Reset(VertexMap<TVertex> map)
    {
        vertices = map;
        List.Clear();
    }

    public void CopyFrom(EdgeItems<TVertex, TWeight> other)
    {
        Reset(other.vertices);
        foreach (var edge in other.List.AsSpan())
        {
            List.Add(edge);
        }
    }

    public Sequence<Edge<TVertex, TWeight>> AsSequence(GraphResult owner) => new(owner, this, 0, List.Count);

    public Edge<TVertex, TWeight> ItemAt(int position) => List.Items[position].Between(vertices);
}
