using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Turns what push-relabel leaves into a flow without cycles. A depth-first search against the flow cancels each cycle that it closes,
/// and finishes a vertex after all that supply it. In the reverse of that order, one pass hands all stranded excess back.
/// </summary>
internal sealed class ExcessReturn<T>
    where T : struct, IWhole<T>
{
    private const int Unseen = -1;
    private const int Finished = -2;

    private ResidualNetwork<T> network = null!;
    private T[] capacities = [];

    /// <summary>Each vertex's place on the path, if it is on it.</summary>
    private int[] places = [];
    private int[] currentArcs = [];
    private int[] path = [];
    private int[] finishOrder = [];

    /// <param name="residual">The network, with its excesses.</param>
    /// <param name="arcCapacities">The room that each arc had at first.</param>
    /// <param name="fromSource">What each vertex got straight from the source. It is lowered by what goes back.</param>
    /// <param name="token">Cancels the work.</param>
    [MethodImpl(Jit.HotLoop)]
    public void Run(ResidualNetwork<T> residual, T[] arcCapacities, T[] fromSource, CancellationToken token)
    {
        (network, capacities) = (residual, arcCapacities);
        CancelCycles(token);
        for (var place = network.VertexCount - 1; place >= 0; place--)
        {
            var vertex = finishOrder[place];
            if (network.Balances[vertex] is { IsPositive: true } excess)
            {
                var direct = Whole.Min(excess, fromSource[vertex]);
                fromSource[vertex].Subtract(direct);
                HandBack(vertex, excess.Minus(direct));
            }
        }
    }

    /// <summary>What flows from an arc's head to its tail; negative if the flow runs with the arc.</summary>
    [MethodImpl(Jit.Inline)]
    private T Inflow(int arc) => FastArray.Of(network.Arcs)[arc].Room.Minus(FastArray.Of(capacities)[arc]);

    [MethodImpl(Jit.Inline)]
    private void HandBack(int vertex, T excess)
    {
        for (var index = network.Offsets[vertex]; excess.IsPositive; index++)
        {
            if (Whole.Min(excess, Inflow(index)) is { IsPositive: true } amount)
            {
                ref var arc = ref network.Arcs[index];
                ResidualNetwork<T>.Send(FastArray.Of(network.Arcs), ref arc, amount);
                network.Balances[arc.Head].Add(amount);
                excess = excess.Minus(amount);
            }
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void CancelCycles(CancellationToken token)
    {
        var count = network.VertexCount;
        Arrays.Ensure(ref places, count);
        Arrays.Ensure(ref currentArcs, count);
        Arrays.Ensure(ref path, count);
        Arrays.Ensure(ref finishOrder, count);
        places.AsSpan(0, count).Fill(Unseen);
        Array.Copy(network.Offsets, currentArcs, count);
        var finishedCount = 0;
        for (var root = 0; root < count; root++)
        {
            // A vertex that a cancelled cycle takes off the path is unseen again, but none before the root can be.
            var depth = places[root] == Unseen ? Enter(root, 0) : -1;
            while (depth >= 0)
            {
                token.ThrowIfCancellationRequested();
                var vertex = path[depth];
                var supplier = NextSupplier(vertex);
                if (supplier < 0)
                {
                    places[vertex] = Finished;
                    finishOrder[finishedCount++] = vertex;
                    depth--;
                }
                else
                {
                    depth = places[supplier] == Unseen ? Enter(supplier, depth + 1) : CancelCycle(places[supplier], depth);
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private int Enter(int vertex, int depth)
    {
        path[depth] = vertex;
        return places[vertex] = depth;
    }

    /// <summary>Moves a vertex's current arc on to an unfinished vertex that sends it flow; negative if there is none.</summary>
    [MethodImpl(Jit.Inline)]
    private int NextSupplier(int vertex)
    {
        for (int index = currentArcs[vertex], end = network.Offsets[vertex + 1]; index < end; index++)
        {
            var head = FastArray.Of(network.Arcs)[index].Head;
            if (Inflow(index).IsPositive && FastArray.Of(places)[head] != Finished)
            {
                currentArcs[vertex] = index;
                return head;
            }
        }

        return -1;
    }

    /// <summary>Cancels the cycle of the current arcs between two depths, and cuts the path back to the first that is emptied.</summary>
    [MethodImpl(Jit.HotLoop)]
    private int CancelCycle(int first, int last)
    {
        var (amount, emptied) = (Inflow(currentArcs[path[first]]), first);
        for (var depth = first + 1; depth <= last; depth++)
        {
            if (Inflow(currentArcs[path[depth]]) is var inflow && inflow.IsBelow(amount))
            {
                (amount, emptied) = (inflow, depth);
            }
        }

        for (var depth = first; depth <= last; depth++)
        {
            ResidualNetwork<T>.Send(FastArray.Of(network.Arcs), ref network.Arcs[currentArcs[path[depth]]], amount);
            places[path[depth]] = depth <= emptied ? depth : Unseen;
        }

        return emptied;
    }
}
