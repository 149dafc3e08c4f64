namespace GraphGen.Tests.Rules;

public class SearchTests
{
    [Fact]
    public void Of_parallel_edges_the_lightest_is_named()
    {
        var graph = IntGraph.Of("0>1:9 0>1:2 0>1:6");
        Assert.All([graph.Dijkstra(0), graph.BellmanFord(0)], tree => Assert.Equal([new(0, 1, 2, 1)], tree.EdgesTo(1)));
        Assert.All([graph.Dijkstra(0, 1), graph.AStar(0, 1)], route => Assert.Equal([new(0, 1, 2, 1)], route.Edges));
    }

    [Fact]
    public void An_inconsistent_estimate_still_gives_the_shortest_route()
    {
        var graph = IntGraph.Of("0>1:1 0>2:5 1>2:1 2>3:6");
        graph.Estimates = [0, 6, 0, 0];
        Assert.Equal(8, graph.AStar(0, 3).Distance);
    }

    [Fact]
    public void A_tentative_distance_does_not_survive_a_stop()
    {
        var tree = IntGraph.Of("0>1:1 0>2:9 1>2:1", vertexCount: 4).Dijkstra(0, OnExamine.StopAt(1));
        Assert.True(tree.WasStopped);
        Assert.Equal([0, 1, int.MaxValue, int.MaxValue], tree.Distances.ToArray());
        VertexColor[] colors = [VertexColor.Black, VertexColor.Gray, VertexColor.Gray, VertexColor.White];
        Assert.Equal(colors, Enumerable.Range(0, 4).Select(tree.ColorOf));
    }

    [Fact]
    public void A_route_to_its_own_source_is_that_vertex()
    {
        var graph = IntGraph.Of("0>0:3 0>1");
        Assert.All([graph.Dijkstra(0, 0), graph.AStar(0, 0), graph.BreadthFirstSearch(0, 0)], route =>
        {
            Assert.Equal((true, 0, 0), (route.Found, route.Distance, route.Edges.Count));
            Assert.Equal([0], route.Vertices);
        });
    }

    [Fact]
    public void No_marker_value_poses_as_an_answer()
    {
        var graph = IntGraph.Of("1>0");
        Func<object>[] reads =
        [
            () => graph.Dijkstra(0).DistanceTo(1), () => graph.DijkstraTo(1).DistanceFrom(0),
            () => graph.Dijkstra(0, 1).Distance, () => graph.Johnson().Distance(0, 1),
            () => graph.DepthFirstSearch(0).DiscoveryTime(1), () => graph.DepthFirstSearch(0).FinishTime(1),
        ];
        Assert.All(reads, read => Assert.Contains("Check ", Assert.Throws<InvalidOperationException>(read).Message));
    }

    [Theory, InlineData(-1), InlineData(77)]
    public void A_vertex_that_is_not_in_the_graph_is_named(int vertex)
    {
        var (graph, own) = (IntGraph.Of("0>1"), ListGraph.Of("0>1"));
        var fromIt = AlgorithmTable.Rows.Where(row => row.Names("source") || row.Names("sources"));
        var toIt = AlgorithmTable.Rows.Where(row => (row.Names("target") || row.Names("targets")) && !row.TargetMayBeAbsent);
        Func<object>[] OnBoth(AlgorithmRow row, int source, int target) =>
            [() => row.Run(graph, source, target), () => row.Run(own, source, target)];

        Func<object>[] calls =
        [
            .. fromIt.SelectMany(row => OnBoth(row, vertex, 0)),
            .. toIt.SelectMany(row => OnBoth(row, 0, vertex)),
            () => graph.BreadthFirstSearch([0, vertex]),
            () => graph.OutEdges(vertex), () => graph.IndexOf(vertex), () => graph.VertexAt(vertex),
            () => graph.Dijkstra(0).IsReached(vertex), () => graph.Kosaraju().ComponentOf(vertex), () => graph.Kosaraju().Members(vertex),
            () => graph.FloydWarshall().Path(0, vertex), () => own.DepthFirstSearch().ColorOf(vertex),
        ];
        Assert.All(calls, call => Assert.Contains($"{vertex} is ", Assert.ThrowsAny<ArgumentException>(call).Message));
    }

    [Fact]
    public void Arguments_that_mean_nothing_are_refused()
    {
        var graph = DoubleGraph.Of("0>1");
        Func<object>[] calls =
        [
            () => graph.DijkstraWithin(0, double.NaN), () => graph.DijkstraWithin(0, -1),
            () => graph.Johnson(0), () => graph.TopologicalSort((TopologicalOrdering)9),
            () => graph.Dijkstra((int[])null!), () => graph.Dijkstra((IEnumerable<int>)null!),
            () => IntGraph.Of("0>1").Dijkstra(0, (OnExamine)null!),
        ];
        Assert.All(calls, call => Assert.ThrowsAny<ArgumentException>(call));
    }

    [Fact]
    public void Sources_may_be_an_array_a_span_or_any_enumerable()
    {
        var graph = IntGraph.Of("0>1:5 2>1:3");
        int[] sources = [0, 2, 2];
        PathTree<int, int, int>[] trees =
        [
            graph.Dijkstra(sources), graph.Dijkstra(sources.AsSpan()),
            graph.Dijkstra(sources.ToList()), graph.Dijkstra(sources.ToHashSet()),
        ];
        Assert.All(trees, tree => Assert.Equal("0, 3, 0", tree.Spell()));
    }

    [Fact]
    public void Dijkstra_fires_its_hooks_in_the_documented_order()
    {
        var story = new Narrator { Words = [] };
        IntGraph.Of("0>1:4 0>2:1 1>3:3 1>0:1 2>1:2 2>3:5").Dijkstra(0, ref story);
        Assert.Equal(4, story.Initialized);
        string[] scans =
        [
            "discover 0",
            "examine 0, edge 0>1 relaxed, discover 1, edge 0>2 relaxed, discover 2, finish 0",
            "examine 2, edge 2>1 relaxed, edge 2>3 relaxed, discover 3, finish 2",
            "examine 1, edge 1>3 not relaxed, edge 1>0 not relaxed, finish 1",
            "examine 3, finish 3",
        ];
        Assert.Equal(string.Join(", ", scans), string.Join(", ", story.Words));
    }

    [Fact]
    public void A_ref_struct_visitor_keeps_its_state_and_can_bring_its_own_estimate()
    {
        var cells = Enumerable.Range(0, 25).ToList();
        var across = cells.Where(cell => cell % 5 < 4).Select(cell => (cell, cell + 1, 1));
        var down = cells.Take(20).Select(cell => (cell, cell + 5, 1));
        var grid = UndirectedGraph.FromEdges(across.Concat(down));
        var manhattan = new Manhattan { Examined = stackalloc int[1] };

        // Ties go toward the target, so only the cells of one route are examined.
        Assert.Equal((8, 9), (grid.AStar(0, 24, ref manhattan).Distance, manhattan.Examined[0]));
    }

    [Fact]
    public void An_all_pairs_table_too_large_to_hold_is_refused_with_its_size()
    {
        var graph = new IntGraph.Builder(1_000_000).Build();
        Func<object>[] calls = [() => graph.FloydWarshall(), () => graph.Johnson()];
        Assert.All(calls, call => Assert.Matches("8000.0 GB.*Dijkstra", Assert.Throws<InvalidOperationException>(call).Message));
    }

    [GraphVisitor(typeof(IntGraph), GraphAlgorithm.Dijkstra)]
    internal struct Narrator
    {
        public List<string> Words;
        public int Initialized;

        public void InitializeVertex(int vertex) => Initialized += Words.Count == 0 ? 1 : 0;

        public readonly void DiscoverVertex(int vertex) => Words.Add($"discover {vertex}");

        public readonly void ExamineVertex(int vertex) => Words.Add($"examine {vertex}");

        public readonly void ExamineEdge(int source, int target) => Words.Add($"edge {source}>{target}");

        public readonly void EdgeRelaxed(int source, int target) => Words[^1] += " relaxed";

        public readonly void EdgeNotRelaxed(int source, int target) => Words[^1] += " not relaxed";

        public readonly void FinishVertex(int vertex) => Words.Add($"finish {vertex}");
    }

    [GraphVisitor(typeof(UndirectedGraph), GraphAlgorithm.AStar)]
    internal ref struct Manhattan
    {
        public Span<int> Examined;

        public static int Estimate(int from, int to) => Math.Abs((from % 5) - (to % 5)) + Math.Abs((from / 5) - (to / 5));

        public readonly void ExamineVertex(int vertex) => Examined[0]++;
    }
}
