using GraphGen.Queries;

namespace GraphGen.Tests.Routes;

public partial class ShortestRoutesTests
{
    [DataTheory, InlineData("rome99.gr"), InlineData("DE.gr"), InlineData("USA-road-d.NY.gr.gz")]
    public void On_road_maps_they_start_with_Dijkstras_and_differ(string file)
    {
        var graph = ArcList.FromDimacs(DataFolder.PathOf("dimacs/" + file)).Into(new IntGraph.Builder());
        Assert.All(Maps.Pairs(graph.VertexCount, 5), pair =>
        {
            var routes = graph.ShortestRoutes(pair.Source, pair.Target).Take(10).ToList();
            Assert.Equal((10, graph.Dijkstra(pair.Source, pair.Target).Distance), (routes.Count, routes[0].Distance));
            AssertRanked(routes);
        });
    }

    [Fact]
    public void On_a_town_too_large_for_brute_force_they_are_as_long_as_Yens()
    {
        for (var seed = 0; seed < 8; seed++)
        {
            var arcs = Maps.Town(new(seed), side: 10);
            var (source, target) = Maps.Pairs(arcs.VertexCount, 8)[seed];
            var routes = arcs.Into(new IntGraph.Builder()).ShortestRoutes(source, target).Take(25).ToList();
            AssertRanked(routes);

            // A route that is missing would leave a listed one somewhere, and be no shorter than the best way on from there.
            var map = PlainMap.Directed(arcs);
            foreach (var start in routes.SelectMany(route => route.Edges.Select((_, count) => route.Edges.Take(count).ToList())))
            {
                var siblings = routes.Where(route => route.Edges.Take(start.Count).SequenceEqual(start));
                var taken = siblings.Select(route => route.Edges[start.Count].Id).ToHashSet();
                var open = map.Arcs.Where(arc => !taken.Contains(arc.Id) && start.TrueForAll(edge => edge.Source != arc.Target));
                var rest = new PlainMap(map.VertexCount, open).DistancesFrom(start.Count == 0 ? source : start[^1].Target)[target];
                Assert.False(start.Sum(edge => edge.Weight) + rest < routes[^1].Distance);
            }
        }
    }

    [Fact]
    public void A_detour_that_takes_many_tries_is_found()
    {
        // From vertex 1 the way back through 0 looks best, all along a chain whose far end is the only other way to the target.
        const int Far = 2000;
        var chain = Enumerable.Range(2, Far - 2).Select(vertex => (vertex, vertex + 1, 1));
        var graph = Maps.BothWays(Far + 1, [(0, 1, 1), (0, 2, 1), .. chain, (Far, 1, 10 * Far)]).Into(new IntGraph.Builder());
        Assert.Equal([1, (11 * Far) - 1], graph.ShortestRoutes(0, 1).Select(route => route.Distance));
    }

    [Fact]
    public void The_first_of_astronomically_many_come_at_once()
    {
        var twins = Enumerable.Range(0, 400).Select(id => (id / 2, (id / 2) + 1, 0));
        var routes = IntGraph.FromEdges(twins).ShortestRoutes(0, 200).Take(300).ToList();
        Assert.Equal(300, routes.Count);
        AssertRanked(routes);
    }

    [Fact]
    public void A_long_road_with_a_dead_end_at_every_vertex_has_one_route()
    {
        const int Length = 100_000;
        var edges = Enumerable.Range(0, Length).SelectMany(vertex => new[] { (vertex, vertex + 1, 1), (vertex, Length + vertex + 1, 1) });
        var graph = Maps.BothWays((2 * Length) + 1, edges).Into(new IntGraph.Builder());
        Assert.Equal(Length, Assert.Single(graph.ShortestRoutes(0, Length)).Edges.Count);
    }

    [Fact]
    public void A_route_is_not_worked_out_before_it_is_asked_for()
    {
        using var routes = IntGraph.Of($"0>1:1 0>2:{int.MaxValue} 2>1:1").ShortestRoutes(0, 1).GetEnumerator();
        Assert.True(routes.MoveNext());
        Assert.Throws<OverflowException>(() => routes.MoveNext());
    }

    [Fact]
    public void They_are_of_the_users_graph_as_it_was_and_can_be_listed_side_by_side()
    {
        var graph = ListGraph.Of("0>1:1 1>2:1 0>2:5 0>2:Infinity");
        var routes = graph.ShortestRoutes(0, 2);
        graph.Rows[0].Clear();
        ListGraph.Of("2>0:9 1>0:9").ShortestRoutes(0, 1);
        Assert.Equal([(2, 2), (5, 5)], routes.Zip(routes, (left, right) => (left.Distance, right.Distance)));
    }

    [Fact]
    public void They_name_vertices_as_the_users_index_map_did()
    {
        List<string> stops = ["a", "b", "c"];
        var routes = new Line(stops).ShortestRoutes("a", "c");
        stops.Reverse();
        Assert.Equal(["a", "b", "c"], Assert.Single(routes).Vertices);
    }

    [Fact]
    public void A_vertex_has_one_route_to_itself_and_an_unweighted_edge_weighs_one()
    {
        var graph = NameGraph.FromEdges(("a", "b"), ("b", "a"), ("a", "a"), ("b", "c"), ("a", "c"));
        Assert.Equal(["a"], Assert.Single(graph.ShortestRoutes("a", "a")).Vertices);
        Assert.Equal([1, 2], graph.ShortestRoutes("a", "c").Select(route => route.Distance));
        Assert.Empty(graph.ShortestRoutes("c", "a"));
    }

    [Fact]
    public void Bad_input_is_refused_by_the_call_and_not_by_the_enumeration()
    {
        Assert.Throws<ArgumentException>("source", () => IntGraph.Of("0>1").ShortestRoutes(2, 1));
        Assert.Throws<ArgumentException>("target", () => IntGraph.Of("0>1").ShortestRoutes(0, 2));
        Assert.Throws<NegativeEdgeException>(() => IntGraph.Of("0>1:-1").ShortestRoutes(0, 1));
    }

    [Fact]
    public void A_cancellation_stops_the_enumeration()
    {
        using var source = new CancellationTokenSource();
        using var routes = IntGraph.Of("0>1 0>1").ShortestRoutes(0, 1, source.Token).GetEnumerator();
        Assert.True(routes.MoveNext());
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => routes.MoveNext());
    }

    private static void AssertRanked(List<Route<int, int, int>> routes)
    {
        Assert.Equal(routes.Select(route => route.Distance).Order(), routes.Select(route => route.Edges.Sum(edge => edge.Weight)));
        Assert.Distinct(routes.Select(route => string.Join(" ", route.Edges.Select(edge => edge.Id))));
        Assert.All(routes, route => Assert.Distinct(route.Vertices));
    }

    [GraphAlgorithms(Algorithms = GraphAlgorithm.None)]
    private sealed partial class Line(List<string> stops)
    {
        private int VertexCount => stops.Count;

        private int IndexOf(string stop) => stops.IndexOf(stop);

        private string VertexAt(int index) => stops[index];

        private IEnumerable<string> OutEdges(string stop) => stops.Skip(IndexOf(stop) + 1).Take(1);
    }
}
