using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The vertices of each level as a doubly linked list, so that one moves to another level in constant time.</summary>
internal sealed class LevelLists
{
    public const int End = -1;

    private int[] firsts = [];
    private (int Previous, int Next)[] links = [];

    public void Reset(int vertexCount, int levelCount)
    {
        Arrays.Ensure(ref firsts, levelCount);
        Arrays.Ensure(ref links, vertexCount);
        Clear(0, levelCount);
    }

    public void Clear(int level, int count) => firsts.AsSpan(level, count).Fill(End);

    [MethodImpl(Jit.Inline)]
    public int First(int level) => FastArray.Of(firsts)[level];

    [MethodImpl(Jit.Inline)]
    public int Next(int vertex) => FastArray.Of(links)[vertex].Next;

    [MethodImpl(Jit.Inline)]
    public void Add(int vertex, int level)
    {
        ref var first = ref FastArray.Of(firsts)[level];
        FastArray.Of(links)[vertex] = (End, first);
        if (first != End)
        {
            FastArray.Of(links)[first].Previous = vertex;
        }

        first = vertex;
    }

    [MethodImpl(Jit.Inline)]
    public void Remove(int vertex, int level)
    {
        var (previous, next) = FastArray.Of(links)[vertex];
        (previous == End ? ref FastArray.Of(firsts)[level] : ref FastArray.Of(links)[previous].Next) = next;
        if (next != End)
        {
            FastArray.Of(links)[next].Previous = previous;
        }
    }
}
