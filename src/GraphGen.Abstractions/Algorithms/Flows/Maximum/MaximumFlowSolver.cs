using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Finds a maximum flow and its cut. The source and the sink are no part of the network: their edges become excesses and deficits at
/// the other ends, so that no search ever scans the rows of those two, which often reach every vertex.
/// </summary>
internal sealed class MaximumFlowSolver<T>
    where T : struct, IWhole<T>
{
    private readonly ResidualNetwork<T> network = new();
    private readonly MergedLinks<T> links = new();
    private readonly PushRelabel<T> pushRelabel = new();
    private readonly ExcessReturn<T> excessReturn = new();
    private T[] capacities = [];
    private T[] sourceCapacities = [];
    private T[] fromSource = [];
    private T[] toSink = [];
    private int[] queue = [];

    public TTotal Solve<TVertex, TWeight, TTotal>(
        FlowProblem<TVertex, TWeight> problem, EdgeFlows<TVertex, TWeight, TTotal> flows, bool[] isOnSourceSide, CancellationToken token)
    {
        links.Build(problem, network, token);
        ReadTerminalEdges(problem);
        NoteCapacities();
        pushRelabel.Run(network, token);
        var value = CollectAtSink();
        if (!value.IsBelow(Whole.PowerOfTwo<T>(problem.UnlimitedExponent)))
        {
            throw new OverflowException("The flow has no maximum: a path of infinite capacities leads from the source to the sink.");
        }

        // Without cycles no edge carries more than the whole, so if that fits, all do.
        var total = problem.ToTotal<T, TTotal>(value);
        excessReturn.Run(network, capacities, fromSource, token);
        MarkSourceSide(problem.Source, isOnSourceSide);
        token.ThrowIfCancellationRequested();
        ShareOut(problem, flows);
        return total;
    }

    /// <summary>Takes up to an edge's capacity out of what is left to share among it and its parallels.</summary>
    [MethodImpl(Jit.Inline)]
    private static T Take(ref T left, T capacity)
    {
        var share = Whole.Min(left, capacity);
        left = left.Minus(share);
        return share;
    }

    /// <summary>Whether an undirected edge at a terminal is of use only from its target to its source.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool RunsBackward<TVertex, TWeight>(in FlowProblem<TVertex, TWeight> problem, in IndexedEdge<TWeight> edge) =>
        !problem.Table.IsDirected && (edge.Target == problem.Source || edge.Source == problem.Sink);

    /// <summary>The sum that an edge from the source or to the sink belongs to. Those that join the two count as the sink's own.</summary>
    [MethodImpl(Jit.Inline)]
    private ref T TerminalSum(int source, int from, int to) => ref from == source ? ref fromSource[to] : ref toSink[from];

    [MethodImpl(Jit.HotLoop)]
    private void ReadTerminalEdges<TVertex, TWeight>(FlowProblem<TVertex, TWeight> problem)
    {
        Arrays.Ensure(ref fromSource, network.VertexCount);
        Arrays.Ensure(ref toSink, network.VertexCount);
        Array.Clear(fromSource, 0, network.VertexCount);
        Array.Clear(toSink, 0, network.VertexCount);
        foreach (ref readonly var edge in problem.Table.Edges)
        {
            var (from, to) = RunsBackward(problem, edge) ? (edge.Target, edge.Source) : (edge.Source, edge.Target);
            if (!problem.IsInner(edge) && problem.IsOfUse(from, to))
            {
                TerminalSum(problem.Source, from, to).Add(problem.CapacityOf<T>(edge.Weight));
            }
        }

        // The sink passes on all that it gets straight from the source.
        toSink[problem.Sink] = fromSource[problem.Sink];
    }

    [MethodImpl(Jit.HotLoop)]
    private void NoteCapacities()
    {
        Arrays.Ensure(ref sourceCapacities, network.VertexCount);
        Array.Copy(fromSource, sourceCapacities, network.VertexCount);
        for (var vertex = 0; vertex < network.VertexCount; vertex++)
        {
            network.Balances[vertex] = fromSource[vertex].Minus(toSink[vertex]);
        }

        Arrays.Ensure(ref capacities, network.ArcCount);
        for (int arc = 0, count = network.ArcCount; arc < count; arc++)
        {
            capacities[arc] = network.Arcs[arc].Room;
        }
    }

    /// <summary>A deficit that is left is capacity to the sink that goes unused.</summary>
    [MethodImpl(Jit.HotLoop)]
    private T CollectAtSink()
    {
        var value = default(T);
        for (var vertex = 0; vertex < network.VertexCount; vertex++)
        {
            toSink[vertex].Add(Whole.Min(network.Balances[vertex], default));
            value = value.Plus(toSink[vertex]);
        }

        return value;
    }

    /// <summary>Marks what the source could still send more to. That set is the same for every maximum flow.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void MarkSourceSide(int source, bool[] isMarked)
    {
        Arrays.Ensure(ref queue, network.VertexCount);
        var tail = 0;
        for (var vertex = 0; vertex < network.VertexCount; vertex++)
        {
            isMarked[vertex] = vertex == source || fromSource[vertex].IsBelow(sourceCapacities[vertex]);
            queue[tail] = vertex;
            tail += isMarked[vertex] ? 1 : 0;
        }

        for (var head = 0; head < tail; head++)
        {
            for (int index = network.Offsets[queue[head]], end = network.Offsets[queue[head] + 1]; index < end; index++)
            {
                ref var arc = ref network.Arcs[index];
                if (!isMarked[arc.Head] && arc.Room.IsPositive)
                {
                    isMarked[arc.Head] = true;
                    queue[tail++] = arc.Head;
                }
            }
        }
    }

    /// <summary>Divides the flow of each link, and to and from the terminals, among the edges that were merged, first come first.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void ShareOut<TVertex, TWeight, TTotal>(FlowProblem<TVertex, TWeight> problem, EdgeFlows<TVertex, TWeight, TTotal> flows)
    {
        var arcFlows = capacities;
        for (int arc = 0, count = network.ArcCount; arc < count; arc++)
        {
            arcFlows[arc] = capacities[arc].Minus(network.Arcs[arc].Room);
        }

        var edges = problem.Table.Edges;
        for (var number = 0; number < edges.Length; number++)
        {
            ref readonly var edge = ref edges[number];
            var (share, isBackward) = (default(T), RunsBackward(problem, edge));
            var (from, to) = isBackward ? (edge.Target, edge.Source) : (edge.Source, edge.Target);
            if (problem.IsInner(edge))
            {
                var arc = from < to ? links.UpwardArcOf(number) : network.Arcs[links.UpwardArcOf(number)].Reverse;
                isBackward = !problem.Table.IsDirected && arcFlows[arc].IsNegative;
                ref var left = ref arcFlows[isBackward ? network.Arcs[arc].Reverse : arc];
                share = left.IsPositive ? Take(ref left, problem.CapacityOf<T>(edge.Weight)) : default;
            }
            else if (problem.IsOfUse(from, to))
            {
                share = Take(ref TerminalSum(problem.Source, from, to), problem.CapacityOf<T>(edge.Weight));
            }

            if (share.IsPositive)
            {
                flows.Set(number, problem.ToTotal<T, TTotal>(share), isBackward);
            }
        }
    }
}
