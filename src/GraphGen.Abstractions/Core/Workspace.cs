using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// The scratch memory of one running call: heaps, stacks and arrays that no result needs afterwards. It keeps one object of each type,
/// with whatever the last call left in it. A kernel holds its arrays in a state class of its own, so that no other can be given them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Workspace
{
    private static int slotCount;

    private object?[] slots = [];
    private int isBusy;
    private int lastUsed;
    private long callNumber;
    private Versioned? watched;
    private int watchedVersion;

    internal Workspace()
    {
    }

    /// <summary>Cancels the running call. Loops that can take more than near-linear time ask it at every vertex.</summary>
    public CancellationToken Token { get; internal set; }

    /// <summary>The threads with which the running call's generated loop may share its rows.</summary>
    internal Crew? Crew { get; set; }

    /// <summary>How long ago a call last let go; 0 while one is running.</summary>
    internal uint IdleMilliseconds => Volatile.Read(ref isBusy) == 1 ? 0 : (uint)(Environment.TickCount - lastUsed);

    [MethodImpl(Jit.Inline)]
    public T Get<T>()
        where T : class, new() => Get<T, T>();

    /// <summary>Gets an array of at least the given length, which nothing else in this call has. Code from 0.1.0 asks for these.</summary>
    public T[] Array<T>(int length) => Get<Shelf<T>>().Take(callNumber, length);

    /// <summary>Gets the buffer that the user's <c>OutEdges</c> fills.</summary>
    public Span<T> EdgeBuffer<T>(int maxOutDegree) => EdgeArray<T>(maxOutDegree).AsSpan(0, maxOutDegree);

    /// <summary>Gets the array behind that buffer, which Mono reads much faster than a span.</summary>
    public T[] EdgeArray<T>(int maxOutDegree)
    {
        var buffer = Get<Buffer<T>>();
        Arrays.Ensure(ref buffer.Items, Errors.CheckCount(maxOutDegree, "MaxOutDegree"));
        return buffer.Items;
    }

    /// <summary>Gets the one <typeparamref name="T"/> that is kept under <typeparamref name="TKey"/>.</summary>
    [MethodImpl(Jit.Inline)]
    internal T Get<T, TKey>()
        where T : class, new()
    {
        var (slot, kept) = (Slot<T, TKey>.Index, slots);
        return (uint)slot < (uint)kept.Length && kept[slot] is T found ? found : Add<T>(slot);
    }

    /// <summary>Names the graph that must stay as it is until the running call ends.</summary>
    internal void Watch(Versioned graph) => (watched, watchedVersion) = (graph, graph.Version);

    internal void RefuseEdits()
    {
        if (watched is not null && watched.Version != watchedVersion)
        {
            throw Errors.EditedDuringCall();
        }
    }

    internal bool TryClaim() => Interlocked.Exchange(ref isBusy, 1) == 0;

    internal void Release()
    {
        callNumber++;
        (Token, watched, Crew) = (default, null, null);
        lastUsed = Environment.TickCount;
        Volatile.Write(ref isBusy, 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T Add<T>(int slot)
        where T : class, new()
    {
        Arrays.Grow(ref slots, slot + 1);
        return (T)(slots[slot] = new T());
    }

    private sealed class Slot<T, TKey>
    {
        public static readonly int Index = Interlocked.Increment(ref slotCount) - 1;
    }

    private sealed class Buffer<T>
    {
        public T[] Items = [];
    }

    /// <summary>The arrays of one element type. Each call takes them from the first on.</summary>
    private sealed class Shelf<T>
    {
        private readonly GrowingList<T[]> arrays = new();
        private long takenInCall;
        private int takenCount;

        public T[] Take(long callNumber, int length)
        {
            if (takenInCall != callNumber)
            {
                (takenInCall, takenCount) = (callNumber, 0);
            }

            if (takenCount == arrays.Count)
            {
                arrays.Add([]);
            }

            ref var array = ref arrays.Items[takenCount++];
            Arrays.Ensure(ref array, length);
            return array;
        }
    }
}
