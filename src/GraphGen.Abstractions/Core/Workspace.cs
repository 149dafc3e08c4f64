namespace GraphGen.Runtime;

/// <summary>The scratch memory of one running call: heaps, stacks and arrays that no result needs afterwards. Their contents are arbitrary.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Workspace
{
    private static int slotCount;

    private object?[] slots = [];
    private int isBusy;
    private int lastUsed;

    internal Workspace()
    {
    }

    /// <summary>How long ago a call last let go; 0 while one is running.</summary>
    internal uint IdleMilliseconds => Volatile.Read(ref isBusy) == 1 ? 0 : (uint)(Environment.TickCount - lastUsed);

    public T Get<T>()
        where T : class, new() => Get<T, T>();

    /// <summary>Gets the one <typeparamref name="T"/> that is kept under <typeparamref name="TKey"/>.</summary>
    internal T Get<T, TKey>()
        where T : class, new()
    {
        var slot = Slot<T, TKey>.Index;
        Arrays.Grow(ref slots, slot + 1);
        return (T)(slots[slot] ??= new T());
    }

    /// <summary>Gets an array of at least the given length. There is one per element type.</summary>
    public T[] Array<T>(int length) => Array<T, T>(length);

    /// <summary>Gets the buffer that the user's <c>OutEdges</c> fills.</summary>
    public Span<T> EdgeBuffer<T>(int maxOutDegree) => Array<T, Workspace>(Errors.CheckCount(maxOutDegree, "MaxOutDegree")).AsSpan(0, maxOutDegree);

    internal T[] Array<T, TKey>(int length)
    {
        var list = Get<GrowingList<T>, Slot<T, TKey>>();
        Arrays.Ensure(ref list.Items, length);
        return list.Items;
    }

    internal bool TryClaim() => Interlocked.Exchange(ref isBusy, 1) == 0;

    internal void Release()
    {
        lastUsed = Environment.TickCount;
        Volatile.Write(ref isBusy, 0);
    }

    private sealed class Slot<T, TKey>
    {
        public static readonly int Index = Interlocked.Increment(ref slotCount) - 1;
    }
}
