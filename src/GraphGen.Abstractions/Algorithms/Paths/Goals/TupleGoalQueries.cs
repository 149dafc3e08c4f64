using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>
/// The calls with a test for the goal again, for a source that is written as <c>(0, 0)</c>. From that C# infers a vertex type without
/// the tuple's names, which the lambda then cannot use. These infer nothing from the source, and <c>in</c> makes them the second choice.
/// </summary>
public static class TupleGoalQueries
{
    /// <summary>As for any source.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<TVertex, TWeight, TDistance> Dijkstra<TVertex, TWeight, TDistance, TSource>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        in TSource source,
        Func<TVertex, bool> isGoal,
        Route<TVertex, TWeight, TDistance>? reuse = null)
        where TSource : struct, TVertex => graph.Dijkstra((TVertex)source, isGoal, reuse);

    /// <summary>As for any source.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<TVertex, TWeight, int> BreadthFirstSearch<TVertex, TWeight, TDistance, TSource>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        in TSource source,
        Func<TVertex, bool> isGoal,
        Route<TVertex, TWeight, int>? reuse = null)
        where TSource : struct, TVertex => graph.BreadthFirstSearch((TVertex)source, isGoal, reuse);

    /// <summary>As for any source.</summary>
    [Query(GraphTraits.JoinedDistances, GraphAlgorithm.AStar)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Route<TVertex, TWeight, TDistance> AStar<TVertex, TWeight, TDistance, TSource>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        in TSource source,
        Func<TVertex, bool> isGoal,
        Func<TVertex, TDistance> estimate,
        Route<TVertex, TWeight, TDistance>? reuse = null)
        where TSource : struct, TVertex => graph.AStar((TVertex)source, isGoal, estimate, reuse);

    /// <summary>As for any source.</summary>
    [Query(GraphTraits.Numbers, ReadsWeights = true, RefusesNegativeEdges = true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static TiedRoutes<TVertex, TWeight, TDistance> AllShortestRoutes<TVertex, TWeight, TDistance, TSource>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        in TSource source,
        Func<TVertex, bool> isGoal,
        TiedRoutes<TVertex, TWeight, TDistance>? reuse = null)
        where TSource : struct, TVertex => graph.AllShortestRoutes((TVertex)source, isGoal, reuse);
}
