using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Shortest paths that an estimate guides, on any graph. A negative edge throws <see cref="NegativeEdgeException"/>.</summary>
public static class AStarQueries
{
    /// <summary>Finds the shortest path from a source to a target. The class's <c>Estimate</c> must never overshoot.</summary>
    [Query(GraphTraits.JoinedDistances | GraphTraits.Estimate, GraphAlgorithm.AStar)]
    public static Route<TVertex, TWeight, TDistance> AStar<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        TVertex target,
        Route<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.JoinedDistances | GraphTraits.Estimate, GraphAlgorithm.AStar);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        if (view.TryFindOnGrid(result, source, target, call))
        {
            return call.Complete(result);
        }

        var search = view.From(source, call);
        search.SetTarget(target);
        view.Driver.AStar(graph, search, call.Workspace);
        return call.Finish(result, search, view);
    }
}
