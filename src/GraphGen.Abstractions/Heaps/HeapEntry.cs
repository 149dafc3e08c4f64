namespace GraphGen.Runtime;

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct HeapEntry<TKey>(TKey key, int vertex)
{
    public readonly TKey Key = key;
    public readonly int Vertex = vertex;
}
