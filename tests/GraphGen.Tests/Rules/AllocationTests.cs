namespace GraphGen.Tests.Rules;

public class AllocationTests
{
    private static readonly ArcList Cyclic = ArcList.Random(150, 4);
    private static readonly ArcList Acyclic = Cyclic with { Arcs = [.. Cyclic.Arcs.Where(arc => arc.Source < arc.Target)] };

    public static TheoryData<string> ReusingCalls => AlgorithmTable.CallsThat(row => row.HasReuse);

    [Theory, MemberData(nameof(ReusingCalls))]
    public void A_warm_call_on_a_stored_graph_allocates_nothing(string call) =>
        Assert.All(GraphsFor(call), arcs => AssertWarm(AlgorithmTable.Row(call).Run(arcs.Into(new IntGraph.Builder()), 0, 9)));

    [Theory, MemberData(nameof(ReusingCalls))]
    public void A_warm_call_on_the_users_own_graph_allocates_nothing(string call) =>
        Assert.All(GraphsFor(call), arcs => AssertWarm(AlgorithmTable.Row(call).Run(ListGraph.Of(arcs), 0, 9)));

    [Theory, MemberData(nameof(ReusingCalls))]
    public void A_warm_call_on_a_mutable_graph_allocates_nothing(string call) =>
        Assert.All(GraphsFor(call), arcs => AssertWarm(AlgorithmTable.Row(call).Run(Network.Of(arcs), 0, 9)));

    [Fact]
    public void Sorting_the_reached_vertices_allocates_nothing()
    {
        var graph = Cyclic.Into(new IntGraph.Builder());
        AssertWarm(graph.Dijkstra(0), reuse => graph.Dijkstra(graph.Dijkstra(0, reuse).Reached[5], reuse));
    }

    [Fact]
    public void A_search_that_a_visitor_stops_allocates_nothing()
    {
        var (graph, stop) = (Cyclic.Into(new IntGraph.Builder()), OnExamine.StopAt(9));
        AssertWarm(graph.Dijkstra(0, stop), reuse => graph.Dijkstra(0, stop, reuse));
    }

    [Fact]
    public void Sorting_decimal_weights_allocates_nothing()
    {
        var graph = DecimalGraph.FromEdges(Cyclic.Arcs.Select(arc => (arc.Source, arc.Target, (decimal)arc.Weight)));
        AssertWarm(graph.Kruskal(), graph.Kruskal);
    }

    [Fact]
    public void Mapped_and_hashed_vertices_allocate_nothing()
    {
        var (board, corner, endless) = (new OwnGraphTests.Board(), new OwnGraphTests.Square(2, 0), new OwnGraphTests.Collatz());
        AssertWarm(board.BreadthFirstSearch(default, corner), reuse => board.BreadthFirstSearch(default, corner, reuse));
        AssertWarm(endless.BreadthFirstSearch(1, 100), reuse => endless.BreadthFirstSearch(1, 100, reuse));
    }

    [Fact]
    public void A_reused_result_stays_warm_on_another_thread()
    {
        var graph = Cyclic.Into(new IntGraph.Builder());
        var route = graph.Dijkstra(0, 9, graph.Dijkstra(0, 9));
        NewThread.Run(() => Assert.Equal(0, BytesAllocatedBy(() => graph.Dijkstra(3, 70, route))));
    }

    internal static long BytesAllocatedBy(Action call)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static ArcList[] GraphsFor(string call) => AlgorithmTable.Row(call) switch
    {
        { RefusesCycles: true } => [Acyclic],
        { NeedsTwoSides: true } => [Cyclic with { Arcs = [.. Cyclic.Arcs.Where(arc => (arc.Source + arc.Target) % 2 == 1)] }],
        _ => [Cyclic, Acyclic],
    };

    private static void AssertWarm(Answer answer) => AssertWarm(answer.Refill!);

    private static void AssertWarm<TResult>(TResult first, Func<TResult, TResult> call) => AssertWarm(() => call(first));

    private static void AssertWarm(Action refill)
    {
        refill();
        Assert.Equal(0, BytesAllocatedBy(refill));
    }
}
