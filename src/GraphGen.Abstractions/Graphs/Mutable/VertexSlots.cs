using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

internal struct VertexSlot<TVertex>
{
    public TVertex Vertex;
    public PooledRow Out;

    /// <summary>Its place among the vertices that are in the graph.</summary>
    public int Index;
}

/// <summary>
/// The vertices of a mutable graph. Each keeps one slot for as long as it is there, since arcs name it by that. Its index is another
/// number, which leaves no gaps: the last vertex takes the index of one that is removed.
/// </summary>
internal sealed class VertexSlots<TVertex>(IEqualityComparer<TVertex>? comparer) : IItems<TVertex>
{
    public VertexSlot<TVertex>[] Slots = [];

#pragma warning disable CS8714 // No null gets in: every way in checks for it, with a message that names the parameter.
    private readonly Dictionary<TVertex, int> slotByVertex = new(comparer ?? KeyHash<TVertex>.IfNeeded);
#pragma warning restore CS8714

    /// <summary>The slots by index. Those beyond <see cref="Count"/> are the free ones.</summary>
    private readonly GrowingList<int> order = new();

    public IEqualityComparer<TVertex>? Comparer => comparer;

    public int Count { get; private set; }

    public int SlotAt(int index) => order.Items[index];

    public TVertex ItemAt(int position) => Slots[SlotAt(position)].Vertex;

    /// <summary>The slot of a vertex; -1 if it is not in the graph.</summary>
    [MethodImpl(Jit.Inline)]
    public int Find(TVertex vertex) => vertex is not null && slotByVertex.TryGetValue(vertex, out var slot) ? slot : -1;

    public int SlotOf(TVertex vertex, string parameter) =>
        Find(vertex) is >= 0 and var slot ? slot : throw Errors.UnknownVertex(vertex, parameter, "");

    /// <summary>Adds a vertex that is not in the graph.</summary>
    public int Add(TVertex vertex)
    {
        if (Count == order.Count)
        {
            Arrays.Grow(ref Slots, Count + 1);
            order.Add(Count);
        }

        var slot = SlotAt(Count);
        slotByVertex.Add(vertex, slot);
        Slots[slot] = new() { Vertex = vertex, Index = Count++ };
        return slot;
    }

    /// <summary>Removes a vertex whose rows have been freed.</summary>
    public void Remove(int slot)
    {
        slotByVertex.Remove(Slots[slot].Vertex);
        var (index, lastSlot) = (Slots[slot].Index, SlotAt(--Count));
        (order.Items[index], order.Items[Count], Slots[lastSlot].Index) = (lastSlot, slot, index);
        Slots[slot] = default;
    }

    public void Clear()
    {
        slotByVertex.Clear();
        Array.Clear(Slots, 0, order.Count);
        Count = order.Clear().Count;
    }
}
