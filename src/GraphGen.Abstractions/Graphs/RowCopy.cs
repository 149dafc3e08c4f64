namespace GraphGen.Runtime;

/// <summary>The temporary compressed rows of a graph that has none of its own.</summary>
internal sealed class RowCopy<TWeight>
{
    /// <summary>Every arc, as it was read.</summary>
    public GrowingList<IndexedEdge<TWeight>> Arcs { get; } = new();

    public Rows<TWeight> Rows { get; } = new();

    public Rows<TWeight> Transpose { get; } = new();
}
