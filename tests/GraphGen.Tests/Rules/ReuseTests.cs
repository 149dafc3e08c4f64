namespace GraphGen.Tests.Rules;

public class ReuseTests
{
    [Fact]
    public void Nothing_leaks_into_the_next_query_even_after_a_hook_throws()
    {
        var graph = IntGraph.Of("0>1:1 1>2:1");
        var tree = graph.Dijkstra(0);
        Assert.Equal("x, x, 0", graph.Dijkstra(2, reuse: tree).Spell());

        var failing = new OnExamine(vertex => vertex == 1 ? throw new TimeoutException() : default);
        Assert.Throws<TimeoutException>(() => graph.Dijkstra(0, failing, tree));
        Assert.Contains("threw", Assert.Throws<InvalidOperationException>(() => tree.IsReached(0)).Message);
        Assert.Equal("x, x, 0", graph.Dijkstra(2, reuse: tree).Spell());
    }

    [Fact]
    public void A_result_moves_between_algorithms_graphs_and_classes()
    {
        var tree = IntGraph.Of("0>1:5 1>2:5 2>3:5").BellmanFord(0);
        Assert.Equal("1, 0", UndirectedGraph.Of("0-1:9").BreadthFirstSearch(1, tree).Spell());
        Assert.Throws<ArgumentException>(() => tree.IsReached(2));
        Assert.Equal(1, SparseGraph.FromEdges((-7, 1 << 30)).BreadthFirstSearch(-7, tree).DistanceTo(1 << 30));
        Assert.Equal([int.MaxValue, 0, 4], AlgebraTests.Pipes.FromEdges((0, 2, 4)).Dijkstra(0, tree).Distances.ToArray());
        Assert.Equal("0, x, 2", IntGraph.Of("0>2:2").Dijkstra(0, tree).Spell());
    }

    [Fact]
    public void A_result_that_is_being_filled_can_be_neither_reused_nor_read()
    {
        var graph = IntGraph.Of("0>1");
        var tree = graph.Dijkstra(1);
        graph.Dijkstra(0, reuse: tree, visitor: new OnExamine(_ =>
        {
            Assert.Contains("still being filled", Assert.Throws<InvalidOperationException>(() => graph.Dijkstra(1, tree)).Message);
            Assert.Contains("still being filled", Assert.Throws<InvalidOperationException>(() => tree.DistanceTo(0)).Message);
            return VisitAction.Continue;
        }));
        Assert.Equal("0, 1", tree.Spell());
    }

    [Fact]
    public void A_hook_may_run_searches_of_its_own()
    {
        var graph = IntGraph.Of("0>1:1 0>2:5 1>2:1 2>3:1");
        var inner = new List<int>();
        var outer = graph.Dijkstra(0, 3, new OnExamine(vertex =>
        {
            inner.Add(graph.Dijkstra(vertex, 3).Distance);
            return VisitAction.Continue;
        }));
        Assert.Equal([0, 1, 2, 3], outer.Vertices);
        Assert.Equal([3, 2, 1, 0], inner);
    }

    [Fact]
    public void A_sequence_throws_once_its_result_is_reused_but_a_copy_stays()
    {
        var graph = IntGraph.Of("0>1 1>2");
        var (tree, route, sort) = (graph.Dijkstra(0), graph.Dijkstra(0, 2), graph.TopologicalSort());
        Sequence<int>[] taken = [tree.Reached, tree.PathTo(2), route.Vertices, sort.Order, sort.Levels[0]];
        var copy = route.Vertices.ToArray();
        _ = (graph.Dijkstra(1, tree), graph.Dijkstra(1, 2, route), graph.TopologicalSort(reuse: sort));
        Assert.All(taken, sequence => Assert.Contains("ToArray()", Assert.Throws<InvalidOperationException>(() => sequence[0]).Message));
        Assert.Equal([0, 1, 2], copy);
    }

    [Fact]
    public void Many_threads_search_one_stored_graph_and_all_get_the_same_paths()
    {
        var arcs = ArcList.Random(3000, 6);
        var (shared, alone) = (arcs.Into(new IntGraph.Builder()), arcs.Into(new IntGraph.Builder()));
        static string Answers(IntGraph graph, int vertex) => string.Join(
            " ",
            graph.Dijkstra(vertex).EdgesTo(7),
            graph.DijkstraTo(vertex).PathFrom(7),
            graph.BreadthFirstSearch(vertex).EdgesTo(7),
            graph.Dijkstra(vertex, 7).Edges,
            graph.Edges[vertex]);

        var together = new string[64];
        void AnswerEight(int first) => Enumerable.Range(first, 8).ToList().ForEach(vertex => together[vertex] = Answers(shared, vertex));
        NewThread.RunTogether(8, thread => AnswerEight(8 * thread));
        Assert.Equal(Enumerable.Range(0, 64).Select(vertex => Answers(alone, vertex)), together);
    }
}
