using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The capacities, supplies and costs of a minimum-cost flow problem: each asked for once, checked and measured.</summary>
internal sealed class CostProblem<TWeight>
{
    /// <summary>By edge. It is 0 for an edge whose cost is infinite.</summary>
    public long[] Capacities = [];
    public long[] Supplies = [];
    public FixedPoint<TWeight> Unit;

    /// <summary>The number of usable edges whose cost is negative.</summary>
    public int NegativeCount { get; private set; }

    /// <summary>All supplies and capacities together have no more binary digits.</summary>
    public int FlowLength { get; private set; }

    public void Read<TVertex>(
        EdgeTable<TVertex, TWeight> table,
        Func<Edge<TVertex, TWeight>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token)
    {
        var supply = ReadSupplies(table, supplyOf, token);
        var gainful = ReadEdges(table, capacityOf, token);
        if (!gainful.IsBelow(Whole.Of<Whole128>(long.MaxValue)))
        {
            RefuseEndlessGain(table, token);
        }

        // Some best flow is made of paths from the supplies, and of cycles that each have a negative edge. No edge needs more room than
        // those, so long.MaxValue for "no limit" does not force wide arithmetic.
        var needed = Whole.Min(supply.Plus(gainful), Whole.Of<Whole128>(long.MaxValue)).Low;
        var total = supply;
        foreach (ref var capacity in Capacities.AsSpan(0, table.Count))
        {
            capacity = Math.Min(capacity, needed);
            total = total.Plus(Whole.Of<Whole128>(capacity));
        }

        FlowLength = total.BitLength + (table.IsDirected ? 0 : 1);
    }

    private static string Spell(Whole128 sum) => Describe.Value(default(DecimalUnit).ToDecimal(sum));

    private static ArgumentException NegativeCapacity<TVertex>(Edge<TVertex, TWeight> edge, long capacity, string parameter) =>
        new($"The edge {edge} has a capacity that is negative: {Describe.Value(capacity)}.", parameter);

    private static ArgumentException NegativeBothWays<TVertex>(Edge<TVertex, TWeight> edge) => new(
        $"The undirected edge {edge} has a negative cost, so flow would gain by going there and back. Use a directed graph.");

    /// <summary>Round a negative cycle of edges without a limit, every flow has a cheaper one.</summary>
    private void RefuseEndlessGain<TVertex>(EdgeTable<TVertex, TWeight> table, CancellationToken token)
    {
        var (unlimited, cycle) = (new GrowingList<IndexedEdge<TWeight>>(), new GrowingList<IndexedEdge<TWeight>>());
        for (var number = 0; number < table.Count; number++)
        {
            if (Capacities[number] == long.MaxValue)
            {
                unlimited.Add(table.Edges[number]);
            }
        }

        if (ExactCycleSearch.TryFind(table.VertexCount, unlimited.AsSpan(), cycle, token))
        {
            var spelled = Describe.Cycle([.. cycle.Items.Take(cycle.Count).Reverse().Select(arc => table.Vertices.VertexAt(arc.Source))]);
            throw new NegativeCycleException($"No flow is the cheapest, since the cycle {spelled} gains and has no limit. Give it one.");
        }
    }

    /// <summary>Returns the sum of those that are positive.</summary>
    private Whole128 ReadSupplies<TVertex>(EdgeTable<TVertex, TWeight> table, Func<TVertex, long> supplyOf, CancellationToken token)
    {
        Arrays.Ensure(ref Supplies, table.VertexCount);
        Whole128 supply = default, demand = default;
        for (var vertex = 0; vertex < table.VertexCount; vertex++)
        {
            token.ThrowIfCancellationRequested();
            var amount = Whole.Of<Whole128>(Supplies[vertex] = supplyOf(table.Vertices.VertexAt(vertex)));
            (amount.IsNegative ? ref demand : ref supply).Add(amount.Magnitude());
        }

        if (supply.IsBelow(demand) || demand.IsBelow(supply))
        {
            throw new ArgumentException(
                $"The supplies do not sum to zero: {Spell(supply)} is supplied, and {Spell(demand)} demanded. "
                + "Add a vertex that takes up the difference.",
                nameof(supplyOf));
        }

        return supply;
    }

    /// <summary>Returns the sum of the capacities of the negative edges.</summary>
    [MethodImpl(Jit.HotLoop)]
    private Whole128 ReadEdges<TVertex>(
        EdgeTable<TVertex, TWeight> table, Func<Edge<TVertex, TWeight>, long> capacityOf, CancellationToken token)
    {
        Arrays.Ensure(ref Capacities, table.Count);
        (Unit, NegativeCount) = (default, 0);
        var gainful = default(Whole128);
        var edges = table.Edges;
        for (var number = 0; number < edges.Length; number++)
        {
            token.ThrowIfCancellationRequested();
            var edge = edges[number].Between(table.Vertices);
            var capacity = capacityOf(edge);
            if (capacity < 0)
            {
                throw NegativeCapacity(edge, capacity, nameof(capacityOf));
            }

            var isPresent = EdgeCosts.IsPayable(edge.Weight, edges[number].Source, edges[number].Target, table.Vertices);
            Capacities[number] = isPresent ? capacity : 0;
            if (Capacities[number] == 0)
            {
                continue;
            }

            Unit.Include(edge.Weight);
            if (WeightKind.IsNegative(edge.Weight))
            {
                gainful = table.IsDirected ? gainful.Plus(Whole.Of<Whole128>(capacity)) : throw NegativeBothWays(edge);
                NegativeCount++;
            }
        }

        return gainful;
    }
}
