using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// A priority queue for entries that are mostly few, or that come first when they are pushed. It keeps the leading ones
/// sorted, so that a pop compares nothing. The rest wait in a heap, which keeps a push logarithmic.
/// </summary>
internal sealed class ShortQueue<TKey, TOrder>
    where TOrder : struct, IOrder<TKey>
{
    private const int Capacity = 32;

    /// <summary>From the last to the first. None comes after an entry of <see cref="overflow"/>.</summary>
    private readonly HeapEntry<TKey>[] sorted = new HeapEntry<TKey>[Capacity];
    private readonly ComparisonHeap<TKey, TOrder, BinaryArity> overflow = new();
    private int count;

    public bool IsEmpty => count == 0 && overflow.IsEmpty;

    public void Reset(int vertexCount)
    {
        overflow.Reset(vertexCount);
        count = 0;
    }

    [MethodImpl(Jit.Inline)]
    public void Push(TKey key, int vertex)
    {
        if (count == Capacity || !(overflow.IsEmpty || overflow.WouldLead(key)))
        {
            PushToHeap(key, vertex);
            return;
        }

        var entries = FastArray.Of(sorted);
        var hole = count++;
        for (; hole > 0 && default(TOrder).Less(entries[hole - 1].Key, key); hole--)
        {
            entries[hole] = entries[hole - 1];
        }

        entries[hole] = new(key, vertex);
    }

    [MethodImpl(Jit.Inline)]
    public bool TryPop(out TKey key, out int vertex)
    {
        if (count == 0)
        {
            return overflow.TryPop(out key, out vertex);
        }

        var first = FastArray.Of(sorted)[--count];
        (key, vertex) = (first.Key, first.Vertex);
        return true;
    }

    [MethodImpl(Jit.HotLoop)]
    private void PushToHeap(TKey key, int vertex)
    {
        overflow.Push(key, vertex);
        if (count == Capacity)
        {
            while (count > 0)
            {
                var entry = sorted[--count];
                overflow.Push(entry.Key, entry.Vertex);
            }
        }
    }
}
