using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// The queue of a terrain search. Ranks that are near each other share a bucket, which gives its newest entry first, so that neither
/// a push nor a pop compares anything. The buckets form a ring, and ranks beyond it wait in a heap. Entries are never overwritten,
/// so they also list every cell that was given a distance.
/// </summary>
internal sealed class RankBuckets
{
    /// <summary>From 1 up to <see cref="EntryCount"/>; 0 stands for none.</summary>
    public Entry[] Entries = [];
    public int EntryCount;

    private const int RingSize = 4096;
    private const int UsualCount = 8192;

    /// <summary>A rank that an edit between steps has made absurd stops here, and is still a <see cref="long"/>.</summary>
    private const double LastBucket = 4e18;

    private readonly int[] heads = new int[RingSize];
    private readonly ulong[] occupied = new ulong[RingSize / 64];
    private readonly ComparisonHeap<double, NumberScale, QuaternaryArity> beyond = new();
    private double firstRank;
    private double bucketsPerRank;
    private long current;

    /// <summary>How many buckets from the current one on are in the ring: all, or none once the order has to be exact.</summary>
    private int reach;

    /// <summary>No rank that is still waiting is below this.</summary>
    public double Floor => firstRank + (current / bucketsPerRank);

    public void Reset(double lowestRank, double bucketWidth, int cellCount)
    {
        while (TakeNextInRing(RingSize))
        {
            heads[current & (RingSize - 1)] = 0;
            Vacate();
        }

        Arrays.Grow(ref Entries, 2 * Math.Min(cellCount, UsualCount));
        Entries[0] = default;
        beyond.Reset(Math.Min(cellCount, UsualCount / 4));
        (firstRank, bucketsPerRank, current, reach, EntryCount) = (lowestRank, 1 / bucketWidth, 0, RingSize, 1);
    }

    [MethodImpl(Jit.Inline)]
    public void Push(double rank, double distance, int cell)
    {
        Arrays.Grow(ref Entries, EntryCount + 1);
        var number = EntryCount++;
        ref var entry = ref Entries[number];
        (entry.Distance, entry.Cell) = (distance, cell);
        var bucket = BucketOf(rank);
        if (bucket - current < reach)
        {
            Link(number, bucket);
        }
        else
        {
            PushBeyond(rank, number);
        }
    }

    /// <summary>Takes an entry of the current bucket; 0 if it is empty.</summary>
    [MethodImpl(Jit.Inline)]
    public int Pop()
    {
        ref var head = ref heads[current & (RingSize - 1)];
        var number = head;
        head = Entries[number].Next;
        return number;
    }

    /// <summary>Moves on from an empty bucket to the next that has entries, if any has.</summary>
    [MethodImpl(Jit.HotLoop)]
    public bool TryAdvance()
    {
        Vacate();
        if (!TakeNextInRing(reach))
        {
            if (!beyond.TryPop(out var first, out var number))
            {
                return false;
            }

            current = BucketOf(first);
            Link(number, current);
        }

        while (!beyond.IsEmpty && BucketOf(beyond.LeastKey) - current < reach && beyond.TryPop(out var rank, out var waiting))
        {
            Link(waiting, BucketOf(rank));
        }

        return true;
    }

    /// <summary>Leaves all ordering to the heap from now on.</summary>
    public void BecomeExact(TerrainSearch search)
    {
        var floor = current;
        while (TakeNextInRing(reach))
        {
            for (var number = Pop(); number != 0; number = Pop())
            {
                beyond.Push(search.RankOf(Entries[number].Cell, Entries[number].Distance), number);
            }

            Vacate();
        }

        (current, reach) = (floor, 0);
    }

    [MethodImpl(Jit.Inline)]
    private long BucketOf(double rank)
    {
        var position = (rank - firstRank) * bucketsPerRank;
        var bucket = (long)(position < LastBucket ? position : LastBucket);
        return bucket < current ? current : bucket;
    }

    [MethodImpl(Jit.Inline)]
    private void Link(int number, long bucket)
    {
        var slot = (int)bucket & (RingSize - 1);
        Entries[number].Next = heads[slot];
        heads[slot] = number;
        occupied[slot >> 6] |= 1UL << slot;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PushBeyond(double rank, int number) => beyond.Push(rank, number);

    private void Vacate() => occupied[(current & (RingSize - 1)) >> 6] &= ~(1UL << (int)current);

    /// <summary>Makes the first occupied bucket the current one, looking so far ahead.</summary>
    private bool TakeNextInRing(int span)
    {
        for (var bucket = current; bucket - current < span; bucket = (bucket | 63) + 1)
        {
            var ahead = occupied[(bucket & (RingSize - 1)) >> 6] >> (int)bucket;
            if (ahead != 0)
            {
                current = bucket + Bits.Lowest(ahead);
                return true;
            }
        }

        return false;
    }

    public struct Entry
    {
        public double Distance;
        public int Cell;
        public int Next;
    }
}
