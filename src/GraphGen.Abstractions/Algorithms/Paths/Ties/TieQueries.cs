using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Every shortest route, on any graph. Sums compare exactly. A cycle of length zero among the routes is an error.</summary>
public static class TieQueries
{
    /// <summary>Finds every shortest route from a source to a target.</summary>
    [Query(GraphTraits.Numbers, ReadsWeights = true, RefusesNegativeEdges = true)]
    public static TiedRoutes<TVertex, TWeight, TDistance> AllShortestRoutes<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        TVertex target,
        TiedRoutes<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Numbers);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        return call.Complete(result.Find(view, source, isGoal: null, target, call));
    }

    /// <summary>Finds every shortest route to the nearest vertices for which a test holds. A route ends at its first goal.</summary>
    [Query(GraphTraits.Numbers, ReadsWeights = true, RefusesNegativeEdges = true)]
    public static TiedRoutes<TVertex, TWeight, TDistance> AllShortestRoutes<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        Func<TVertex, bool> isGoal,
        TiedRoutes<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Numbers);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        return call.Complete(result.Find(view, source, isGoal ?? throw new ArgumentNullException(nameof(isGoal)), default!, call));
    }
}
