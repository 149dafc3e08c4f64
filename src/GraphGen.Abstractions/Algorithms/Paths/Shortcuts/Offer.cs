namespace GraphGen.Runtime;

/// <summary>A distance that an arc offers to its target.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Offer<TDistance>
{
    public int Vertex;
    public int Arc;
    public TDistance Distance;
}
