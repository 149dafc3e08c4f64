namespace GraphGen.Runtime;

/// <summary>Vertices that are their own index.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DenseVertexMap() : VertexMap<int>(isDense: true)
{
    public DenseVertexMap Reset(int vertexCount)
    {
        Count = Errors.CheckCount(vertexCount, "VertexCount");
        return this;
    }

    public override int VertexAt(int index) => index;

    private protected override int Lookup(int vertex) => vertex < Count ? vertex : -1;

    private protected override string WhyUnknown(int vertex) => Count == 0 ? ", which is empty" : $", whose vertices are 0 to {Count - 1}";
}
