using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Compressed rows: the arcs of vertex <c>u</c> are those from <c>Offsets[u]</c> up to <c>Offsets[u + 1]</c>.
/// Targets, weights and ids lie in separate arrays, so that a loop loads only what it reads.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Rows
{
    public int[] Offsets = [];
    public int[] Targets = [];

    /// <summary>Each arc's edge id, or its complement where the arc runs against the edge as it was added.</summary>
    public int[] Ids = [];

    /// <summary>How far <see cref="Targets"/> reaches beyond the last arc, for <see cref="PrefetchNeighbours"/>.</summary>
    private protected const int TargetPadding = 4;

    private const int ArcsPerHintShift = 6;

    /// <summary>The row of every 64th arc or so, which narrows the search for an arc's source to a few rows.</summary>
    private int[] rowHints = [];
    private int hintShift;
    private volatile bool hasHints;

    private protected Rows()
    {
    }

    public int VertexCount { get; private protected set; }

    internal int MaxDegree { get; private protected set; }

    public int ArcCount { get; private protected set; }

    [MethodImpl(Jit.Inline)]
    public static int EdgeId(int signedId) => signedId ^ (signedId >> 31);

    /// <summary>
    /// Starts loading both ends of a row. Even a short one often reaches into a second cache line, and that is the one that is new.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void PrefetchRow<T>(FastArray<int> offsets, FastArray<T> column, int vertex)
    {
#if NET
        column.Prefetch(offsets[vertex]);
        column.Prefetch(offsets[vertex + 1] - 1);
#endif
    }

    /// <summary>
    /// Starts loading the offsets of a row's first targets. Past a short row it reads the next, or the padding, to no harm.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void PrefetchNeighbours(FastArray<int> offsets, FastArray<int> targets, int arc)
    {
#if NET
        offsets.Prefetch(targets[arc]);
        offsets.Prefetch(targets[arc + 1]);
        offsets.Prefetch(targets[arc + 2]);
        offsets.Prefetch(targets[arc + 3]);
#endif
    }

    internal int SourceOf(int arc)
    {
        if (!hasHints)
        {
            IndexSources();
        }

        var low = rowHints[arc >> hintShift];
        var high = rowHints[(arc >> hintShift) + 1];
        while (low < high)
        {
            var middle = (int)((uint)(low + high + 1) >> 1);
            (low, high) = Offsets[middle] <= arc ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    /// <summary>For rows that have been refilled.</summary>
    private protected void ForgetHints() => hasHints = false;

    /// <summary>Prepares <see cref="SourceOf"/>, in less than a byte per vertex. Only a caller who reads a path pays for that.</summary>
    private void IndexSources()
    {
        lock (Offsets)
        {
            if (hasHints)
            {
                return;
            }

            hintShift = ArcsPerHintShift;
            while (ArcCount >> hintShift > VertexCount / 4)
            {
                hintShift++;
            }

            FillHints((ArcCount >> hintShift) + 2);
            hasHints = true;
        }
    }

    private void FillHints(int hintCount)
    {
        Arrays.Ensure(ref rowHints, hintCount);
        for (int hint = 0, row = 0; hint < hintCount; hint++)
        {
            while (row < VertexCount - 1 && Offsets[row + 1] <= (long)hint << hintShift)
            {
                row++;
            }

            rowHints[hint] = row;
        }
    }
}
