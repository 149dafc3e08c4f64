using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The second-best route, the third-best, and so on.</summary>
public static class AlternativeQueries
{
    /// <summary>
    /// Lists every route between two vertices that visits no vertex twice, shortest first. Parallel edges make different routes.
    /// Each is worked out only when it is asked for, on the graph as it is now. There may be astronomically many, so take what you need.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="source">Where the routes start.</param>
    /// <param name="target">Where they end.</param>
    /// <param name="token">Stops an enumeration.</param>
    /// <exception cref="NegativeEdgeException">An edge is negative.</exception>
    /// <exception cref="OverflowException">While enumerating: the next route is too long for the type of a distance.</exception>
    [Query(GraphTraits.Numbers | GraphTraits.Vertices, ReadsWeights = true, RefusesNegativeEdges = true)]
    public static IEnumerable<Route<TVertex, TWeight, TDistance>> ShortestRoutes<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, TVertex target, CancellationToken token = default)
    {
        var view = Query.Of(graph, GraphTraits.Numbers | GraphTraits.Vertices);
        var frozen = FrozenGraph<TVertex, TWeight>.Of(view);
        var from = frozen.Vertices.IndexOf(source, nameof(source));
        var to = view.Driver.IsGrid ? frozen.IndexOfTarget(target, nameof(target)) : frozen.Vertices.IndexOf(target, nameof(target));
        return new RankedRoutes<TVertex, TWeight, TDistance>(frozen, from, to, token);
    }
}
