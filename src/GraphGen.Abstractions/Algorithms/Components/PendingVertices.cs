namespace GraphGen.Runtime;

/// <summary>The stack of Tarjan's algorithm: the finished vertices whose component is not complete yet.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PendingVertices
{
    private int[] stack = [];

    public int[] RoomFor(int vertexCount)
    {
        Arrays.Ensure(ref stack, vertexCount);
        return stack;
    }
}
