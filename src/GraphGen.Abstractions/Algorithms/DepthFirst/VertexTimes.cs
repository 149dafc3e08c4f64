namespace GraphGen.Runtime;

/// <summary>
/// What a depth-first search records of a vertex, in one cache line. <see cref="Finish"/> is 0 until the search leaves it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct VertexTimes(int discovery, int parent)
{
    public int Finish;

    internal readonly int Discovery = discovery;
    internal readonly int Parent = parent;
}
