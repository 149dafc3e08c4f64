using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A list whose array is open to loops and sorts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GrowingList<T> : IItems<T>
{
    public T[] Items = [];
    public int Count;

    [MethodImpl(Jit.Inline)]
    public void Add(T item)
    {
        var count = Count;
        Arrays.Grow(ref Items, count + 1);
        Items[count] = item;
        Count = count + 1;
    }

    public GrowingList<T> Clear()
    {
        Count = 0;
        return this;
    }

    internal void Reserve(int capacity) => Arrays.Grow(ref Items, capacity);

    internal Span<T> AsSpan() => Items.AsSpan(0, Count);

    T IItems<T>.ItemAt(int position) => Items[position];

    internal Sequence<T> AsSequence(GraphResult owner) => new(owner, this, 0, Count);
}
