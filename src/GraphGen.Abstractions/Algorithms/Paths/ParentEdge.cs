namespace GraphGen.Runtime;

/// <summary>The edge by which a search reached a vertex.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ParentEdge<TWeight>(int parent, TWeight weight, int id)
{
    public readonly int Parent = parent;
    public readonly int Id = id;
    public readonly TWeight Weight = weight;
}
