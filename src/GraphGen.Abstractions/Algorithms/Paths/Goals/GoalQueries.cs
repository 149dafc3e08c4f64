using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Routes to the nearest goal, on any graph. They cost what they visit. An exception from a lambda passes through.</summary>
public static class GoalQueries
{
    /// <summary>Finds the shortest path to the nearest vertex for which a test holds. That may be the source.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    public static Route<TVertex, TWeight, TDistance> Dijkstra<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        Func<TVertex, bool> isGoal,
        Route<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.From(source, call);
        using var quest = search.Seek(isGoal, call.Workspace);
        view.Driver.Dijkstra(graph, search, call.Workspace);
        return call.Finish(result, search, view);
    }

    /// <summary>Finds the shortest path to the nearest of some goals. Without any, there is no route.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    public static Route<TVertex, TWeight, TDistance> Dijkstra<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        IEnumerable<TVertex> goals,
        Route<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.From(source, call);
        if (search.TrySeek(goals, call.Workspace))
        {
            view.Driver.Dijkstra(graph, search, call.Workspace);
        }

        return call.Finish(result, search, view);
    }

    /// <summary>Finds the path of fewest edges to a vertex for which a test holds. That may be the source.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    public static Route<TVertex, TWeight, int> BreadthFirstSearch<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        Func<TVertex, bool> isGoal,
        Route<TVertex, TWeight, int>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.BreadthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.ByEdgesFrom(source, call);
        using var quest = search.Seek(isGoal, call.Workspace);
        view.Driver.BreadthFirstSearch(graph, search, call.Workspace);
        return call.Complete(result.Take(search, call.Workspace));
    }

    /// <summary>Finds the path of fewest edges to any of some goals. Without any, there is no route.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    public static Route<TVertex, TWeight, int> BreadthFirstSearch<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        IEnumerable<TVertex> goals,
        Route<TVertex, TWeight, int>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.BreadthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.ByEdgesFrom(source, call);
        if (search.TrySeek(goals, call.Workspace))
        {
            view.Driver.BreadthFirstSearch(graph, search, call.Workspace);
        }

        return call.Complete(result.Take(search, call.Workspace));
    }

    /// <summary>
    /// Finds the shortest path to the nearest vertex for which a test holds, guided by an estimate of the distance to that goal.
    /// The estimate must never overshoot. The class needs no <c>Estimate</c> of its own.
    /// </summary>
    [Query(GraphTraits.JoinedDistances, GraphAlgorithm.AStar)]
    public static Route<TVertex, TWeight, TDistance> AStar<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        Func<TVertex, bool> isGoal,
        Func<TVertex, TDistance> estimate,
        Route<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.JoinedDistances, GraphAlgorithm.AStar);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.From(source, call);
        using var quest = search.Seek(isGoal, call.Workspace);
        quest.Estimate = estimate ?? throw new ArgumentNullException(nameof(estimate));
        view.Driver.AStar(graph, search, call.Workspace);
        return call.Complete(result.TakeGoal(search, view, call.Workspace));
    }

    /// <summary>
    /// Finds the shortest path to a target or, if there is none, to the reachable vertex of least <c>Estimate</c>, and of those
    /// the nearest. <c>IsPartial</c> tells which. The target may be blocked, or not in the graph at all.
    /// </summary>
    [Query(GraphTraits.JoinedDistances | GraphTraits.Estimate, GraphAlgorithm.AStar)]
    public static Route<TVertex, TWeight, TDistance> AStarClosest<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, TVertex target, Route<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.JoinedDistances | GraphTraits.Estimate, GraphAlgorithm.AStar);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        if (view.TryFindOnGrid(result, source, target, call) && result.HasPath)
        {
            return call.Complete(result);
        }

        var search = view.From(source, call);
        using var quest = search.Approach(target, search.Vertices.TryAdmit(target, nameof(target)), call.Workspace);
        view.Driver.AStar(graph, search, call.Workspace);
        if (!search.Outcome.FoundTarget)
        {
            // The closest vertex could be any of those that only too large a sum leads to.
            search.RefuseOverflows();
        }

        var end = search.Outcome.FoundTarget ? search.Target : quest.Closest;
        return call.Complete(result.TakePathTo(end, search, view.Driver, call.Workspace));
    }
}
