using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A first-in, first-out queue that a vertex may join many times, but is in at most once.</summary>
internal sealed class VertexQueue
{
    private int[] ring = [];
    private bool[] isWaiting = [];
    private int size;
    private int head;
    private int tail;

    public int Count { get; private set; }

    public void Reset(int vertexCount)
    {
        Arrays.Ensure(ref ring, vertexCount);
        Arrays.Ensure(ref isWaiting, vertexCount);
        Array.Clear(isWaiting, 0, vertexCount);
        (size, head, tail, Count) = (vertexCount, 0, 0, 0);
    }

    [MethodImpl(Jit.Inline)]
    public void Add(int vertex)
    {
        if (!isWaiting[vertex])
        {
            isWaiting[vertex] = true;
            ring[tail] = vertex;
            tail = tail + 1 == size ? 0 : tail + 1;
            Count++;
        }
    }

    [MethodImpl(Jit.Inline)]
    public int Take()
    {
        var vertex = ring[head];
        head = head + 1 == size ? 0 : head + 1;
        isWaiting[vertex] = false;
        Count--;
        return vertex;
    }
}
