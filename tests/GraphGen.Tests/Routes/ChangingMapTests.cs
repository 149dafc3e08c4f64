using GraphGen.Queries;

namespace GraphGen.Tests.Routes;

/// <summary>Hierarchies and alternatives on graphs that are edited after the call.</summary>
public partial class ChangingMapTests
{
    [Fact]
    public void On_a_grid_a_hierarchy_agrees_with_Dijkstra_on_the_cells_as_they_were()
    {
        var (level, random) = (new Level(), new Random(1));
        level.Cells.Resize(20, 15);
        level.Cells.Fill((_, _) => random.Next(5) == 0 ? double.PositiveInfinity : random.Next(1, 4));
        var pairs = Maps.Pairs(300, 100).Select(pair => (From: CellAt(pair.Source), To: CellAt(pair.Target))).ToList();
        var expected = pairs.ConvertAll(pair => LengthOf(level.Dijkstra(pair.From, pair.To)));
        var hierarchy = level.Load(level.ContractionHierarchy().ToBytes());
        level.Cells.Resize(3, 3);
        Assert.All(pairs, (pair, i) => Assert.Equal(expected[i], LengthOf(hierarchy.Route(pair.From, pair.To)), tolerance: 1e-9));

        static (int, int) CellAt(int number) => (number % 20, number / 20);

        static double LengthOf(Route<(int X, int Y), double, double> route) => route.Found ? route.Distance : -1;
    }

    [Fact]
    public void A_target_off_the_map_has_no_route_and_a_source_off_it_is_refused()
    {
        var level = new Level();
        level.Cells.Resize(2, 2);
        var hierarchy = level.ContractionHierarchy();
        Assert.False(hierarchy.Route((0, 0), (2, 0)).Found);
        Assert.False(hierarchy.TryGetDistance((0, 0), (-1, 0), out _));
        Assert.Empty(level.ShortestRoutes((0, 0), (2, 0)));
        Assert.All([1, 3], sourceCount =>
        {
            var table = hierarchy.DistanceTable(Enumerable.Repeat((0, 0), sourceCount), [(2, 0), (1, 0)]);
            Assert.Equal((false, 1), (table.IsReachable(0, 0), table.Distance(0, 1)));
        });
        Assert.Throws<ArgumentException>("source", () => hierarchy.Route((2, 0), (0, 0)));
        Assert.Throws<ArgumentException>("source", () => level.ShortestRoutes((2, 0), (0, 0)));
    }

    [Fact]
    public void Edits_of_a_mutable_graph_reach_neither_a_hierarchy_nor_a_list_of_routes()
    {
        var network = Network.FromEdges(("a", "b", 1), ("b", "c", 1), ("a", "c", 5));
        var (hierarchy, routes) = (network.ContractionHierarchy(), network.ShortestRoutes("a", "c"));
        network.RemoveVertex("b");
        network.AddEdge("a", "d", 1);
        Assert.Equal(["a", "b", "c"], hierarchy.Route("a", "c").Vertices);
        Assert.False(hierarchy.Route("a", "d").Found);
        Assert.Equal(["[a, b, c]", "[a, c]"], routes.Select(route => $"{route.Vertices}"));
        Assert.Throws<ArgumentException>("target", () => network.ShortestRoutes("a", "b"));
    }

    [GraphAlgorithms(Grid = GridMoves.Eight, Algorithms = GraphAlgorithm.Dijkstra)]
    private sealed partial class Level;

    [GraphAlgorithms(Mutable = true, Vertex = typeof(string), Weight = typeof(int), Algorithms = GraphAlgorithm.None)]
    private sealed partial class Network;
}
