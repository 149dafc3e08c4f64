using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The vertices that have excess, as a stack for each level. A bitmap lets a sweep skip 64 empty levels at once.</summary>
internal sealed class ActiveVertices
{
    public const int None = -1;

    private int[] tops = [];
    private int[] beneath = [];
    private ulong[] occupied = [];

    /// <summary>No vertex was added above this level since it was last set.</summary>
    public int Ceiling { get; set; }

    public void Reset(int vertexCount)
    {
        Arrays.Ensure(ref tops, vertexCount);
        Arrays.Ensure(ref beneath, vertexCount);
        Arrays.Ensure(ref occupied, (vertexCount >> 6) + 1);
        Array.Clear(occupied, 0, (vertexCount >> 6) + 1);
        tops.AsSpan(0, vertexCount).Fill(None);
        Ceiling = None;
    }

    [MethodImpl(Jit.Inline)]
    public void Add(int vertex, int level)
    {
        ref var top = ref FastArray.Of(tops)[level];
        FastArray.Of(beneath)[vertex] = top;
        top = vertex;
        FastArray.Of(occupied)[level >> 6] |= 1UL << level;
        Ceiling = Math.Max(Ceiling, level);
    }

    [MethodImpl(Jit.Inline)]
    public void Clear(int level)
    {
        FastArray.Of(tops)[level] = None;
        FastArray.Of(occupied)[level >> 6] &= ~(1UL << level);
    }

    /// <summary>Takes a vertex from the highest level that is not above the given one, and lowers that to it.</summary>
    [MethodImpl(Jit.Inline)]
    public int Take(ref int level)
    {
        while (level != None)
        {
            ref var top = ref FastArray.Of(tops)[level];
            if (top is not None and var vertex)
            {
                top = FastArray.Of(beneath)[vertex];
                return vertex;
            }

            level = Leave(level);
        }

        return None;
    }

    /// <summary>Notes that a level is empty, and finds the next below it that may not be.</summary>
    [MethodImpl(Jit.Inline)]
    private int Leave(int level)
    {
        var word = level >> 6;
        var below = (FastArray.Of(occupied)[word] &= ~(1UL << level)) & ((1UL << level) - 1);
        while (below == 0 && word > 0)
        {
            below = FastArray.Of(occupied)[--word];
        }

        return below == 0 ? None : (word << 6) + Bits.Highest(below);
    }
}
