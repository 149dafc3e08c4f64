namespace GraphGen.Runtime;

/// <summary>The vertices that one of Johnson's searches has scanned.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScannedVertices
{
    private readonly BitSetStore store = new();

    public BitSet Empty(int vertexCount) => store.Empty(vertexCount);
}
