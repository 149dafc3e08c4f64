using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

internal struct EdgeSlot
{
    /// <summary>The slot of the edge's source; -1 if the id is free.</summary>
    public int Source;

    /// <summary>The slot of its target; if the id is free, the next free one, or -1.</summary>
    public int Target;
    public int PlaceAtSource;
    public int PlaceAtTarget;
}

/// <summary>Where the arcs of each edge id lie, so that removing an edge or changing its weight searches no row.</summary>
internal sealed class EdgeSlots
{
    public EdgeSlot[] Slots = [];

    private readonly GrowingList<int> listed = new();
    private int idCount;
    private int firstFree = -1;
    private volatile bool isListed;

    public int Count { get; private set; }

    public bool Contains(int id) => (uint)id < (uint)idCount && Slots[id].Source >= 0;

    [MethodImpl(Jit.Inline)]
    public void Reserve() => Arrays.Grow(ref Slots, Count + 1);

    /// <summary>Takes an id, after <see cref="Reserve"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public int Add(int source, int target)
    {
        var id = firstFree >= 0 ? firstFree : idCount++;
        ref var slot = ref Slots[id];
        firstFree = firstFree >= 0 ? slot.Target : -1;
        (slot.Source, slot.Target, isListed) = (source, target, false);
        Count++;
        return id;
    }

    public void Remove(int id)
    {
        (Slots[id].Source, Slots[id].Target, firstFree, isListed) = (-1, firstFree, id, false);
        Count--;
    }

    public void Clear() => (Count, idCount, firstFree, isListed) = (0, 0, -1, false);

    /// <summary>The id at a position among those in use, in rising order. If there are gaps, they are listed once for each edit.</summary>
    public int IdAt(int position)
    {
        if (Count == idCount)
        {
            return position;
        }

        if (!isListed)
        {
            List();
        }

        return listed.Items[position];
    }

    private void List()
    {
        lock (listed)
        {
            if (isListed)
            {
                return;
            }

            listed.Clear();
            for (var id = 0; id < idCount; id++)
            {
                if (Contains(id))
                {
                    listed.Add(id);
                }
            }

            isListed = true;
        }
    }
}
