using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// An <see cref="Outline"/> with lengths, laid out for searches, which trust its indices. Only <see cref="HierarchyLayout{TDistance}"/>
/// makes one, and checks every link as it does.
/// </summary>
internal sealed class Hierarchy<TDistance>(int[] order, int[] ranks, int coreStart)
{
    /// <inheritdoc cref="Outline.Order"/>
    public int[] Order { get; } = order;

    /// <summary>The rank of each vertex.</summary>
    public int[] Ranks { get; } = ranks;

    /// <inheritdoc cref="Outline.CoreStart"/>
    public int CoreStart { get; } = coreStart;

    /// <summary>By rank, and one more that says where the last ends.</summary>
    public Row[] Rows { get; } = new Row[order.Length + 1];

    public LinkStep<TDistance>[] Steps { get; set; } = [];

    /// <summary>What each link stands for, in the outline's order.</summary>
    public Halves[] Links { get; set; } = [];

    /// <summary>The longest link, or the longest edge if that is longer.</summary>
    public TDistance Longest { get; set; } = default!;

    /// <summary>Whether a shortest path may come back to a vertex: a link adds nothing, or rounding may lose it.</summary>
    public bool MayLoop { get; set; }

    public int VertexCount => Order.Length;

    public bool HasCore => CoreStart < VertexCount;

    /// <summary>The steps for the links that leave a rank, or for those that enter it.</summary>
    [MethodImpl(Jit.Inline)]
    public (int First, int Limit) StepsOf(int rank, bool leaving)
    {
        var rows = FastArray.Of(Rows);
        return leaving ? (rows[rank].First, rows[rank].SharedLimit) : (rows[rank].FirstShared, rows[rank + 1].First);
    }

    /// <summary>The number of a link that a search took. Its place in its sorted list is how many others are lower.</summary>
    public int LinkOf(int rank, bool leaving, int other)
    {
        var link = Rows[rank].FirstLink + (leaving ? 0 : Rows[rank].SharedLimit - Rows[rank].First);
        var (first, limit) = StepsOf(rank, leaving);
        foreach (ref readonly var step in Steps.AsSpan(first, limit - first))
        {
            link += step.Other < other ? 1 : 0;
        }

        return link;
    }

    /// <summary>
    /// Whether searches that got no farther than two distances can have missed a path because a sum was too large.
    /// That sum was of both of them, or of one and a link, or of two links, for a shortcut that was then left out.
    /// </summary>
    public bool MayOverflow(TDistance forward, TDistance backward)
    {
        var twoLinks = Arithmetic<TDistance>.Add(Longest, Longest);
        return !Lengths<TDistance>.IsFinite(Arithmetic<TDistance>.Add(Arithmetic<TDistance>.Add(forward, backward), twoLinks));
    }

    /// <summary>
    /// A rank's steps lie in three runs: those that only leave it, those that run both ways at one length, and those that only enter it.
    /// Most roads run both ways, so this nearly halves what a search loads.
    /// </summary>
    public struct Row
    {
        public int First;
        public int FirstShared;
        public int SharedLimit;
        public int FirstLink;
    }

    /// <summary>
    /// A shortcut's two parts in the order of travel: each a lower link that is a shortcut too, or the complement of an edge's arc.
    /// A link that is an edge has that complement twice.
    /// </summary>
    public readonly struct Halves(int first, int second)
    {
        public readonly int First = first;
        public readonly int Second = second;

        public bool IsEdge => First == Second;

        /// <summary>The link as a part of something else, which skips a lookup where it is an edge.</summary>
        public int AsPart(int link) => IsEdge ? First : link;
    }
}
