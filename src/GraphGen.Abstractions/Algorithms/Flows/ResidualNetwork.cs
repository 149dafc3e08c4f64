using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>One direction of a link, and how much more can be sent that way.</summary>
internal struct ResidualArc<T>
{
    public int Head;
    public int Reverse;
    public T Room;
}

/// <summary>
/// Links as pairs of opposite arcs in compressed rows, and each vertex's balance: what it has yet to send on, or if negative to receive.
/// To build it, call <see cref="Begin"/>, <see cref="Count"/> for each link, <see cref="Allocate"/>, and <see cref="Add"/> for each.
/// </summary>
internal sealed class ResidualNetwork<T>
    where T : struct, IWhole<T>
{
    public int[] Offsets = [];
    public ResidualArc<T>[] Arcs = [];
    public T[] Balances = [];

    private (int Front, int Back)[] gaps = [];

    public int VertexCount { get; private set; }

    public int ArcCount => Offsets[VertexCount];

    public void Begin(int vertexCount)
    {
        VertexCount = vertexCount;
        Arrays.Ensure(ref Offsets, vertexCount + 1);
        Arrays.Ensure(ref Balances, vertexCount);
        Array.Clear(Offsets, 0, vertexCount + 1);
    }

    [MethodImpl(Jit.Inline)]
    public void Count(int from, int to)
    {
        Offsets[from + 1]++;
        Offsets[to + 1]++;
    }

    [MethodImpl(Jit.HotLoop)]
    public void Allocate()
    {
        Arrays.Ensure(ref Arcs, CountingSort.Accumulate(Offsets, VertexCount));
        Arrays.Ensure(ref gaps, VertexCount);
        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            gaps[vertex] = (Offsets[vertex], Offsets[vertex + 1]);
        }
    }

    /// <summary>Adds a link, and returns its arc from the first vertex to the second.</summary>
    [MethodImpl(Jit.Inline)]
    public int Add(int from, int to, T room, T roomBack)
    {
        var (forward, backward) = (Place(from, room), Place(to, roomBack));
        Arcs[forward] = new() { Head = to, Reverse = backward, Room = room };
        Arcs[backward] = new() { Head = from, Reverse = forward, Room = roomBack };
        return forward;
    }

    /// <summary>Sends an amount along an arc. The balances are the caller's to change.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Send(FastArray<ResidualArc<T>> arcs, ref ResidualArc<T> arc, T amount)
    {
        arc.Room = arc.Room.Minus(amount);
        ref var reverse = ref arcs[arc.Reverse];
        reverse.Room = reverse.Room.Plus(amount);
    }

    /// <summary>Arcs that can only undo flow come last in a row. On a tie, flow then goes on and does not swing back and forth.</summary>
    [MethodImpl(Jit.Inline)]
    private int Place(int vertex, T room) => room.IsPositive ? gaps[vertex].Front++ : --gaps[vertex].Back;
}
