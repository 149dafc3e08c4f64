using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// An order in which two vertices compare in constant time, and one moves in amortized logarithmic time, after Dietz and Sleator.
/// The vertices form a ring with one more node, the origin. Their labels rise round the ring, and wrap on purpose.
/// </summary>
internal sealed class VertexLine
{
    private readonly ulong[] labels;
    private readonly int[] next;
    private readonly int[] previous;
    private readonly int origin;

    public VertexLine(int[] order)
    {
        origin = order.Length;
        (labels, next, previous) = (new ulong[origin + 1], new int[origin + 1], new int[origin + 1]);
        var (last, gap) = (origin, ulong.MaxValue / (ulong)labels.Length);
        foreach (var vertex in order)
        {
            labels[vertex] = labels[last] + gap;
            Link(last, vertex);
            last = vertex;
        }

        Link(last, origin);
    }

    /// <summary>A number that is lower for an earlier vertex. Any move may change it.</summary>
    [MethodImpl(Jit.Inline)]
    public ulong RankOf(int vertex) => labels[vertex] - labels[origin];

    public void MoveBefore(int vertex, int anchor)
    {
        Link(previous[vertex], next[vertex]);
        Insert(vertex, previous[anchor]);
    }

    public void MoveAfter(int vertex, int anchor)
    {
        Link(previous[vertex], next[vertex]);
        Insert(vertex, anchor);
    }

    private void Link(int first, int second) => (next[first], previous[second]) = (second, first);

    /// <summary>Spreads out the shortest run after the anchor whose labels span more than the square of its length.</summary>
    private void Insert(int vertex, int anchor)
    {
        var (length, end) = (1UL, next[anchor]);
        while (end != anchor && labels[end] - labels[anchor] <= length * length)
        {
            (length, end) = (length + 1, next[end]);
        }

        var gap = (end == anchor ? ulong.MaxValue : labels[end] - labels[anchor]) / (length + 1);
        Link(vertex, next[anchor]);
        Link(anchor, vertex);
        for (var node = vertex; node != end; node = next[node])
        {
            labels[node] = labels[previous[node]] + gap;
        }
    }
}
