using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// All that contraction decides, and so all that is saved: an order of the vertices, and the links of each. It has no lengths.
/// A vertex's rank is its place in the order. Each rank has two lists, of the links that leave it and of those that enter it.
/// A contracted vertex lists its links with higher ranks; the rest are the core, and list their links with each other.
/// </summary>
internal sealed class Outline(int[] order, int coreStart, int[] starts, Outline.Link[] links)
{
    /// <summary>The vertex of each rank.</summary>
    public int[] Order { get; } = order;

    /// <summary>How many vertices were contracted.</summary>
    public int CoreStart { get; } = coreStart;

    /// <summary>Where each list begins in <see cref="Links"/>, and at last where they all end.</summary>
    public int[] Starts { get; } = starts;

    /// <summary>The lists, each sorted by the other end.</summary>
    public Link[] Links { get; } = links;

    public static int Leaving(int rank) => 2 * rank;

    public static int Entering(int rank) => (2 * rank) + 1;

    /// <summary>The rank of each vertex, and -1 for one that the order lacks.</summary>
    [MethodImpl(Jit.HotLoop)]
    public static int[] RanksIn(int[] order)
    {
        var ranks = Arrays.Allocate<int>(order.Length);
        ranks.AsSpan().Fill(-1);
        for (var rank = 0; rank < order.Length; rank++)
        {
            if ((uint)order[rank] < (uint)ranks.Length)
            {
                ranks[order[rank]] = rank;
            }
        }

        return ranks;
    }

    /// <summary>The position in <see cref="Links"/> of a list's link with a rank; negative if it has none.</summary>
    [MethodImpl(Jit.Inline)]
    public int Find(int list, int other)
    {
        var (low, count) = (Starts[list], Starts[list + 1] - Starts[list]);
        for (; count > 1; count -= count >> 1)
        {
            // A mask in place of a branch that would be mispredicted half the time.
            low += (count >> 1) & -(Links[low + (count >> 1)].Other <= other ? 1 : 0);
        }

        return count > 0 && Links[low].Other == other ? low : -1;
    }

    /// <summary>An edge of the graph, or a shortcut for two links that meet at a lower rank.</summary>
    public readonly struct Link(int other, int via) : IComparable<Link>
    {
        /// <summary>The rank at the other end.</summary>
        public readonly int Other = other;

        /// <summary>The rank that a shortcut passes, or the complement of an edge's arc in the graph's rows.</summary>
        public readonly int Via = via;

        public int CompareTo(Link other) => Other.CompareTo(other.Other);
    }
}
