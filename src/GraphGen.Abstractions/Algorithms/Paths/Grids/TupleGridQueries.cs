using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The path calls again, for a grid of tuples, so that cells keep the names X and Y after an argument such as (3, 4).</summary>
public static class TupleGridQueries
{
    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<(int X, int Y), TWeight, TDistance> Dijkstra<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        Func<(int X, int Y), bool> isGoal,
        Route<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).Dijkstra(source, isGoal, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<(int X, int Y), TWeight, TDistance> Dijkstra<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        IEnumerable<(int X, int Y)> goals,
        Route<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).Dijkstra(source, goals, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<(int X, int Y), TWeight, int> BreadthFirstSearch<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        Func<(int X, int Y), bool> isGoal,
        Route<(int X, int Y), TWeight, int>? reuse = null) =>
        AsGraph(graph).BreadthFirstSearch(source, isGoal, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<(int X, int Y), TWeight, int> BreadthFirstSearch<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        IEnumerable<(int X, int Y)> goals,
        Route<(int X, int Y), TWeight, int>? reuse = null) =>
        AsGraph(graph).BreadthFirstSearch(source, goals, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.AStar)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<(int X, int Y), TWeight, TDistance> AStar<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        Func<(int X, int Y), bool> isGoal,
        Func<(int X, int Y), TDistance> estimate,
        Route<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).AStar(source, isGoal, estimate, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.AStar)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<(int X, int Y), TWeight, TDistance> AStarClosest<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        (int X, int Y) target,
        Route<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).AStarClosest(source, target, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra, PrefersAStar = true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static RouteSearch<(int X, int Y), TWeight, TDistance> BeginRoute<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        (int X, int Y) target,
        RouteSearch<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).BeginRoute(source, target, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static DestinationTree<(int X, int Y), TWeight, int> BreadthFirstSearchTo<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) target,
        DestinationTree<(int X, int Y), TWeight, int>? reuse = null) =>
        AsGraph(graph).BreadthFirstSearchTo(target, reuse);

    /// <summary>As on any graph.</summary>
    [Query(GraphTraits.Numbers)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static TiedRoutes<(int X, int Y), TWeight, TDistance> AllShortestRoutes<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        (int X, int Y) target,
        TiedRoutes<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).AllShortestRoutes(source, target, reuse);

    /// <summary>As on any graph.</summary>
    [Query(GraphTraits.Numbers)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static TiedRoutes<(int X, int Y), TWeight, TDistance> AllShortestRoutes<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        (int X, int Y) source,
        Func<(int X, int Y), bool> isGoal,
        TiedRoutes<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).AllShortestRoutes(source, isGoal, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static DestinationTree<(int X, int Y), TWeight, TDistance> DijkstraTo<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        IEnumerable<(int X, int Y)> targets,
        DestinationTree<(int X, int Y), TWeight, TDistance>? reuse = null) =>
        AsGraph(graph).DijkstraTo(targets, reuse);

    /// <summary>As on any graph.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static DestinationTree<(int X, int Y), TWeight, int> BreadthFirstSearchTo<TWeight, TDistance>(
        this ITupleGrid<TWeight, TDistance> graph,
        IEnumerable<(int X, int Y)> targets,
        DestinationTree<(int X, int Y), TWeight, int>? reuse = null) =>
        AsGraph(graph).BreadthFirstSearchTo(targets, reuse);

    private static IGraph<(int X, int Y), TWeight, TDistance> AsGraph<TWeight, TDistance>(ITupleGrid<TWeight, TDistance> graph) => graph;
}
