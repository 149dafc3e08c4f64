using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>An edge of a mutable graph, as the row of one of its ends lists it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct MutableArc<TWeight>
{
    /// <summary>The slot of the vertex at the other end.</summary>
    public int Neighbour;

    /// <summary>The edge's id, or its complement in the row of its target.</summary>
    public int SignedId;
    public TWeight Weight;
}

/// <summary>Where a vertex's arcs lie in the pool.</summary>
internal struct PooledRow
{
    public int Start;
    public int Count;
    public int Capacity;
}

/// <summary>
/// The rows of a mutable graph, side by side in one array: a search reads them as it would compressed rows, and the collector sees
/// one object. Capacities are powers of two, and a block that a row leaves goes to the next row of that size.
/// </summary>
internal sealed class ArcPool<TWeight>
{
    public MutableArc<TWeight>[] Arcs = [];

    private const int SmallestRow = 4;

    /// <summary>For each power of two, one more than the start of a free block, whose first arc leads on in the same way.</summary>
    private readonly int[] freeBlocks = new int[32];
    private int used;

    /// <summary>Makes room for one more arc. This is the only step of an edit that can fail, so it comes first.</summary>
    [MethodImpl(Jit.Inline)]
    public void Reserve(ref PooledRow row)
    {
        if (row.Count == row.Capacity)
        {
            Move(ref row, Math.Max(checked(2 * row.Capacity), SmallestRow));
        }
    }

    /// <returns>The arc's place in its row.</returns>
    [MethodImpl(Jit.Inline)]
    public int Append(ref PooledRow row, int neighbour, int signedId, TWeight weight)
    {
        ref var arc = ref Arcs[row.Start + row.Count];
        (arc.Neighbour, arc.SignedId, arc.Weight) = (neighbour, signedId, weight);
        return row.Count++;
    }

    /// <summary>Fills a place with the row's last arc. A mostly empty row shrinks, so that no former hub keeps its memory.</summary>
    /// <returns>The signed id of the arc that moved there.</returns>
    public int RemoveAt(ref PooledRow row, int place)
    {
        var moved = Arcs[row.Start + place] = Arcs[row.Start + --row.Count];
        Arcs[row.Start + row.Count] = default;
        if (row.Capacity > SmallestRow && row.Count <= row.Capacity / 4)
        {
            Move(ref row, row.Capacity / 2);
        }

        return moved.SignedId;
    }

    public void Free(ref PooledRow row)
    {
        if (row.Capacity > 0)
        {
            ref var first = ref freeBlocks[Bits.Highest((ulong)row.Capacity)];
            Arcs.AsSpan(row.Start, row.Count).Clear();
            (Arcs[row.Start].Neighbour, first) = (first, row.Start + 1);
        }

        row = default;
    }

    public void Clear()
    {
        Array.Clear(Arcs, 0, used);
        Array.Clear(freeBlocks, 0, freeBlocks.Length);
        used = 0;
    }

    private void Move(ref PooledRow row, int capacity)
    {
        var (start, count) = (Take(capacity), row.Count);
        Arcs.AsSpan(row.Start, count).CopyTo(Arcs.AsSpan(start));
        Free(ref row);
        (row.Start, row.Count, row.Capacity) = (start, count, capacity);
    }

    private int Take(int capacity)
    {
        ref var first = ref freeBlocks[Bits.Highest((ulong)capacity)];
        if (first > 0)
        {
            var start = first - 1;
            first = Arcs[start].Neighbour;
            return start;
        }

        if (capacity > Arrays.MaxLength - used)
        {
            throw new InvalidOperationException("The graph has as many edges as it can hold.");
        }

        Arrays.Grow(ref Arcs, used + capacity);
        used += capacity;
        return used - capacity;
    }
}
