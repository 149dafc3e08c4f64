using System.Numerics;
using GraphGen.Queries;
using GraphGen.Tests.Flows;

namespace GraphGen.Tests.Matching;

public class AssignmentTests
{
    public static TheoryData<GraphKind> Kinds => Drawn.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void A_small_assignment_is_the_one_that_brute_force_finds(GraphKind kind)
    {
        MinimumCostAssignmentResult<int, long, long>? best = null;
        Drawn.ForSeeds(400, random =>
        {
            var (count, limit) = (random.Next(1, 12), random.GetItems([3, 100, long.MaxValue / 6], 1)[0]);
            var drawn = Drawn.Of(kind, count, Bipartite(random, count, () => random.NextInt64(-limit, limit)));
            best = drawn.Graph.MinimumCostAssignment(reuse: best);
            MatchingTests.AssertMatching(drawn, best.Edges, vertex => best.TryGetMate(vertex, out var mate) ? mate : null);
            var expected = Plain.BestMatching(count, drawn.Edges.Select(edge => (edge.Source, edge.Target, (BigInteger)edge.Weight)));
            Assert.Equal(expected, (best.Edges.Count, best.TotalWeight));
            Assert.Equal(best.TotalWeight, best.Edges.Sum(edge => edge.Weight));
        });
    }

    [Theory, InlineData(0), InlineData(20), InlineData(900)]
    public void Real_weights_are_compared_exactly(int exponents) => Drawn.ForSeeds(100, random =>
    {
        var arcs = Bipartite(random, 9, () => Math.ScaleB(random.NextDouble() - 0.3, random.Next(-exponents, exponents)));
        var best = Drawn.Fill(new DoubleGraph.Builder(), 9, arcs).MinimumCostAssignment();
        var expected = Plain.BestMatching(9, arcs.Select(arc => (arc.Source, arc.Target, Plain.Exact(arc.Weight))));
        Assert.Equal(expected, (best.Edges.Count, Plain.Sum(best.Edges.Select(edge => Plain.Exact(edge.Weight)))));
        Plain.AssertNearest(expected.Weight, best.TotalWeight);
    });

    /// <summary>These rows are longer than a shortlist, and the lopsided tables lead to an auction.</summary>
    [Theory]
    [InlineData("random", 90, 90), InlineData("random", 60, 100), InlineData("ties", 90, 90)]
    [InlineData("sums", 110, 110), InlineData("sums", 100, 60), InlineData("products", 110, 110), InlineData("products", 80, 81)]
    [InlineData("sums", 90, 140), InlineData("products", 150, 70), InlineData("products", 70, 800)]
    public void A_dense_assignment_costs_what_the_cheapest_flow_does(string shape, int rows, int columns) => Drawn.ForSeeds(3, random =>
    {
        int Cost(int row, int column) => shape switch
        {
            "random" => random.Next(-1000, 1000),
            "ties" => random.Next(3),
            "sums" => (row * 50) - (column * 70) + random.Next(100),
            _ => (row * column) + random.Next(3),
        };
        var table = Enumerable.Range(0, rows)
            .SelectMany(_ => Enumerable.Range(0, columns), (row, column) => (row, rows + column, Cost(row, column)))
            .Where(_ => random.Next(10) > 0)
            .ToList();
        var (source, sink, size) = (rows + columns, rows + columns + 1, Math.Min(rows, columns));
        var terminals = Enumerable.Range(0, rows + columns).Select(vertex => vertex < rows ? (source, vertex, 0) : (vertex, sink, 0));
        var flow = IntGraph.FromEdges(table.Concat(terminals)).MinimumCostFlow(_ => 1, v => v == source ? size : v == sink ? -size : 0);

        var best = IntGraph.FromEdges(table).MinimumCostAssignment();
        Assert.Equal((size, flow.TotalCost, flow.TotalCost), (best.Edges.Count, best.TotalWeight, best.Edges.Sum(edge => edge.Weight)));
    });

    [Fact]
    public void More_pairs_count_for_more_than_less_weight() =>
        Assert.Equal(200, IntGraph.Of("0>1:100 2>1:-5 2>3:100").MinimumCostAssignment().TotalWeight);

    [Fact]
    public void An_edge_of_infinite_weight_is_absent()
    {
        (int, int, double)[] edges = [(0, 1, double.PositiveInfinity), (1, 2, 0.5), (2, 3, double.PositiveInfinity), (0, 2, 0.75)];
        Assert.All(
            [DoubleGraph.FromEdges(edges).MinimumCostAssignment(), UndirectedDoubleGraph.FromEdges(edges).MinimumCostAssignment()],
            best => Assert.Equal(new(1, 2, 0.5, 1), Assert.Single(best.Edges)));
    }

    [Fact]
    public void Each_type_of_weight_has_its_own_total()
    {
        Assert.Equal(400, BytePipes.FromEdges((0, 1, 200), (2, 3, 200)).MinimumCostAssignment().TotalWeight);
        Assert.Equal(ulong.MaxValue, UnsignedPipes.FromEdges((0, 1, ulong.MaxValue - 1), (2, 3, 1)).MinimumCostAssignment().TotalWeight);
        Assert.Equal(-0.15m, DecimalGraph.FromEdges((0, 1, 0.1m), (0, 1, 0.2m), (2, 3, -0.25m)).MinimumCostAssignment().TotalWeight);
        var (hour, day) = (TimeSpan.FromHours(1), TimeSpan.FromDays(1));
        Assert.Equal(hour - day, TimedPipes.FromEdges((0, 1, hour), (0, 1, day), (2, 3, -day)).MinimumCostAssignment().TotalWeight);
        Assert.Equal(1, NameGraph.FromEdges(("a", "b"), ("c", "b")).MinimumCostAssignment().TotalWeight);
    }

    [Theory, InlineData(long.MaxValue, 1), InlineData(long.MinValue, -1)]
    public void A_total_that_does_not_fit_is_an_error(long first, long second) => Assert.Equal(
        "The total weight of the assignment does not fit Int64.",
        Assert.Throws<OverflowException>(() => Pipes.FromEdges((0, 1, first), (2, 3, second)).MinimumCostAssignment()).Message);

    [Theory, InlineData("0>1 1>2 0>2", "odd cycle 0 -> 1 -> 2 -> 0"), InlineData("0>1 1>1", "odd cycle 1 -> 1")]
    public void An_odd_cycle_is_spelled_out(string edges, string cycle) =>
        Assert.Contains(cycle, Assert.Throws<CycleException>(() => IntGraph.Of(edges).MinimumCostAssignment()).Message);

    [DataTheory, InlineData("flows/assignment_50x50.min", 50)]
    public void A_published_value_is_reproduced(string name, long total) =>
        Assert.Equal(total, FlowFile.Read(DataFolder.PathOf(name)).Graph.Into(new IntGraph.Builder()).MinimumCostAssignment().TotalWeight);

    /// <summary>The sides are of any sizes and mixed, and edges run either way.</summary>
    private static (int Source, int Target, TWeight Weight)[] Bipartite<TWeight>(Random random, int vertexCount, Func<TWeight> weight)
    {
        var left = random.Next();
        return [.. Drawn.Arcs(random, vertexCount, weight).Where(arc => Plain.Has(left, arc.Source) != Plain.Has(left, arc.Target))];
    }
}
