using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Goldberg and Tarjan's cost scaling. An arc's reduced cost is its cost, plus the price of its tail, minus that of its head. A flow is
/// kept in which no arc with room has one below -ε, and each round divides ε by 16. Costs are multiplied by more than the number of
/// vertices, so at ε = 1 no cycle can have a negative cost.
/// </summary>
internal sealed class CostScaling<T>
    where T : struct, IWhole<T>
{
    private const int BitsPerRound = 4;

    /// <summary>Flow moves along this many arcs at once, which spares most pushes that would only come back.</summary>
    private const int PathLength = 4;

    private readonly ResidualNetwork<T> network = new();
    private readonly PushRelabel<T> pushRelabel = new();
    private readonly PriceUpdate<T> priceUpdate = new();
    private readonly VertexQueue active = new();
    private readonly int[] path = new int[PathLength];
    private T[] costs = [];
    private T[] prices = [];
    private int[] currentArcs = [];
    private int[] residualArcs = [];
    private T epsilon;
    private T lowestPrice;
    private int relabelsLeft;

    /// <summary>
    /// The binary digits that prices need. In a round one falls by at most 17ε for each vertex, by the limit of
    /// <see cref="PriceUpdate{T}"/>, and by the costs of one path.
    /// </summary>
    public static int PriceLength(int costLength, int vertexCount) =>
        costLength + Whole.BitsOf(vertexCount) + Whole.BitsOf((long)vertexCount + costLength) + 5;

    /// <summary>Returns whether the supplies can be met.</summary>
    public bool Solve(CostNetwork<T> problem, CancellationToken token)
    {
        var scale = Whole.BitsOf(problem.VertexCount);
        lowestPrice = Whole.PowerOfTwo<T>(PriceLength(problem.CostLength, problem.VertexCount) - 1).Negated();
        Build(problem, scale);
        pushRelabel.Run(network, token);
        if (ListActive() > 0)
        {
            return false;
        }

        for (var exponent = problem.CostLength + scale; exponent > 0;)
        {
            exponent = Math.Max(exponent - BitsPerRound, 0);
            Refine(exponent, token);
        }

        for (var index = 0; index < problem.Arcs.Count; index++)
        {
            ref var arc = ref problem.Arcs.Items[index];
            arc.Flow = arc.Capacity.Minus(network.Arcs[residualArcs[index]].Room);
        }

        return true;
    }

    [MethodImpl(Jit.HotLoop)]
    private void Build(CostNetwork<T> problem, int scale)
    {
        var arcs = problem.Arcs.AsSpan();
        network.Begin(problem.VertexCount);
        Array.Copy(problem.Supplies, network.Balances, problem.VertexCount);
        foreach (ref var arc in arcs)
        {
            network.Count(arc.From, arc.To);
        }

        network.Allocate();
        Arrays.Ensure(ref costs, network.ArcCount);
        Arrays.Ensure(ref residualArcs, arcs.Length);
        for (var index = 0; index < arcs.Length; index++)
        {
            var forward = residualArcs[index] = network.Add(arcs[index].From, arcs[index].To, arcs[index].Capacity, default);
            costs[forward] = arcs[index].Cost.ShiftedLeft(scale);
            costs[network.Arcs[forward].Reverse] = costs[forward].Negated();
        }

        Arrays.Ensure(ref currentArcs, problem.VertexCount);
        Arrays.Ensure(ref prices, problem.VertexCount);
        Array.Clear(prices, 0, problem.VertexCount);
    }

    [MethodImpl(Jit.HotLoop)]
    private int ListActive()
    {
        active.Reset(network.VertexCount);
        for (var vertex = 0; vertex < network.VertexCount; vertex++)
        {
            if (network.Balances[vertex].IsPositive)
            {
                active.Add(vertex);
            }
        }

        return active.Count;
    }

    /// <summary>Fills every arc of negative reduced cost, and then moves the excess that this makes to the deficits.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void Refine(int exponent, CancellationToken token)
    {
        epsilon = Whole.PowerOfTwo<T>(exponent);
        FillNegativeArcs();
        ListActive();
        priceUpdate.BeginRound(network.VertexCount, exponent);
        Array.Copy(network.Offsets, currentArcs, network.VertexCount);
        relabelsLeft = network.VertexCount;
        while (active.Count > 0)
        {
            for (var vertex = active.Take(); network.Balances[vertex].IsPositive;)
            {
                token.ThrowIfCancellationRequested();
                if (relabelsLeft <= 0)
                {
                    priceUpdate.Run(network, costs, prices, token);
                    Array.Copy(network.Offsets, currentArcs, network.VertexCount);
                    relabelsLeft = network.VertexCount;
                }

                Augment(vertex, FindPath(vertex));
            }
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void FillNegativeArcs()
    {
        var arcs = FastArray.Of(network.Arcs);
        var (costOf, priceOf, balances) = (FastArray.Of(costs), FastArray.Of(prices), FastArray.Of(network.Balances));
        for (var vertex = 0; vertex < network.VertexCount; vertex++)
        {
            for (int index = network.Offsets[vertex], end = network.Offsets[vertex + 1]; index < end; index++)
            {
                ref var arc = ref arcs[index];
                if (costOf[index].Plus(priceOf[vertex]).IsBelow(priceOf[arc.Head]) & arc.Room.IsPositive)
                {
                    balances[vertex].Subtract(arc.Room);
                    balances[arc.Head].Add(arc.Room);
                    ResidualNetwork<T>.Send(arcs, ref arc, arc.Room);
                }
            }
        }
    }

    /// <summary>
    /// Follows arcs of negative reduced cost, which form no cycle, to a deficit or as far as the path may be long, and returns its length.
    /// At a dead end it lowers the price until an arc opens, and steps back.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    private int FindPath(int start)
    {
        var arcs = FastArray.Of(network.Arcs);
        var (tip, length) = (start, 0);
        while (length < PathLength && !FastArray.Of(network.Balances)[tip].IsNegative)
        {
            var wayBack = length == 0 ? -1 : arcs[path[length - 1]].Reverse;
            var index = NextArcOrRelabel(tip, wayBack);
            if (index >= 0)
            {
                path[length++] = index;
                tip = arcs[index].Head;
            }
            else if (length > 0)
            {
                length--;
                tip = arcs[wayBack].Head;
            }
        }

        return length;
    }

    /// <summary>The way back counts as having room, so that a vertex without any way out falls no farther than it must.</summary>
    [MethodImpl(Jit.HotLoop)]
    private int NextArcOrRelabel(int vertex, int wayBack)
    {
        var arcs = FastArray.Of(network.Arcs);
        var (costOf, priceOf) = (FastArray.Of(costs), FastArray.Of(prices));
        var (start, end) = (FastArray.Of(network.Offsets)[vertex], FastArray.Of(network.Offsets)[vertex + 1]);
        var (current, price) = (FastArray.Of(currentArcs)[vertex], priceOf[vertex]);

        // An arc's offer is the price of its tail at which its reduced cost is zero.
        var best = wayBack < 0 ? lowestPrice : priceOf[arcs[wayBack].Head].Minus(costOf[wayBack]);
        for (var index = current; index < end; index++)
        {
            var offer = priceOf[arcs[index].Head].Minus(costOf[index]);
            if (best.IsBelow(offer) & arcs[index].Room.IsPositive)
            {
                if (price.IsBelow(offer))
                {
                    return FastArray.Of(currentArcs)[vertex] = index;
                }

                best = offer;
            }
        }

        for (var index = start; index < current; index++)
        {
            var offer = priceOf[arcs[index].Head].Minus(costOf[index]);
            if (best.IsBelow(offer) & arcs[index].Room.IsPositive)
            {
                best = offer;
            }
        }

        priceOf[vertex] = best.Minus(epsilon);
        FastArray.Of(currentArcs)[vertex] = start;
        relabelsLeft--;
        return -1;
    }

    /// <summary>Each arc of the path takes as much as it can of what has come to its tail.</summary>
    [MethodImpl(Jit.Inline)]
    private void Augment(int vertex, int length)
    {
        var (arcs, balances) = (FastArray.Of(network.Arcs), FastArray.Of(network.Balances));
        for (var step = 0; step < length; step++)
        {
            ref var arc = ref arcs[path[step]];
            var amount = Whole.Min(arc.Room, balances[vertex]);
            ResidualNetwork<T>.Send(arcs, ref arc, amount);
            balances[vertex].Subtract(amount);
            if (step > 0 && balances[vertex].IsPositive)
            {
                active.Add(vertex);
            }

            vertex = arc.Head;
            balances[vertex].Add(amount);
        }

        if (balances[vertex].IsPositive)
        {
            active.Add(vertex);
        }
    }
}
