using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class CycleTests
{
    [Fact]
    public void Every_simple_cycle_comes_once() => Assert.All(Multigraph.Samples(9), plain =>
    {
        var cycles =
            from start in plain.Vertices
            from path in plain.PathsFrom(start)
            from closing in plain.Edges.Where(edge => edge.Source == path.End && edge.Target == start)
            select Spell(path.Edges.Append(closing).Select(edge => edge.Weight));
        var expected = cycles.Distinct().Order().ToList();
        Assert.All(plain.Directed(), graph =>
        {
            var found = graph.FindCycles().ToList();
            Assert.Equal(expected, found.Select(cycle => Spell(cycle.Select(edge => graph.NumberOf(edge, plain)))).Order());
            Assert.All(found, AssertJoinsUp);
        });

        static void AssertJoinsUp(Sequence<Edge<int, int>> cycle) =>
            Assert.All(cycle, (edge, step) => Assert.Equal(edge.Target, cycle[(step + 1) % cycle.Count].Source));

        static string Spell(IEnumerable<int> edges) => string.Join(" ", edges.Order());
    });

    [Fact]
    public void Self_loops_come_first_and_a_cycle_starts_at_its_lowest_vertex() => Assert.Equal(
        ["[3 -> 3 (1)]", "[1 -> 2 (1), 2 -> 1 (1)]"], IntGraph.Of("0>2 2>1 1>2 3>3").FindCycles().Select(cycle => cycle.ToString()));

    [Fact]
    public void A_complete_graph_has_as_many_cycles_as_the_formula_says() => Assert.Equal(16_064, Complete(8).FindCycles().Count());

    [Fact]
    public void Cycles_are_found_only_on_demand() => Assert.Equal(1000, Complete(60).FindCycles().Take(1000).Count());

    /// <summary>Without blocking, the search from vertex 0 would try 2^60 ways through the ladder, all of which end at vertex 1.</summary>
    [Fact]
    public void Dead_ends_are_tried_once()
    {
        var ladder = Enumerable.Range(1, 60).SelectMany(rung => new[] { (rung, rung + 1), (rung, rung + 1) });
        var graph = Multigraph.Of(62, [(0, 1), .. ladder, (61, 1), (1, 0)]).Stored();
        Assert.Equal([2, 61], graph.FindCycles().Take(2).Select(cycle => cycle.Count));
    }

    [Fact]
    public void The_list_is_of_the_graph_at_the_call_and_can_be_read_twice()
    {
        var graph = new Kinds.OwnMapped(Multigraph.Of(3, [(0, 1), (1, 0)]));
        var cycles = graph.FindCycles();
        graph.Rows[0].Clear();
        graph.Names.Reverse();
        Assert.Empty(graph.FindCycles());
        Assert.All([cycles, cycles], list => Assert.Equal([1, 0], Assert.Single(list).Select(edge => edge.Source)));
    }

    [Theory, InlineData("0>0 1>1"), InlineData("0>1 1>0 1>0")]
    public void A_cancellation_ends_the_list(string edges)
    {
        using var source = new CancellationTokenSource();
        using var cycles = IntGraph.Of(edges).FindCycles(source.Token).GetEnumerator();
        Assert.True(cycles.MoveNext());
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => cycles.MoveNext());
    }

    private static IGraph<int, int, int> Complete(int count) =>
        Multigraph.Of(count, from u in Enumerable.Range(0, count) from v in Enumerable.Range(0, count) where u != v select (u, v)).Stored();
}
