using GraphGen.Queries;
using GraphGen.Tests.Rules;

namespace GraphGen.Tests.Queries;

public class StepTests
{
    private static readonly ArcList Arcs = ArcList.Random(400, 4);

    [Theory, InlineData(0), InlineData(-1)]
    public void A_step_below_one_is_refused_and_changes_nothing(int size)
    {
        var search = IntGraph.Of("0>1:2").BeginRoute(0, 1);

        Assert.Throws<ArgumentOutOfRangeException>("maxVertices", () => search.Step(size));

        Assert.True(search.Step(9));
        Assert.Equal(2, search.Route.Distance);
    }

    [Fact]
    public void A_step_reads_no_more_rows_than_it_may()
    {
        var graph = ListGraph.Of(Arcs);
        var search = graph.BeginRoute(0, graph.Dijkstra(0).Reached[300]);
        graph.Reads = 0;

        search.Step(5);
        search.Step(7);

        Assert.Equal(12, graph.Reads);
    }

    [Fact]
    public void A_partial_route_leads_to_the_scanned_vertex_of_least_estimate()
    {
        var graph = IntGraph.Of("0>1:1 0>2:3 1>3:9 2>3:9");
        graph.Estimates = [3, 2, 7, 0];
        var search = graph.BeginRoute(0, 3);
        int EndAfterStep() => search.Step(1) ? -1 : search.Route.Vertices[^1];

        Assert.Equal([0, 1], [EndAfterStep(), EndAfterStep()]);
    }

    [Fact]
    public void A_hundred_open_searches_do_not_disturb_each_other()
    {
        CheckInterleaved(ListGraph.Of(Arcs));
        CheckInterleaved(Arcs.Into(new WideGraph.Builder()));
    }

    [Fact]
    public void A_warm_search_allocates_nothing()
    {
        CheckWarm(ListGraph.Of(Arcs));
        CheckWarm(Arcs.Into(new WideGraph.Builder()));
    }

    [Fact]
    public void It_starts_again_when_vertices_go()
    {
        var graph = ListGraph.Of("0>3:1 3>1:1 0>2:5 2>1:5");
        var search = graph.BeginRoute(0, 1);
        search.Step(2);

        graph.Rows[0].RemoveAt(0);
        graph.VertexCount = 3;

        Assert.True(search.Step(9));
        Assert.Equal([0, 2, 1], search.Route.Vertices);
    }

    [Theory, InlineData(0, 2), InlineData(2, 0)]
    public void It_ends_without_a_route_when_one_of_its_ends_goes(int source, int target)
    {
        var graph = ListGraph.Of("0>1:1 1>0:1 1>2:1 2>1:1");
        var search = graph.BeginRoute(source, target);
        search.Step(1);

        graph.VertexCount = 2;

        Assert.True(search.Step(1));
        Assert.False(search.Route.Found);
    }

    [Fact]
    public void It_goes_on_while_vertices_are_added()
    {
        var graph = new ListGraph(100) { VertexCount = 2 };
        graph.Rows[0].Add((2, 1));
        var search = graph.BeginRoute(0, 1);
        do
        {
            var added = graph.VertexCount++;
            graph.Rows[added].Add((added < 50 ? added + 1 : 1, 1));
        }
        while (!search.Step(1));

        Assert.Equal(50, search.Route.Distance);
    }

    [Fact]
    public void After_the_graph_has_thrown_the_next_step_starts_again()
    {
        var graph = ListGraph.Of("0>1:1 1>2:1 1>3:1");
        var search = graph.BeginRoute(0, 3);
        graph.Rows[1].Insert(1, (2, double.NaN));

        Assert.Throws<ArgumentException>(() => search.Step(9));
        graph.Rows[1].RemoveAt(1);

        Assert.True(search.Step(9));
        Assert.Equal([0, 1, 3], search.Route.Vertices);
    }

    [Fact]
    public void A_route_that_the_caller_reuses_never_poses_as_the_answer()
    {
        var graph = IntGraph.Of("0>1:1 1>2:1");
        var search = graph.BeginRoute(0, 2);

        var taken = graph.Dijkstra(1, 2, search.Route);
        search.Step(9);

        Assert.Equal([1, 2], taken.Vertices);
        Assert.Equal([0, 1, 2], search.Route.Vertices);
        graph.Dijkstra(1, 2, search.Route);
        Assert.Contains("reuse", Assert.Throws<InvalidOperationException>(() => search.Route).Message);
    }

    private static void CheckInterleaved<TWeight, TDistance>(IGraph<int, TWeight, TDistance> graph)
    {
        var searches = Enumerable.Range(0, 100).Select(source => graph.BeginRoute(source, 399 - source)).ToList();
        while (searches.ConvertAll(search => search.Step(3)).Contains(false))
        {
            graph.Dijkstra(5, 6);
        }

        Assert.All(searches, (search, source) =>
        {
            var alone = graph.BeginRoute(source, 399 - source);
            alone.Step(int.MaxValue);
            Assert.Equal(alone.Route.Edges, search.Route.Edges);
        });
        Assert.Contains(searches, search => search.Route.Edges.Count > 3);
    }

    private static void CheckWarm<TWeight, TDistance>(IGraph<int, TWeight, TDistance> graph)
    {
        var search = graph.BeginRoute(0, 9);
        void Run()
        {
            graph.BeginRoute(0, 9, search);
            while (!search.Step(3))
            {
                _ = search.Route.Distance;
            }
        }

        Run();
        Assert.Equal(0, AllocationTests.BytesAllocatedBy(Run));
    }
}
