using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Scans one level of a breadth-first search on several threads. Each lane finds those vertices of the next level that it owns. They come
/// out in index order, and from either side each takes its lowest arc, so the outcome depends on no order and no number of lanes.
/// </summary>
internal sealed class SharedLevels
{
    private const int LookAhead = 16;

    private readonly Action<int, Workspace> gather, receive, findParents, list;
    private readonly BitSetStore foundStore = new();
    private Outbox<int>[] outboxes = [];

    /// <summary>How many vertices each block has found, and then where they go in the queue.</summary>
    private int[] blockPlaces = [];
    private BitSet found;
    private VertexOwners owners;
    private Level level;

    public SharedLevels() => (gather, receive, findParents, list) = (Gather, Receive, FindParents, List);

    public SharedLevels Reset(int vertexCount, int threadCount)
    {
        owners = new(vertexCount, threadCount);
        found = foundStore.Empty(vertexCount);
        Arrays.Ensure(ref blockPlaces, owners.BlockCount);
        Arrays.Grow(ref outboxes, owners.LaneCount);
        for (var lane = 0; lane < owners.LaneCount; lane++)
        {
            outboxes[lane] ??= new();
        }

        return this;
    }

    /// <summary>Appends the next level to the queue, and records its distances and parents.</summary>
    /// <returns>The queue's new end.</returns>
    public int Scan(in Level current, bool isBottomUp, Crew crew, Workspace workspace)
    {
        level = current;
        try
        {
            if (!isBottomUp)
            {
                crew.Run(owners.LaneCount, workspace, gather);
            }

            crew.Run(owners.LaneCount, workspace, isBottomUp ? findParents : receive);
            var tail = level.Tail;
            foreach (ref var place in blockPlaces.AsSpan(0, owners.BlockCount))
            {
                (place, tail) = (tail, tail + place);
            }

            crew.Run(owners.LaneCount, workspace, list);
            return tail;
        }
        finally
        {
            // The workspace outlives the call, and must not keep the graph or the result alive.
            level = default;
        }
    }

    /// <summary>Fills an outbox with the arcs from a slice of the level to unseen vertices.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void Gather(int part, Workspace _)
    {
        var (offsets, targets, queue) = (FastArray.Of(level.Rows.Offsets), FastArray.Of(level.Rows.Targets), FastArray.Of(level.Queue));
        var (outbox, seen, count) = (outboxes[part], FastArray.Of(level.Seen.Words), 0);
        for (int position = SliceStart(part), limit = SliceStart(part + 1); position < limit; position++)
        {
            offsets.Prefetch(queue[Math.Min(position + (2 * LookAhead), limit - 1)]);
            Rows.PrefetchRow(offsets, targets, queue[Math.Min(position + LookAhead, limit - 1)]);
            var (arc, end) = (offsets[queue[position]], offsets[queue[position] + 1]);
            Arrays.Grow(ref outbox.Offers, count + end - arc);
            for (var offers = FastArray.Of(outbox.Offers); arc < end; arc++)
            {
                var v = targets[arc];
                offers[count].Vertex = v;
                offers[count].Arc = arc;
                count += (int)(~seen[v >> 6] >> v) & 1;
            }
        }

        outbox.Count = count;
        outbox.Sort(owners);
    }

    private int SliceStart(int part) => level.Head + (int)((long)(level.Tail - level.Head) * part / owners.LaneCount);

    [MethodImpl(Jit.HotLoop)]
    private void Receive(int lane, Workspace _)
    {
        var (parents, isFound) = (FastArray.Of(level.ParentArcs), found);
        foreach (var outbox in outboxes.AsSpan(0, owners.LaneCount))
        {
            var offers = outbox.For(lane);
            for (var i = 0; i < offers.Length; i++)
            {
                parents.Prefetch(offers[Math.Min(i + LookAhead, offers.Length - 1)].Vertex);
                var (v, arc) = (offers[i].Vertex, offers[i].Arc);

                // All bits are set where the vertex is new, so that what its entry held before loses without a branch.
                var ifNew = (int)(isFound.Words[v >> 6] >> v & 1) - 1;
                parents[v] = (int)Math.Min((uint)(parents[v] | ifNew), (uint)arc);
                isFound.Add(v);
            }
        }

        CountFound(lane);
    }

    /// <summary>Finds the unseen vertices that have a seen in-neighbour. That is in the last level, or they would be seen.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void FindParents(int lane, Workspace _)
    {
        var (offsets, sources) = (FastArray.Of(level.Rows.Offsets), FastArray.Of(level.Rows.Targets));
        var (parents, seen, vertexCount) = (FastArray.Of(level.ParentArcs), level.Seen, level.Rows.VertexCount);
        for (var block = lane; block < owners.BlockCount; block += owners.LaneCount)
        {
            for (var (word, limit) = owners.WordsOf(block); word < limit; word++)
            {
                var foundBits = 0UL;
                for (var unseen = ~seen.Words[word]; unseen != 0; unseen &= unseen - 1)
                {
                    var v = (word << 6) + Bits.Lowest(unseen);
                    if (v >= vertexCount)
                    {
                        break;
                    }

                    for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++)
                    {
                        if (seen[sources[arc]])
                        {
                            parents[v] = ~arc;
                            foundBits |= 1UL << v;
                            break;
                        }
                    }
                }

                found.Words[word] = foundBits;
            }
        }

        CountFound(lane);
    }

    [MethodImpl(Jit.HotLoop)]
    private void CountFound(int lane)
    {
        for (var block = lane; block < owners.BlockCount; block += owners.LaneCount)
        {
            var count = 0;
            for (var (word, limit) = owners.WordsOf(block); word < limit; word++)
            {
                count += Bits.Count(found.Words[word]);
            }

            blockPlaces[block] = count;
        }
    }

    private void List(int lane, Workspace _)
    {
        for (var block = lane; block < owners.BlockCount; block += owners.LaneCount)
        {
            var (first, limit) = owners.WordsOf(block);
            level.Append(found, first, limit, blockPlaces[block]);
        }
    }
}
