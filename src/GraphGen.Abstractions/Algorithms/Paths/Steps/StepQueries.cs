using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Searches that are spread over many calls, such as the frames of a game.</summary>
public static class StepQueries
{
    /// <summary>
    /// Begins the search for a route, which <c>Step</c> then carries on. It is A* if the class has an <c>Estimate</c>, and else Dijkstra.
    /// Nothing is scanned yet.
    /// </summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra, PrefersAStar = true)]
    public static RouteSearch<TVertex, TWeight, TDistance> BeginRoute<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        TVertex target,
        RouteSearch<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph);
        var canEstimate = view.Has(GraphTraits.Estimate | GraphTraits.JoinedDistances);
        var usesAStar = canEstimate && (view.Driver.Algorithms & GraphAlgorithm.AStar) != 0;
        if (!usesAStar)
        {
            Query.Of(graph, algorithm: GraphAlgorithm.Dijkstra);
        }

        return (reuse ?? new()).Begin(view, source, target, usesAStar, isReused: reuse is not null);
    }
}
