using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Breadth-first search of a stored graph that no visitor watches. A bit set answers "seen?" from the cache.
/// When a level has a large share of the remaining edges, the unseen vertices look for a parent in it instead,
/// and each stops at the first that it finds (Beamer's direction optimization).
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LevelSearch
{
    /// <summary>A level is scanned from the other side if it has this share of the work left, so those scans stay linear in total.</summary>
    private const int BottomUpShare = 10;

    /// <summary>Empty between searches, so that one which reaches little costs little.</summary>
    private BitSet seen = new([]);
    private bool isDirty;

    [MethodImpl(Jit.HotLoop)]
    public static void Run<TVertex, TWeight>(PathSearch<TVertex, TWeight, int> search, StoredGraph<TVertex, TWeight> graph, Workspace workspace)
    {
        var rows = graph.Outgoing;
        var state = workspace.Get<LevelSearch>();
        var seen = state.Begin(rows.VertexCount);
        var queue = search.Seen;
        var parentArcs = search.RecordArcs(rows);
        var arcQueue = workspace.Array<int>(rows.VertexCount + 1);
        var (head, tail) = (0, search.SeenCount);
        foreach (var source in queue.AsSpan(0, tail))
        {
            seen.Add(source);
        }

        var levelEnds = workspace.Get<GrowingList<int>>().Clear();
        levelEnds.Reserve(rows.VertexCount + 1);
        while (head < tail)
        {
            var levelEnd = tail;
            levelEnds.Add(levelEnd);
            if (IsWide(rows, queue.AsSpan(head, tail - head), unseen: rows.VertexCount - tail))
            {
                search.Links.Transpose = graph.Incoming;
                tail = BottomUp(graph.Incoming, seen, queue, arcQueue, tail);
            }
            else
            {
                tail = TopDown(rows, seen, queue, arcQueue, head, tail);
            }

            head = levelEnd;
        }

        Record(queue, arcQueue, levelEnds.AsSpan(), search.Distances, parentArcs);
        seen.Clear(queue.AsSpan(0, tail));
        state.isDirty = false;
        search.End(tail, SearchOutcome.BreadthFirst(tail, tail, wasStopped: false, foundTarget: false));
    }

    /// <summary>Whether a level's edges are a large share of what a scan of all unseen vertices may cost.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsWide(Rows rows, ReadOnlySpan<int> level, int unseen)
    {
        var threshold = ((long)unseen * (rows.ArcCount + (long)rows.VertexCount) / rows.VertexCount / BottomUpShare) + (rows.VertexCount / 64);
        return (long)level.Length * rows.MaxDegree > threshold && HasMoreArcsThan(rows, level, threshold);
    }

    /// <summary>Appends the unseen neighbours of a level, with the arcs that lead to them.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static int TopDown(Rows rows, BitSet seen, int[] queueArray, int[] arcArray, int head, int tail)
    {
        var (offsets, targets) = (FastArray.Of(rows.Offsets), FastArray.Of(rows.Targets));
        var (queue, arcQueue) = (FastArray.Of(queueArray), FastArray.Of(arcArray));
        var words = FastArray.Of(seen.Words);

        // Whether a neighbour is new follows a pattern where nearly all rows are equally long, as in a lattice.
        // Elsewhere the branch would be mispredicted, so every neighbour is written and only a new one counted.
        var isRegular = rows.ArcCount > 0.95 * rows.MaxDegree * rows.VertexCount;
        for (var levelEnd = tail; head < levelEnd; head++)
        {
            if (head + 32 < tail)
            {
                offsets.Prefetch(queue[head + 32]);
                offsets.Prefetch(queue[head + 32] + 1);
                Rows.PrefetchRow(offsets, targets, queue[head + 16]);
            }

            var u = queue[head];
            for (int arc = offsets[u], end = offsets[u + 1]; arc < end; arc++)
            {
                var v = targets[arc];
                if (!isRegular)
                {
                    var word = words[v >> 6];
                    words[v >> 6] = word | (1UL << v);
                    queue[tail] = v;
                    arcQueue[tail] = arc;
                    tail += (int)(~word >> v) & 1;
                }
                else if (!seen[v])
                {
                    seen.Add(v);
                    queue[tail] = v;
                    arcQueue[tail++] = arc;
                }
            }
        }

        return tail;
    }

    /// <summary>Appends the unseen vertices that have a seen in-neighbour. Any such neighbour is in the last level, or they would be seen already.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static int BottomUp(Rows incoming, BitSet seen, int[] queueArray, int[] arcArray, int tail)
    {
        var (offsets, sources) = (FastArray.Of(incoming.Offsets), FastArray.Of(incoming.Targets));
        var (queue, arcQueue) = (FastArray.Of(queueArray), FastArray.Of(arcArray));
        var (levelStart, vertexCount) = (tail, incoming.VertexCount);
        for (var word = 0; word <= (vertexCount - 1) >> 6; word++)
        {
            for (var unseen = ~seen.Words[word]; unseen != 0 && (word << 6) + Bits.Lowest(unseen) is var v && v < vertexCount; unseen &= unseen - 1)
            {
                for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++)
                {
                    if (seen[sources[arc]])
                    {
                        queue[tail] = v;
                        arcQueue[tail++] = ~arc;
                        break;
                    }
                }
            }
        }

        for (var position = levelStart; position < tail; position++)
        {
            seen.Add(queue[position]);
        }

        return tail;
    }

    [MethodImpl(Jit.HotLoop)]
    private static bool HasMoreArcsThan(Rows rows, ReadOnlySpan<int> level, long count)
    {
        var offsets = FastArray.Of(rows.Offsets);
        for (var i = 0; i < level.Length && count >= 0; i++)
        {
            count -= offsets[level[i] + 1] - offsets[level[i]];
        }

        return count < 0;
    }

    /// <summary>Writes the answers in a loop of their own, where the scattered stores overlap, and do not evict the pages that the search reads.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static void Record(int[] queueArray, int[] arcArray, ReadOnlySpan<int> levelEnds, int[] distanceArray, int[] parentArray)
    {
        var (queue, arcQueue) = (FastArray.Of(queueArray), FastArray.Of(arcArray));
        var (distances, parentArcs) = (FastArray.Of(distanceArray), FastArray.Of(parentArray));
        var last = levelEnds.IsEmpty ? 0 : levelEnds[levelEnds.Length - 1] - 1;
        for (var depth = 1; depth < levelEnds.Length; depth++)
        {
            for (int position = levelEnds[depth - 1], end = levelEnds[depth]; position < end; position++)
            {
                var ahead = queue[Math.Min(position + 16, last)];
                distances.Prefetch(ahead);
                parentArcs.Prefetch(ahead);
                distances[queue[position]] = depth;
                parentArcs[queue[position]] = arcQueue[position];
            }
        }
    }

    private BitSet Begin(int vertexCount)
    {
        seen = seen.Grown(vertexCount);
        if (isDirty)
        {
            seen.Clear();
        }

        isDirty = true;
        return seen;
    }
}
