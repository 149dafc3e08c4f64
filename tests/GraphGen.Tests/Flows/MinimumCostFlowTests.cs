using System.Numerics;
using GraphGen.Queries;
using GraphGen.Runtime;

namespace GraphGen.Tests.Flows;

public class MinimumCostFlowTests
{
    public static TheoryData<GraphKind> Kinds => Drawn.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void Each_method_leaves_no_negative_cycle(GraphKind kind) => Drawn.ForSeeds(250, random =>
    {
        var (count, dearest) = (random.Next(1, random.Next(2) == 0 ? 8 : 70), random.GetItems([2, 20, 1_000_000], 1)[0]);
        var cheapest = Drawn.HasDirection(kind) ? -dearest * random.Next(3) / 2 : 0;
        var drawn = Drawn.Of(kind, count, Drawn.Arcs(random, count, () => random.NextInt64(cheapest, dearest)));
        var capacityOf = Capacities(random, [0, 1, 1, 2, 7, 40]);
        var supplies = SuppliesOfSomeFlow(random, drawn, capacityOf);
        Assert.All(Solvers<long>(), solver => AssertCheapest(drawn, capacityOf, supplies, solver));
    });

    [Theory, MemberData(nameof(Kinds))]
    public void Supplies_are_feasible_unless_some_set_cannot_send_its_own_out(GraphKind kind) => Drawn.ForSeeds(250, random =>
    {
        var drawn = Drawn.Of(kind, 5, Drawn.Arcs(random, 5, () => random.NextInt64(9)));
        var capacityOf = Capacities(random, [0, 1, 2, 4]);
        long[] some = [.. Enumerable.Range(0, 4).Select(_ => random.NextInt64(-2, 3))];
        long[] supplies = [.. some, -some.Sum()];
        var isFeasible = Enumerable.Range(0, 1 << 5).All(set =>
            supplies.Where((_, vertex) => Plain.Has(set, vertex)).Sum() <= drawn.Edges.Where(edge => Leaves(set, edge)).Sum(capacityOf));
        Assert.All(Solvers<long>(), solver =>
            Assert.Equal(isFeasible, drawn.Graph.MinimumCostFlow(capacityOf, vertex => supplies[vertex], reuse: solver).IsFeasible));

        bool Leaves(int set, Edge<int, long> edge) =>
            Plain.Has(set, edge.Source) != Plain.Has(set, edge.Target) && (!drawn.IsDirected || Plain.Has(set, edge.Source));
    });

    [Fact]
    public void Extreme_capacities_and_supplies_do_not_wrap() => Drawn.ForSeeds(200, random =>
    {
        var drawn = Drawn.Of(GraphKind.Stored, 6, Drawn.Arcs(random, 6, () => random.NextInt64(-1, 2)));
        Func<Edge<int, long>, long> capacityOf = edge => edge.Weight < 0 ? 1L << 57 : long.MaxValue;
        var supplies = SuppliesOfSomeFlow(random, drawn, _ => 1L << 57);
        Assert.All(Solvers<long>(), solver => AssertCheapest(drawn, capacityOf, supplies, solver));
    });

    [Theory, InlineData(0), InlineData(20), InlineData(300)]
    public void Real_costs_are_compared_exactly(int exponents) => Drawn.ForSeeds(60, random =>
    {
        var arcs = Drawn.Arcs(random, 8, () => Math.ScaleB(random.NextDouble() - 0.4, random.Next(-exponents, exponents)));
        var graph = Drawn.Fill(new DoubleGraph.Builder(), 8, arcs);
        Assert.All(Solvers<double>(), solver =>
        {
            var flow = graph.MinimumCostFlow(_ => 3, _ => 0, reuse: solver);
            Assert.All(Plain.Outflows(8, graph.Edges, flow.FlowOn), outflow => Assert.Equal(0, outflow));
            var residual = graph.Edges
                .SelectMany(edge => Residual(edge.Source, edge.Target, Plain.Exact(edge.Weight), flow.FlowOn(edge), 3));
            Assert.False(Plain.HasNegativeCycle(8, [.. residual]));
            Plain.AssertNearest(Plain.Sum(graph.Edges.Select(edge => Plain.Exact(edge.Weight) * flow.FlowOn(edge))), flow.TotalCost);
        });
    });

    [Fact]
    public void Only_the_final_total_has_to_fit() => Assert.All(Solvers<long>(), solver =>
    {
        var ring = Pipes.FromEdges((0, 1, long.MaxValue), (1, 0, long.MinValue));
        var flow = ring.MinimumCostFlow(_ => long.MaxValue - 1, _ => 0, reuse: solver);
        Assert.Equal((1 - long.MaxValue, long.MaxValue - 1), (flow.TotalCost, flow.FlowOn(ring.Edges[0])));

        var line = Pipes.FromEdges((0, 1, long.MaxValue));
        var tooMuch = Assert.Throws<OverflowException>(() => line.MinimumCostFlow(_ => 2, vertex => 2 - (4 * vertex), reuse: solver));
        Assert.Equal("The total cost of the flow does not fit Int64.", tooMuch.Message);
    });

    [Fact]
    public void An_edge_of_infinite_cost_is_absent()
    {
        var graph = DoubleGraph.Of("0>1:Infinity 0>1:2.5");
        Assert.Equal(2.5, graph.MinimumCostFlow(_ => 1, vertex => 1 - (2 * vertex)).TotalCost);
        Assert.False(graph.MinimumCostFlow(_ => 1, vertex => 2 - (4 * vertex)).IsFeasible);
    }

    [Fact]
    public void An_infeasible_problem_has_no_cost_and_no_flow()
    {
        var graph = IntGraph.Of("0>1:5");
        var flow = graph.MinimumCostFlow(_ => 1, vertex => 2 - (4 * vertex));
        Assert.Contains("IsFeasible", Assert.Throws<InvalidOperationException>(() => flow.TotalCost).Message);
        Assert.Contains("IsFeasible", Assert.Throws<InvalidOperationException>(() => flow.FlowOn(graph.Edges[0])).Message);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        var graph = IntGraph.Of("0>1:5 1>2:5");
        long[] wrapToZero = [long.MaxValue, long.MaxValue, 2];
        (Func<object> Call, string Cause)[] cases =
        [
            (() => graph.MinimumCostFlow(_ => -3, _ => 0), "0 -> 1 (5) has a capacity that is negative: -3"),
            (() => graph.MinimumCostFlow(_ => 1, vertex => vertex == 0 ? 5 : -2), "do not sum to zero: 5 is supplied, and 4 demanded"),
            (() => graph.MinimumCostFlow(_ => 1, vertex => wrapToZero[vertex]), "18446744073709551616 is supplied"),
            (() => graph.MinimumCostFlow(null!, _ => 0), "capacityOf"),
            (() => graph.MinimumCostFlow(_ => 1, null!), "supplyOf"),
            (() => TwoWayPipes.FromEdges((0, 1, -1)).MinimumCostFlow(_ => 1, _ => 0), "undirected edge 0 -> 1 (-1) has a negative cost"),
            (() => DoubleGraph.Of("0>1:-Infinity").MinimumCostFlow(_ => 1, _ => 0), "minus infinity"),
        ];
        Assert.All(cases, bad => Assert.Contains(bad.Cause, Assert.ThrowsAny<ArgumentException>(bad.Call).Message));
    }

    [Theory, MemberData(nameof(Kinds))]
    public void Each_edge_and_vertex_is_asked_about_once(GraphKind kind)
    {
        var (edges, vertices) = (0, 0);
        Drawn.Of(kind, 3, [(0, 1, 1), (1, 0, 1), (1, 1, 1), (1, 2, 1)]).Graph.MinimumCostFlow(_ => ++edges, _ => 0 * ++vertices);
        Assert.Equal((4, 3), (edges, vertices));
    }

    [Fact]
    public void An_edit_from_a_callback_is_refused()
    {
        var graph = MutablePipes.FromEdges((0, 1, 4));
        Assert.Throws<InvalidOperationException>(() => graph.MinimumCostFlow(_ => graph.AddEdge(1, 2, 1), _ => 0));
    }

    [Fact]
    public void The_simplex_method_gives_up_when_its_work_is_spent()
    {
        var network = new CostNetwork<Whole64> { VertexCount = 2, Supplies = [new(1), new(-1)], CostLength = 1, FlowLength = 2 };
        network.Arcs.Add(new() { From = 0, To = 1, Capacity = new(1), Cost = new(1) });
        Assert.Null(new NetworkSimplex<Whole64>().Solve(network, workLimit: 0, default));
        Assert.True(new NetworkSimplex<Whole64>().Solve(network, workLimit: 100, default));
    }

    [DataTheory]
    [InlineData("netgen_8_10a", 369269289)]
    [InlineData("netgen_8_13a", 1184953451)]
    [InlineData("circulation_1000_0_05", -21815005)]
    [InlineData("AURV19V6", -61593077684)]
    [InlineData("assignment_50x50", 50)]
    public void A_published_value_is_reproduced(string name, long cost)
    {
        var file = FlowFile.Read(DataFolder.PathOf($"flows/{name}.min"));
        var graph = Drawn.Of(file.Graph).Graph;
        Assert.All(Solvers<long>(), solver => Assert.Equal(
            cost, graph.MinimumCostFlow(edge => file.Capacities[edge.Id], vertex => file.Supplies[vertex], reuse: solver).TotalCost));
    }

    /// <summary>A result for each method, which makes the call that reuses it take that method.</summary>
    private static IEnumerable<MinimumCostFlowResult<int, TWeight, TWeight>> Solvers<TWeight>() =>
        Enum.GetValues<CostMethod>().Select(method => new MinimumCostFlowResult<int, TWeight, TWeight> { Answer = { Method = method } });

    /// <summary>They depend on what both listings of an undirected edge share.</summary>
    private static Func<Edge<int, long>, long> Capacities(Random random, long[] choices)
    {
        var drawn = random.GetItems(choices, 101);
        return edge => drawn[(ulong)((edge.Source * edge.Target * 7) + edge.Source + edge.Target + edge.Weight) % 101];
    }

    private static long[] SuppliesOfSomeFlow(Random random, Drawn drawn, Func<Edge<int, long>, long> capacityOf)
    {
        var flows = drawn.Edges.ToDictionary(edge => edge, edge => random.Next(2) * random.NextInt64(capacityOf(edge) + 1));
        return [.. Plain.Outflows(drawn.VertexCount, drawn.Edges, edge => flows[edge]).Select(outflow => (long)outflow)];
    }

    private static IEnumerable<(int, int, BigInteger)> Residual(int source, int target, BigInteger cost, long flow, long capacity)
    {
        Assert.InRange(flow, 0, capacity);
        return new[] { (source, target, cost), (target, source, -cost) }.Where((_, back) => back == 0 ? flow < capacity : flow > 0);
    }

    private static void AssertCheapest(
        Drawn drawn, Func<Edge<int, long>, long> capacityOf, long[] supplies, MinimumCostFlowResult<int, long, long> solver)
    {
        var flow = drawn.Graph.MinimumCostFlow(capacityOf, vertex => supplies[vertex], reuse: solver);
        Assert.Equal(supplies.Select(supply => (BigInteger)supply), Plain.Outflows(drawn.VertexCount, drawn.Edges, flow.FlowOn));
        Assert.Equal(Plain.Sum(drawn.Edges.Select(edge => BigInteger.Abs(flow.FlowOn(edge)) * edge.Weight)), flow.TotalCost);
        var residual = new List<(int, int, BigInteger)>();
        foreach (var edge in drawn.Edges)
        {
            var (forward, backward) = (Math.Max(flow.FlowOn(edge), 0), Math.Max(-flow.FlowOn(edge), 0));
            residual.AddRange(Residual(edge.Source, edge.Target, edge.Weight, forward, capacityOf(edge)));
            residual.AddRange(Residual(edge.Target, edge.Source, edge.Weight, backward, drawn.IsDirected ? 0 : capacityOf(edge)));
        }

        Assert.False(Plain.HasNegativeCycle(drawn.VertexCount, residual));
    }
}
