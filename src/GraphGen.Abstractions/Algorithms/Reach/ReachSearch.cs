using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Looks for a path that passes no landmark, from both ends. Each side takes its parts in the order of the graph, toward the other,
/// so the search is over once they have passed each other, and not only when one has run out.
/// </summary>
internal sealed class ReachSearch
{
    private readonly Side ahead = new();
    private readonly Side behind = new();

    /// <summary>Runs in the thread's own scratch memory, which leaves the index free for other threads.</summary>
    public static bool Run(PartGraph parts, int from, int to)
    {
        var workspace = WorkspacePool.Rent(null);
        try
        {
            return workspace.Get<ReachSearch>().Meet(parts, from, to);
        }
        finally
        {
            workspace.Release();
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private bool Meet(PartGraph parts, int from, int to)
    {
        ahead.Start(parts.Count, from);
        behind.Start(parts.Count, to);
        var (source, target) = (parts.Nodes[from], parts.Nodes[to]);

        // The next part of each side. All that is before the first, or after the second, has been scanned if its side ever will.
        var (front, back) = (from, to);
        for (var lead = 0L; front < back;)
        {
            var isForward = lead <= 0;
            ref readonly var node = ref parts.Nodes[isForward ? front : back];
            if (!node.IsLandmark && (isForward ? node.MayReach(target) : source.MayReach(node)))
            {
                var row = isForward ? parts.TargetsOf(front) : parts.SourcesOf(back);
                var hasMet = isForward
                    ? node.SurelyReaches(target) || ahead.Offer(row, behind, front, back, parts.Nodes, flip: 0)
                    : source.SurelyReaches(node) || behind.Offer(row, ahead, front, back, parts.Nodes, flip: -1);
                if (hasMet)
                {
                    return true;
                }

                lead += isForward ? row.Length : -row.Length;
            }

            if (isForward ? !ahead.Waiting.TryPop(out _, out front) : !behind.Waiting.TryPop(out _, out back))
            {
                break;
            }

            // The other side often has the next turn, which gives this row time to arrive.
            FastArray.Of(parts.Neighbours).Prefetch(isForward ? parts.Nodes[front].FirstTarget : parts.Nodes[back].FirstSource);
        }

        return false;
    }

    private sealed class Side
    {
        private readonly GrowingList<int> foundList = new();
        private BitSet found = new([]);

        public ComparisonHeap<int, NumberScale, QuaternaryArity> Waiting { get; } = new();

        public void Start(int partCount, int end)
        {
            found.Clear(foundList.AsSpan());
            found = found.Grown(partCount);
            foundList.Clear().Add(end);
            found.Add(end);
            Waiting.Reset(0);
        }

        /// <summary>Queues the neighbours that lie between the two sides. A flip of -1 makes the latest come first.</summary>
        /// <returns>Whether the other side has found one.</returns>
        [MethodImpl(Jit.Inline)]
        public bool Offer(ReadOnlySpan<int> neighbours, Side other, int front, int back, PartNode[] nodes, int flip)
        {
            foreach (var part in neighbours)
            {
                if (other.found[part])
                {
                    return true;
                }

                if ((uint)(part - front) < (uint)(back - front) && !found[part])
                {
                    FastArray.Of(nodes).Prefetch(part);
                    foundList.Add(part);
                    found.Add(part);
                    Waiting.Push(part ^ flip, part);
                }
            }

            return false;
        }
    }
}
