using GraphGen.Queries;
using GraphGen.Tests.Rules;

namespace GraphGen.Tests.Routes;

public partial class HierarchyTests
{
    private static readonly IntGraph Town = Maps.Town(new(1), side: 30).Into(new IntGraph.Builder());
    private static readonly ContractionHierarchyResult<int, int, int> OfTown = Town.ContractionHierarchy();

    [DataTheory, InlineData("rome99.gr"), InlineData("DE.gr"), InlineData("USA-road-d.NY.gr.gz")]
    public void Road_maps_are_contracted_whole_and_agree_with_Dijkstra(string file)
    {
        var arcs = ArcList.FromDimacs(DataFolder.PathOf("dimacs/" + file));
        var graph = arcs.Into(new IntGraph.Builder());
        var hierarchy = graph.Load(graph.ContractionHierarchy().ToBytes());
        Assert.Equal(0, hierarchy.CoreVertexCount);
        AssertAgrees(graph, hierarchy);

        var slowed = arcs with { Arcs = [.. arcs.Arcs.Select((arc, id) => arc with { Weight = arc.Weight * (2 + (id % 3)) })] };
        AssertAgrees(slowed.Into(new IntGraph.Builder()), hierarchy.WithWeights(edge => slowed.Arcs[edge.Id].Weight));
    }

    [Theory, InlineData("random", 1000), InlineData("skewed", 0), InlineData("clique", 200)]
    public void A_graph_that_is_no_road_map_takes_at_most_three_links_an_edge(string kind, int leastCore)
    {
        var arcs = kind == "random" ? ArcList.Random(3000, 6) : kind == "skewed" ? Maps.Skewed(12) : Maps.Clique(200);
        var graph = arcs.Into(new IntGraph.Builder());
        var hierarchy = graph.ContractionHierarchy();
        Assert.All([hierarchy, hierarchy.WithWeights(edge => edge.Id % 50)], made =>
        {
            Assert.InRange(made.CoreVertexCount, leastCore, graph.VertexCount);
            Assert.InRange(BitConverter.ToInt32(made.ToBytes(), SavedFile.LinkCountAt), 1, (3 * graph.EdgeCount) + 512);
        });
        AssertAgrees(graph, hierarchy);
    }

    [Fact]
    public void A_table_over_a_large_core_is_filled_in_batches()
    {
        var graph = ArcList.Random(6000, 3).Into(new IntGraph.Builder());
        int[] stops = [.. Enumerable.Range(0, 500)];
        var table = graph.HierarchyWithCore(mostPairs: 0).DistanceTable(stops, stops);
        Assert.All([0, 250, 499], source =>
        {
            var row = stops.Select(target => table.IsReachable(source, target) ? table.Distance(source, target) : int.MaxValue);
            Assert.Equal(graph.Dijkstra(source).Distances[..stops.Length].ToArray(), row);
        });
    }

    [Theory, InlineData("chain"), InlineData("star")]
    public void A_long_chain_and_a_large_hub_are_contracted_whole(string kind)
    {
        const int Count = 100_000;
        var edges = Enumerable.Range(1, Count - 1).Select(vertex => (kind == "star" ? 0 : vertex - 1, vertex, 1));
        var hierarchy = Maps.BothWays(Count, edges).Into(new IntGraph.Builder()).ContractionHierarchy();
        Assert.Equal((0, kind == "star" ? 2 : Count - 2), (hierarchy.CoreVertexCount, hierarchy.Route(Count - 1, 1).Edges.Count));
    }

    [Fact]
    public void Weights_that_round_give_paths_without_loops_within_rounding_of_the_best()
    {
        var random = new Random(2);
        double[] weights = [0.1, 0.2, 0.3, 0.7, 1e-18, 1e-18];
        var graph = DoubleGraph.FromEdges(Maps.Town(random, 20).Arcs.Select(arc => (arc.Source, arc.Target, weights[arc.Weight % 6])));
        var hierarchy = graph.ContractionHierarchy();
        Assert.All(Maps.Pairs(graph.VertexCount, 500), pair =>
        {
            var (best, route) = (graph.Dijkstra(pair.Source, pair.Target), hierarchy.Route(pair.Source, pair.Target));
            Assert.Equal(best.Found ? best.Distance : -1, route.Found ? route.Distance : -1, tolerance: 1e-12);
            Assert.Equal(route.Found ? route.Edges.Sum(edge => edge.Weight) : -1, route.Found ? route.Distance : -1);
            Assert.Distinct(route.Vertices);
        });
    }

    [Fact]
    public void Time_spans_are_weights_like_any_other()
    {
        var graph = Timetable.FromEdges(Town.Edges.Select(edge => (edge.Source, edge.Target, TimeSpan.FromMinutes(edge.Weight))));
        var hierarchy = graph.Load(graph.ContractionHierarchy().WithWeights(edge => 2 * edge.Weight).ToBytes());
        Assert.All(Maps.Pairs(Town.VertexCount, 50), pair =>
        {
            var best = TimeSpan.FromMinutes(Town.Dijkstra(pair.Source, pair.Target).Distance);
            Assert.Equal(2 * best, hierarchy.Route(pair.Source, pair.Target).Distance);
            Assert.Equal(2 * best, hierarchy.DistanceTable([pair.Source], [pair.Target]).Distance(0, 0));
            Assert.Equal(best, graph.ShortestRoutes(pair.Source, pair.Target).First().Distance);
        });
        Assert.Throws<OverflowException>(() => hierarchy.WithWeights(_ => TimeSpan.MaxValue / 3).Route(0, 899));
    }

    [Fact]
    public void An_empty_graph_has_a_hierarchy()
    {
        var graph = IntGraph.Of("");
        var table = graph.Load(graph.ContractionHierarchy().WithWeights(_ => 1).ToBytes()).DistanceTable([], []);
        Assert.Equal((0, 0), (table.SourceCount, table.TargetCount));
    }

    [Fact]
    public void In_an_unweighted_graph_each_edge_weighs_one_until_it_is_given_a_weight()
    {
        var graph = NameGraph.FromEdges(("a", "b"), ("b", "c"), ("a", "c"));
        var hierarchy = graph.Load(graph.ContractionHierarchy().ToBytes());
        Assert.Equal("[a -> c (1)]", $"{hierarchy.Route("a", "c").Edges}");
        Assert.Equal("[a -> b (1), b -> c (2)]", $"{hierarchy.WithWeights(edge => 1 << edge.Id).Route("a", "c").Edges}");
    }

    [Fact]
    public void An_infinite_weight_closes_an_edge_and_a_later_one_opens_it()
    {
        var open = DoubleGraph.Of("0>1:1 1>2:1").ContractionHierarchy();
        var closed = open.WithWeights(edge => edge.Id == 1 ? double.PositiveInfinity : 1e308);
        Assert.False(closed.Route(0, 2).Found);
        Assert.False(closed.DistanceTable([0], [2]).IsReachable(0, 0));
        Assert.Equal(6, closed.WithWeights(_ => 3).Route(0, 2).Distance);
    }

    [Fact]
    public void An_edge_as_long_as_the_largest_distance_overflows_and_is_not_taken_for_absent()
    {
        var hierarchy = IntGraph.Of($"0>1:{int.MaxValue}").ContractionHierarchy();
        Assert.Contains("vertex 1 is too large for Int32", Assert.Throws<OverflowException>(() => hierarchy.Route(0, 1)).Message);
        Assert.False(hierarchy.Route(1, 0).Found);
    }

    [Fact]
    public void New_weights_are_asked_once_for_each_edge_as_it_was_added_with_the_latest_weight()
    {
        var asked = new List<string>();
        UndirectedGraph.Of("1-0:5 1-2:6 2-2:7").ContractionHierarchy().WithWeights(edge => edge.Weight + 1).WithWeights(edge =>
        {
            asked.Add($"{edge}");
            return 0;
        });
        Assert.Equal(["1 -> 0 (6)", "1 -> 2 (7)", "2 -> 2 (8)"], asked);
    }

    [Fact]
    public void A_hierarchy_answers_for_the_users_graph_as_it_was()
    {
        var graph = ListGraph.Of("0>1:1 1>2:1");
        var hierarchy = graph.ContractionHierarchy();
        (graph.Rows[1], graph.VertexCount) = ([], 2);
        ListGraph.Of("2>0:9 1>0:9").ContractionHierarchy();
        Assert.Equal((2, 4), (hierarchy.Route(0, 2).Distance, hierarchy.WithWeights(edge => 2 * edge.Weight).Route(0, 2).Distance));
    }

    [Fact]
    public void Negative_and_NaN_weights_are_refused_by_name()
    {
        var hierarchy = DoubleGraph.Of("0>1:1").ContractionHierarchy();
        Assert.Contains("0 -> 1 (-2)", Assert.Throws<NegativeEdgeException>(() => IntGraph.Of("0>1:-2").ContractionHierarchy()).Message);
        Assert.Contains("1 -> 1 (-2)", Assert.Throws<NegativeEdgeException>(() => ListGraph.Of("1>1:-2").ContractionHierarchy()).Message);
        Assert.Contains("0 -> 1 (-3)", Assert.Throws<NegativeEdgeException>(() => hierarchy.WithWeights(_ => -3)).Message);
        Assert.Contains("0 -> 1 (NaN)", Assert.Throws<ArgumentException>(() => hierarchy.WithWeights(_ => double.NaN)).Message);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var table = OfTown.DistanceTable([1, 2], [3]);
        Assert.Throws<ArgumentException>("source", () => OfTown.Route(-1, 0));
        Assert.Throws<ArgumentException>("target", () => OfTown.TryGetDistance(0, 900, out _));
        Assert.Throws<ArgumentException>("targets", () => OfTown.DistanceTable([], [900]));
        Assert.Throws<ArgumentNullException>("sources", () => OfTown.DistanceTable(null!, []));
        Assert.Throws<ArgumentNullException>("weightOf", () => OfTown.WithWeights(null!));
        Assert.Throws<ArgumentOutOfRangeException>("i", () => table.IsReachable(2, 0));
        Assert.Throws<ArgumentOutOfRangeException>("j", () => table.Distance(0, 1));
    }

    [Fact]
    public void A_table_refuses_a_distance_that_does_not_exist_and_a_size_that_cannot()
    {
        var hierarchy = IntGraph.Of("0>1").ContractionHierarchy();
        var (table, many) = (hierarchy.DistanceTable([1], [1, 0]), new int[50_000]);
        Assert.Contains("target number 1", Assert.Throws<InvalidOperationException>(() => table.Distance(0, 1)).Message);
        Assert.Contains("50000 by 50000", Assert.Throws<InvalidOperationException>(() => hierarchy.DistanceTable(many, many)).Message);
    }

    [Fact]
    public void A_result_whose_refill_threw_holds_no_answer()
    {
        var (route, table) = (OfTown.Route(0, 0), OfTown.DistanceTable([0], [0]));
        Assert.Throws<ArgumentException>(() => OfTown.Route(0, -1, route));
        Assert.Throws<ArgumentException>(() => OfTown.DistanceTable([0], [-1], reuse: table));
        Assert.Throws<InvalidOperationException>(() => route.Found);
        Assert.Throws<InvalidOperationException>(() => table.IsReachable(0, 0));
    }

    [Fact]
    public void A_graph_that_cannot_list_its_vertices_is_refused()
    {
        IGraph<int, int, int> endless = new Endless();
        Assert.Contains("Vertices", Assert.Throws<NotSupportedException>(() => endless.ContractionHierarchy()).Message);
        Assert.Contains("Vertices", Assert.Throws<NotSupportedException>(() => endless.ShortestRoutes(0, 1)).Message);
    }

    [Fact]
    public void Progress_rises_from_zero_to_one()
    {
        Action<Listener>[] works = [listener => Town.ContractionHierarchy(listener), listener => OfTown.WithWeights(_ => 1, listener)];
        Assert.All(works, work =>
        {
            var reports = new List<double>();
            work(new(reports.Add));
            Assert.Equal(reports.Distinct().Order(), reports);
            Assert.Equal((0, 1), (reports[0], reports[^1]));
            Assert.InRange(reports.Count, 50, 101);
        });
    }

    [Fact]
    public void A_cancellation_stops_preparing_where_it_is()
    {
        using var source = new CancellationTokenSource();
        var lateReports = 0;
        var listener = new Listener(fraction =>
        {
            if (fraction >= 0.5)
            {
                lateReports++;
                source.Cancel();
            }
        });
        var failure = Assert.Throws<OperationCanceledException>(() => Town.ContractionHierarchy(listener, source.Token));
        Assert.Equal((source.Token, 1), (failure.CancellationToken, lateReports));
        Assert.Throws<OperationCanceledException>(() => Town.ContractionHierarchy(source.Token));
        Assert.Throws<OperationCanceledException>(() => OfTown.WithWeights(_ => 1, source.Token));
        Assert.Throws<OperationCanceledException>(() => OfTown.DistanceTable([0], [1], source.Token));
    }

    [Fact]
    public void Warm_queries_allocate_nothing()
    {
        var (pairs, stops) = (Maps.Pairs(Town.VertexCount, 200), new[] { 1, 50, 700 });
        var (route, table) = (OfTown.Route(0, 899, OfTown.Route(0, 899)), OfTown.DistanceTable(stops, stops));
        OfTown.DistanceTable(stops, stops, reuse: table);
        Assert.Equal(0, AllocationTests.BytesAllocatedBy(() =>
        {
            OfTown.DistanceTable(stops, stops, reuse: table);
            foreach (var (source, target) in pairs)
            {
                OfTown.Route(source, target, route);
                OfTown.TryGetDistance(source, target, out _);
            }
        }));
    }

    [Fact]
    public async Task Many_threads_get_the_answers_of_one()
    {
        var pairs = Maps.Pairs(Town.VertexCount, 300);
        var alone = Array.ConvertAll(pairs, Ask);
        var threads = Enumerable.Range(0, 6).Select(_ =>
            Task.Factory.StartNew(() => Array.ConvertAll(pairs, Ask), default, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Assert.All(await Task.WhenAll(threads), answers => Assert.Equal(alone, answers));

        static (string, bool, int, bool) Ask((int Source, int Target) pair) => (
            $"{OfTown.Route(pair.Source, pair.Target).Edges}",
            OfTown.TryGetDistance(pair.Source, pair.Target, out var distance),
            distance,
            OfTown.DistanceTable([pair.Source], [pair.Target]).IsReachable(0, 0));
    }

    [Fact]
    public void Preparing_again_gives_the_same_hierarchy() => Assert.Equal(OfTown.ToBytes(), Town.ContractionHierarchy().ToBytes());

    private static void AssertAgrees(IntGraph graph, ContractionHierarchyResult<int, int, int> hierarchy)
    {
        var pairs = Maps.Pairs(graph.VertexCount, 60);
        var (sources, targets) = (pairs[..10].Select(pair => pair.Source).ToList(), pairs.Select(pair => pair.Target).ToList());
        var (table, edges) = (hierarchy.DistanceTable(sources, targets), graph.Edges);
        foreach (var (i, source) in sources.Index())
        {
            var tree = graph.Dijkstra(source);
            foreach (var (j, target) in targets.Index())
            {
                var (best, route) = (tree.IsReached(target) ? tree.DistanceTo(target) : -1, hierarchy.Route(source, target));
                Assert.Equal((best, best), (route.Found ? route.Distance : -1, table.IsReachable(i, j) ? table.Distance(i, j) : -1));
                Assert.True(route.Edges.All(edge => edge == edges[edge.Id]) && (!route.Found || route.Vertices[^1] == target));
            }
        }
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }

    [GraphAlgorithms(Weight = typeof(TimeSpan), Algorithms = GraphAlgorithm.None)]
    private sealed partial class Timetable;

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class Endless
    {
        private static int[] OutEdges(int vertex) => [vertex + 1];
    }
}
