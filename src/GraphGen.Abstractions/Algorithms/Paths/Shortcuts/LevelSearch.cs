using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Breadth-first search of a stored graph that no visitor watches. A bit set answers "seen?" from the cache.
/// When a level has a large share of the remaining edges, the unseen vertices look for a parent in it instead,
/// and each stops at the first that it finds (Beamer's direction optimization). That needs the transpose, so a
/// graph's first such search scans those levels top-down, in a way that gives the same tree.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LevelSearch
{
    /// <summary>
    /// A level is scanned from the other side if it has this share of the work left, so those scans stay linear in total.
    /// </summary>
    private const int BottomUpShare = 10;

    /// <summary>How many places down the queue a row's offset is prefetched. Its arcs follow at half that, once the offset is in.</summary>
    private const int LookAhead = 32;

    /// <summary>A graph counts as a lattice if its mean degree is this share of its largest.</summary>
    private const double LatticeDegreeShare = 0.95;

    private readonly BitSetStore levelStore = new(), foundStore = new();

    /// <summary>Where each level ends in the queue.</summary>
    private readonly GrowingList<int> levelEnds = new();

    /// <summary>The arc that reached the vertex at each place in the queue.</summary>
    private int[] arcQueue = [];

    /// <summary>Empty between searches, so that one which reaches little costs little.</summary>
    private BitSet seen = new([]);
    private bool isDirty;

    public static void Run<TVertex, TWeight>(
        PathSearch<TVertex, TWeight, int> search, StoredGraph<TVertex, TWeight> graph, Workspace workspace) =>
        Run(search, graph, crew: null, workspace);

    [MethodImpl(Jit.HotLoop)]
    internal static void Run<TVertex, TWeight>(
        PathSearch<TVertex, TWeight, int> search, StoredGraph<TVertex, TWeight> graph, Crew? crew, Workspace workspace)
    {
        var rows = search.IsBackward ? graph.Incoming : graph.Outgoing;
        var state = workspace.Get<LevelSearch>();
        var seen = state.Begin(rows.VertexCount);
        var queue = search.Seen;
        var parentArcs = search.RecordArcs(rows);
        var arcQueue = state.arcQueue;
        var (head, tail) = (0, search.SeenCount);
        foreach (var source in queue.AsSpan(0, tail))
        {
            seen.Add(source);
        }

        var (levelEnds, firstUnrecorded, hasAskedForTranspose) = (state.levelEnds, 1, false);
        SharedLevels? shared = null;
        while (head < tail)
        {
            workspace.Token.ThrowIfCancellationRequested();
            var levelEnd = tail;
            levelEnds.Add(levelEnd);
            var members = queue.AsSpan(head, tail - head);
            var isWide = IsWide(rows, members, unseen: rows.VertexCount - tail);
            if (isWide && !hasAskedForTranspose)
            {
                (search.Links.Transpose, hasAskedForTranspose) = (search.IsBackward ? graph.Outgoing : graph.IncomingIfEarned(), true);
            }

            var transpose = isWide ? search.Links.Transpose : null;
            if (crew is null && transpose is not null)
            {
                tail = BottomUp(transpose, seen, queue, arcQueue, tail);
            }
            else if (!isWide && (crew is null || !IsWorthSharing(rows, members, crew.Grain)))
            {
                tail = TopDown(rows, seen, queue, arcQueue, head, tail);
            }
            else
            {
                // These scans record their level themselves.
                Record(queue, arcQueue, levelEnds.AsSpan(), firstUnrecorded, search.Distances, parentArcs);
                firstUnrecorded = levelEnds.Count + 1;
                var level = new Level(transpose ?? rows, seen, queue, search.Distances, parentArcs, head, tail, nextDepth: levelEnds.Count);
                shared ??= crew is null ? null : workspace.Get<SharedLevels>().Reset(rows.VertexCount, crew.ThreadCount);
                tail = shared?.Scan(level, isBottomUp: transpose is not null, crew!, workspace) ?? state.TopDownInOrder(level);
            }

            head = levelEnd;
        }

        Record(queue, arcQueue, levelEnds.AsSpan(), firstUnrecorded, search.Distances, parentArcs);
        seen.Clear(queue.AsSpan(0, tail));
        state.isDirty = false;
        search.End(tail, SearchOutcome.BreadthFirst(tail, tail, wasStopped: false, foundTarget: false));
    }

    /// <summary>Whether a level's edges are a large share of what a scan of all unseen vertices may cost.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsWide(Rows rows, ReadOnlySpan<int> level, int unseen)
    {
        // Each unseen vertex costs itself and a row of mean length, and finding them all costs a word of the bit set per 64 vertices.
        var workLeft = (long)unseen * (rows.ArcCount + (long)rows.VertexCount) / rows.VertexCount;
        var threshold = (workLeft / BottomUpShare) + (rows.VertexCount / 64);
        return (long)level.Length * rows.MaxDegree > threshold && HasMoreArcsThan(rows, level, threshold);
    }

    /// <summary>Whether a level outweighs the steps of sharing it, and their passes over a bit for every vertex.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsWorthSharing(Rows rows, ReadOnlySpan<int> level, int grain) =>
        level.Length >= 2 * grain && HasMoreArcsThan(rows, level, (16L * grain) + (rows.VertexCount / 64));

    /// <summary>Appends the unseen neighbours of a level, with the arcs that lead to them.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static int TopDown(Rows rows, BitSet seen, int[] queueArray, int[] arcArray, int head, int tail)
    {
        var (offsets, targets) = (FastArray.Of(rows.Offsets), FastArray.Of(rows.Targets));
        var (queue, arcQueue) = (FastArray.Of(queueArray), FastArray.Of(arcArray));
        var words = FastArray.Of(seen.Words);

        // Whether a neighbour is new follows a pattern where nearly all rows are equally long, as in a lattice.
        // Elsewhere the branch would be mispredicted, so every neighbour is written and only a new one counted.
        var isRegular = rows.ArcCount > LatticeDegreeShare * rows.MaxDegree * rows.VertexCount;
        for (var levelEnd = tail; head < levelEnd; head++)
        {
            if (head + LookAhead < tail)
            {
                offsets.Prefetch(queue[head + LookAhead]);
                offsets.Prefetch(queue[head + LookAhead] + 1);
                Rows.PrefetchRow(offsets, targets, queue[head + (LookAhead / 2)]);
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

    /// <summary>Appends the unseen vertices that have a seen in-neighbour. That is in the last level, or they would be seen.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static int BottomUp(Rows incoming, BitSet seen, int[] queueArray, int[] arcArray, int tail)
    {
        var (offsets, sources) = (FastArray.Of(incoming.Offsets), FastArray.Of(incoming.Targets));
        var (queue, arcQueue) = (FastArray.Of(queueArray), FastArray.Of(arcArray));
        var (levelStart, vertexCount) = (tail, incoming.VertexCount);
        for (var word = 0; word <= (vertexCount - 1) >> 6; word++)
        {
            for (var unseen = ~seen.Words[word]; unseen != 0; unseen &= unseen - 1)
            {
                var v = (word << 6) + Bits.Lowest(unseen);
                if (v >= vertexCount)
                {
                    // The last word has bits beyond the last vertex.
                    break;
                }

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

    /// <summary>
    /// Writes the answers in a loop of their own, where the scattered stores overlap and evict none of the search's pages.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    private static void Record(
        int[] queueArray, int[] arcArray, ReadOnlySpan<int> levelEnds, int firstDepth, int[] distanceArray, int[] parentArray)
    {
        var (queue, arcQueue) = (FastArray.Of(queueArray), FastArray.Of(arcArray));
        var (distances, parentArcs) = (FastArray.Of(distanceArray), FastArray.Of(parentArray));
        var last = levelEnds.IsEmpty ? 0 : levelEnds[levelEnds.Length - 1] - 1;
        for (var depth = firstDepth; depth < levelEnds.Length; depth++)
        {
            for (int position = levelEnds[depth - 1], end = levelEnds[depth]; position < end; position++)
            {
                var ahead = queue[Math.Min(position + (LookAhead / 2), last)];
                distances.Prefetch(ahead);
                parentArcs.Prefetch(ahead);
                distances[queue[position]] = depth;
                parentArcs[queue[position]] = arcQueue[position];
            }
        }
    }

    /// <summary>
    /// Gives what <see cref="BottomUp"/> would, without the transpose. That lists a vertex's in-arcs by their position in these rows,
    /// so the first that a bottom-up scan accepts is also the first that a scan of the level in index order meets.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    private int TopDownInOrder(in Level level)
    {
        var (offsets, targets, vertexCount) = (FastArray.Of(level.Rows.Offsets), FastArray.Of(level.Rows.Targets), level.Rows.VertexCount);
        var (members, found) = (levelStore.Empty(vertexCount), foundStore.Empty(vertexCount));
        foreach (var vertex in level.Queue.AsSpan(level.Head, level.Tail - level.Head))
        {
            members.Add(vertex);
        }

        var (queue, arcs, words) = (FastArray.Of(level.Queue), FastArray.Of(arcQueue), FastArray.Of(level.Seen.Words));
        var (tail, wordCount) = (level.Tail, BitSet.WordsFor(vertexCount));
        for (var memberWord = 0; memberWord < wordCount; memberWord++)
        {
            for (var bits = members.Words[memberWord]; bits != 0; bits &= bits - 1)
            {
                var u = (memberWord << 6) + Bits.Lowest(bits);
                for (int arc = offsets[u], end = offsets[u + 1]; arc < end; arc++)
                {
                    var v = targets[arc];
                    var word = words[v >> 6];
                    words[v >> 6] = word | (1UL << v);
                    queue[tail] = v;
                    arcs[tail] = arc;
                    tail += (int)(~word >> v) & 1;
                }
            }
        }

        var parentArcs = FastArray.Of(level.ParentArcs);
        for (var position = level.Tail; position < tail; position++)
        {
            parentArcs.Prefetch(queue[Math.Min(position + LookAhead, tail - 1)]);
            parentArcs[queue[position]] = arcs[position];
            found.Add(queue[position]);
        }

        return level.Append(found, 0, wordCount, level.Tail);
    }

    private BitSet Begin(int vertexCount)
    {
        // A loop without branches writes one place past the last vertex.
        Arrays.Ensure(ref arcQueue, vertexCount + 1);
        levelEnds.Clear().Reserve(vertexCount + 1);
        seen = seen.Grown(vertexCount);
        if (isDirty)
        {
            seen.Clear();
        }

        isDirty = true;
        return seen;
    }
}
