using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// For each vertex an unordered list of links, all in two arrays: what searches read, and apart from that the rest.
/// A list's room is a power of two, and is used again once its vertex is gone or has outgrown it.
/// </summary>
internal sealed class LinkBags<TDistance>
{
    private const int LeastRoomLog2 = 2;
    private const int None = -1;

    private readonly Bag[] bags;

    /// <summary>For each size, the start of a free room, whose first step names the next.</summary>
    private readonly int[] freeRooms = new int[32];
    private LinkStep<TDistance>[] steps;
    private LinkDetails[] details;
    private int used;

    /// <summary>Makes empty bags, each with room for a number of links.</summary>
    [MethodImpl(Jit.HotLoop)]
    public LinkBags(int[] degrees)
    {
        bags = Arrays.Allocate<Bag>(degrees.Length);
        for (var vertex = 0; vertex < bags.Length; vertex++)
        {
            var roomLog2 = degrees[vertex] <= 1 << LeastRoomLog2 ? LeastRoomLog2 : Bits.Highest((ulong)degrees[vertex] - 1) + 1;
            bags[vertex] = new() { First = used, RoomLog2 = roomLog2 };
            used = checked((int)(used + (1L << roomLog2)));
        }

        var capacity = (int)Math.Min(2L * used, Arrays.MaxLength);
        (steps, details) = (Arrays.Allocate<LinkStep<TDistance>>(capacity), Arrays.Allocate<LinkDetails>(capacity));
        freeRooms.AsSpan().Fill(None);
    }

    [MethodImpl(Jit.Inline)]
    public int CountOf(int vertex) => bags[vertex].Count;

    [MethodImpl(Jit.Inline)]
    public Span<LinkStep<TDistance>> StepsOf(int vertex) => new(steps, bags[vertex].First, bags[vertex].Count);

    [MethodImpl(Jit.Inline)]
    public Span<LinkDetails> DetailsOf(int vertex) => new(details, bags[vertex].First, bags[vertex].Count);

    /// <summary>Starts loading a bag's steps.</summary>
    [MethodImpl(Jit.Inline)]
    public void Prefetch(int vertex) => FastArray.Of(steps).Prefetch(bags[vertex].First);

    /// <summary>Starts loading all of a bag that removing or adding a link will touch.</summary>
    [MethodImpl(Jit.Inline)]
    public void PrefetchForEdit(int vertex)
    {
        var (first, end) = (bags[vertex].First, bags[vertex].First + bags[vertex].Count);
        FastArray.Of(steps).Prefetch(first);
        FastArray.Of(steps).Prefetch(end);
        FastArray.Of(details).Prefetch(first);
        FastArray.Of(details).Prefetch(end);
    }

    /// <summary>The position of a vertex's link with another; negative if it has none.</summary>
    [MethodImpl(Jit.Inline)]
    public int PositionOf(int vertex, int other)
    {
        var links = StepsOf(vertex);
        var position = links.Length - 1;
        while (position >= 0 && links[position].Other != other)
        {
            position--;
        }

        return position;
    }

    /// <summary>Makes a bag one longer, and returns the new position.</summary>
    [MethodImpl(Jit.Inline)]
    public int Extend(int vertex)
    {
        ref var bag = ref bags[vertex];
        if (bag.Count == 1 << bag.RoomLog2)
        {
            MoveToLargerRoom(ref bag);
        }

        return bag.Count++;
    }

    [MethodImpl(Jit.Inline)]
    public void Set(int vertex, int position, LinkStep<TDistance> step, LinkDetails detail)
    {
        var slot = bags[vertex].First + position;
        steps[slot] = step;
        details[slot] = detail;
    }

    /// <summary>Moves a bag's last link into the place of another, and tells its twin.</summary>
    [MethodImpl(Jit.Inline)]
    public void RemoveAt(int vertex, int position, LinkBags<TDistance> twins)
    {
        ref var bag = ref bags[vertex];
        var last = bag.First + --bag.Count;
        twins.details[twins.bags[steps[last].Other].First + details[last].Twin].Twin = position;
        Set(vertex, position, steps[last], details[last]);
    }

    public void Discard(int vertex) => Free(bags[vertex]);

    private void Free(Bag bag)
    {
        steps[bag.First] = new(freeRooms[bag.RoomLog2], default!);
        freeRooms[bag.RoomLog2] = bag.First;
    }

    [MethodImpl(Jit.HotLoop)]
    private void MoveToLargerRoom(ref Bag bag)
    {
        var old = bag;
        bag.First = freeRooms[++bag.RoomLog2];
        if (bag.First == None)
        {
            (bag.First, used) = (used, checked((int)(used + (1L << bag.RoomLog2))));
            Arrays.Grow(ref steps, used);
            Arrays.Grow(ref details, used);
        }
        else
        {
            freeRooms[bag.RoomLog2] = steps[bag.First].Other;
        }

        steps.AsSpan(old.First, old.Count).CopyTo(steps.AsSpan(bag.First));
        details.AsSpan(old.First, old.Count).CopyTo(details.AsSpan(bag.First));
        Free(old);
    }

    private struct Bag
    {
        public int First;
        public int Count;
        public int RoomLog2;
    }
}
