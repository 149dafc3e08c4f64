using System.Numerics;
using System.Runtime.CompilerServices;
using GraphGen.Queries;

namespace GraphGen.Tests.Queries;

public partial class GoalTests
{
    private static readonly IntGraph Line = IntGraph.Of("0>1:2 1>2:3 2>3:4");

    [Fact]
    public void A_null_argument_is_named()
    {
        Assert.Throws<ArgumentNullException>("isGoal", () => Line.Dijkstra(0, isGoal: null!));
        Assert.Throws<ArgumentNullException>("isGoal", () => Line.BreadthFirstSearch(0, isGoal: null!));
        Assert.Throws<ArgumentNullException>("isGoal", () => Line.AllShortestRoutes(0, isGoal: null!));
        Assert.Throws<ArgumentNullException>("goals", () => Line.Dijkstra(0, goals: null!));
        Assert.Throws<ArgumentNullException>("targets", () => Line.DijkstraTo(targets: null!));
        Assert.Throws<ArgumentNullException>("estimate", () => Line.AStar(0, vertex => vertex == 3, null!));
    }

    [Fact]
    public void A_goal_that_is_not_in_the_graph_is_refused_even_if_another_is_nearer()
    {
        Assert.Contains("Vertex 9 is not in the graph", Assert.Throws<ArgumentException>("goals", () => Line.Dijkstra(0, [0, 9])).Message);
        Assert.Throws<ArgumentException>("goals", () => Line.BreadthFirstSearch(0, [9]));
        Assert.Throws<ArgumentException>("targets", () => Line.BreadthFirstSearchTo([1, 9]));
        Assert.Throws<ArgumentException>("target", () => Line.AllShortestRoutes(0, 9));
        Assert.Throws<ArgumentException>("target", () => Line.BeginRoute(0, 9));
    }

    [Fact]
    public void A_NaN_estimate_names_its_vertex()
    {
        var error = Assert.Throws<ArgumentException>(() => DoubleGraph.Of("0>1:1").AStar(0, _ => false, v => v == 1 ? double.NaN : 0));
        Assert.Equal("The estimate for vertex 1 is NaN.", error.Message);
    }

    [Fact]
    public void An_exception_from_a_lambda_passes_through_and_leaves_the_result_reusable()
    {
        static bool FailAtTwo(int vertex) => vertex == 2 ? throw new FormatException() : false;
        var (route, ties) = (Line.Dijkstra(0, 1), Line.AllShortestRoutes(0, 1));

        Assert.Throws<FormatException>(() => Line.Dijkstra(0, FailAtTwo, route));
        Assert.Throws<FormatException>(() => Line.BreadthFirstSearch(0, FailAtTwo, route));
        Assert.Throws<FormatException>(() => Line.AStar(0, _ => false, vertex => FailAtTwo(vertex) ? 1 : 0, route));
        Assert.Throws<FormatException>(() => Line.AllShortestRoutes(0, FailAtTwo, ties));

        Assert.Throws<InvalidOperationException>(() => route.Found);
        Assert.Equal([1, 2, 3], Line.Dijkstra(1, vertex => vertex == 3, route).Vertices);
        Assert.Equal(7, Line.AllShortestRoutes(1, 3, ties).Distance);
    }

    [Fact]
    public void A_lambda_may_itself_search_the_graph() =>
        Assert.Equal([0, 1, 2], Line.Dijkstra(0, vertex => Line.Dijkstra(vertex, end => end == 3).Distance < 5).Vertices);

    [Fact]
    public void A_lambda_is_not_kept_alive_after_its_call()
    {
        var captured = SearchWithCapturedObject();
        GC.Collect();
        Assert.False(captured.IsAlive);
    }

    [Fact]
    public void An_unbounded_graph_is_searched_in_place()
    {
        var plane = new Plane();

        Assert.Equal(5, plane.Dijkstra((0, 0), cell => cell.X * cell.Y == 6).Distance);
        Assert.Equal(3, plane.BreadthFirstSearch((0, 0), [(9, 9), (-1, 2)]).Distance);
        Assert.Equal(500, plane.AStar((0, 0), cell => cell.X == 500, cell => 500 - cell.X).Distance);
        Assert.False(plane.Dijkstra((0, 0), []).Found);
    }

    [Fact]
    public void The_closest_route_may_aim_off_the_map()
    {
        var graph = IntGraph.Of("0>1:2 1>2:3 0>3:1");
        graph.Estimates = [9, 4, 4, 6];

        var route = graph.AStarClosest(0, 77);

        Assert.Equal((true, true), (route.Found, route.IsPartial));
        Assert.Equal([0, 1], route.Vertices);
        Assert.False(graph.Dijkstra(0, 1, route).IsPartial);
    }

    [Fact]
    public void Tied_routes_are_counted_beyond_64_bits_and_listed_lazily()
    {
        var ties = new Plane().AllShortestRoutes((0, 0), (40, 40));

        Assert.Equal(BigInteger.Parse("107507208733336176461620", null), ties.Count);
        Assert.Equal(41 * 41, ties.Vertices.Count);
        Assert.All(ties.Routes.Take(3), route => Assert.Equal(80, route.Edges.Count));
    }

    [Fact]
    public void A_list_of_tied_routes_notices_that_its_result_was_reused()
    {
        var ties = IntGraph.Of("0>1:1 0>1:1").AllShortestRoutes(0, 1);
        using var routes = ties.Routes.GetEnumerator();
        routes.MoveNext();

        Line.AllShortestRoutes(0, 3, ties);

        Assert.Throws<InvalidOperationException>(() => routes.MoveNext());
        Assert.Equal([0, 1], routes.Current.Vertices);
    }

    [Fact]
    public void A_cycle_of_length_zero_among_tied_routes_is_spelled_out()
    {
        var error = Assert.Throws<CycleException>(() => IntGraph.Of("0>1:1 1>2:0 2>3:0 3>1:0 2>4:1").AllShortestRoutes(0, 4));
        Assert.Contains("2 -> 3 -> 1 -> 2", error.Message);
    }

    [Fact]
    public void A_negative_edge_is_refused()
    {
        var own = ListGraph.Of("0>1:1 1>2:-1");
        var stored = IntGraph.Of("0>1:1 1>2:-1");

        Assert.Throws<NegativeEdgeException>(() => own.Dijkstra(0, [2]));
        Assert.Throws<NegativeEdgeException>(() => own.AllShortestRoutes(0, 2));
        Assert.Throws<NegativeEdgeException>(() => stored.AllShortestRoutes(0, 1));
        Assert.Throws<NegativeEdgeException>(() => stored.BeginRoute(0, 1).Step(1));
    }

    [Fact]
    public void An_algebra_sums_the_routes_of_a_quest()
    {
        var pipes = Rules.AlgebraTests.Pipes.FromEdges((0, 1, 9), (1, 2, 3), (0, 2, 2), (3, 0, 1));

        Assert.Equal(3, pipes.AStar(0, vertex => vertex == 2, _ => int.MaxValue).Distance);
        Assert.Equal(3, pipes.AStarClosest(0, 2).Distance);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference SearchWithCapturedObject()
    {
        int[] goal = [3];
        Assert.True(Line.AStar(0, vertex => vertex == goal[0], vertex => goal[0] - vertex).Found);
        return new(goal);
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed)]
    internal sealed partial class Plane
    {
        private static (int X, int Y)[] OutEdges((int X, int Y) at) =>
            [(at.X + 1, at.Y), (at.X - 1, at.Y), (at.X, at.Y + 1), (at.X, at.Y - 1)];
    }
}
