using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Many-to-many distances with one climb for each stop, not one for each pair. The stops of one side leave their distances in a bucket
/// at every vertex that they climb to, and those of the other side read the buckets that they pass.
/// </summary>
internal sealed class TableSearch<TDistance>
{
    /// <summary>Stops fill the buckets in batches of about this many notes, which bounds the memory that a large core can take.</summary>
    private const int NotesPerBatch = 1 << 21;

    private readonly Climb<TDistance> climb = new();
    private readonly GrowingList<(int Bucket, Note Note)> unsorted = new();
    private readonly GrowingList<Bucket> buckets = new();
    private Note[] notes = [];

    /// <summary>By rank. An entry is valid only if the bucket that it names is that rank's, so the array never needs clearing.</summary>
    private int[] bucketOf = [];

    public GrowingList<int> Sources { get; } = new();

    /// <summary>A negative one is off the map.</summary>
    public GrowingList<int> Targets { get; } = new();

    /// <summary>Whether the cells lie target by target. The side with fewer stops fills the buckets, and runs along a line.</summary>
    public bool IsTransposed => Sources.Count < Targets.Count;

    /// <summary>Fills the cells, and returns whether a sum too large may be why some are infinite.</summary>
    public bool Fill(Hierarchy<TDistance> hierarchy, TDistance[] cells, CancellationToken token)
    {
        var (writers, readers) = IsTransposed ? (Sources, Targets) : (Targets, Sources);
        var (writerRadius, readerRadius) = (default(TDistance)!, default(TDistance)!);
        cells.AsSpan(0, writers.Count * readers.Count).Fill(Lengths<TDistance>.Infinity);
        Arrays.Ensure(ref bucketOf, hierarchy.VertexCount);
        for (var writer = 0; writer < writers.Count;)
        {
            unsorted.Clear();
            buckets.Clear();
            for (; writer < writers.Count && unsorted.Count < NotesPerBatch; writer++)
            {
                token.ThrowIfCancellationRequested();
                if (writers.Items[writer] >= 0)
                {
                    climb.Start(hierarchy, hierarchy.Ranks[writers.Items[writer]], forward: IsTransposed);
                    WriteNotes(hierarchy, writer);
                    writerRadius = Lengths<TDistance>.Max(writerRadius, climb.Radius());
                }
            }

            SortNotes();
            for (var reader = 0; reader < readers.Count; reader++)
            {
                token.ThrowIfCancellationRequested();
                if (readers.Items[reader] >= 0)
                {
                    climb.Start(hierarchy, hierarchy.Ranks[readers.Items[reader]], forward: !IsTransposed);
                    ReadNotes(hierarchy, cells.AsSpan(reader * writers.Count, writers.Count));
                    readerRadius = Lengths<TDistance>.Max(readerRadius, climb.Radius());
                }
            }
        }

        return hierarchy.MayOverflow(writerRadius, readerRadius);
    }

    /// <summary>Only this side crosses the core, so the other meets it at the rim.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void WriteNotes(Hierarchy<TDistance> hierarchy, int writer)
    {
        while (climb.TryAdvance(hierarchy, Lengths<TDistance>.Infinity, out var rank))
        {
            if (rank < hierarchy.CoreStart)
            {
                Write(rank, writer);
            }
        }

        climb.EnterCore(hierarchy);
        while (climb.TryAdvanceInCore(hierarchy, out var rank))
        {
            Write(rank, writer);
        }
    }

    private void Write(int rank, int writer)
    {
        if (!HasBucket(rank))
        {
            bucketOf[rank] = buckets.Count;
            buckets.Add(new() { Rank = rank });
        }

        buckets.Items[bucketOf[rank]].Count++;
        unsorted.Add((bucketOf[rank], new(writer, climb.DistanceOf(rank))));
    }

    [MethodImpl(Jit.Inline)]
    private bool HasBucket(int rank) => (uint)bucketOf[rank] < (uint)buckets.Count && buckets.Items[bucketOf[rank]].Rank == rank;

    [MethodImpl(Jit.HotLoop)]
    private void SortNotes()
    {
        var total = 0;
        foreach (ref var bucket in buckets.AsSpan())
        {
            bucket.First = total += bucket.Count;
        }

        Arrays.Ensure(ref notes, total);
        for (var i = total - 1; i >= 0; i--)
        {
            notes[--buckets.Items[unsorted.Items[i].Bucket].First] = unsorted.Items[i].Note;
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void ReadNotes(Hierarchy<TDistance> hierarchy, Span<TDistance> line)
    {
        while (climb.TryAdvance(hierarchy, Lengths<TDistance>.Infinity, out var rank))
        {
            if (!HasBucket(rank))
            {
                continue;
            }

            var (bucket, distance) = (buckets.Items[bucketOf[rank]], climb.DistanceOf(rank));
            foreach (ref readonly var note in notes.AsSpan(bucket.First, bucket.Count))
            {
                line[note.Writer] = Lengths<TDistance>.SumUpTo(distance, note.Distance, line[note.Writer]);
            }
        }
    }

    private struct Bucket
    {
        public int Rank;
        public int First;
        public int Count;
    }

    private readonly struct Note(int writer, TDistance distance)
    {
        public readonly int Writer = writer;
        public readonly TDistance Distance = distance;
    }
}
