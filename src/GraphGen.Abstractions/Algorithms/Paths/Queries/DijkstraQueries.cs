using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Shortest paths on any graph. A negative edge throws <see cref="NegativeEdgeException"/>.</summary>
public static class DijkstraQueries
{
    /// <summary>Finds the shortest path from a source to every vertex.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    public static PathTree<TVertex, TWeight, TDistance> Dijkstra<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, PathTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Forward(result, call);
        search.AddSource(source);
        view.Driver.Dijkstra(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the shortest path to every vertex from the nearest of several sources.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    public static PathTree<TVertex, TWeight, TDistance> Dijkstra<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        IEnumerable<TVertex> sources,
        PathTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Forward(result, call);
        search.AddSources(sources);
        view.Driver.Dijkstra(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the shortest path from a source to a target, and stops as soon as that is certain.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    public static Route<TVertex, TWeight, TDistance> Dijkstra<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        TVertex target,
        Route<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        if (view.TryFindOnGrid(result, source, target, call))
        {
            return call.Complete(result);
        }

        var search = view.From(source, call);
        search.SetTarget(target);
        view.Driver.Dijkstra(graph, search, call.Workspace);
        return call.Finish(result, search, view);
    }

    /// <summary>Finds the shortest path from a source to every vertex within a distance.</summary>
    [Query(algorithm: GraphAlgorithm.Dijkstra)]
    public static PathTree<TVertex, TWeight, TDistance> DijkstraWithin<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        TDistance maxDistance,
        PathTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Forward(result, call);
        search.AddSource(source);
        search.SetLimit(maxDistance);
        view.Driver.Dijkstra(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the shortest path from every vertex to a target.</summary>
    [Query(GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.Dijkstra)]
    public static DestinationTree<TVertex, TWeight, TDistance> DijkstraTo<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex target, DestinationTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Backward(result, call);
        search.AddSource(target);
        view.Driver.Dijkstra(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the shortest path from every vertex to the nearest of several targets.</summary>
    [Query(GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.Dijkstra)]
    public static DestinationTree<TVertex, TWeight, TDistance> DijkstraTo<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        IEnumerable<TVertex> targets,
        DestinationTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.Dijkstra);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Backward(result, call);
        search.AddSources(targets, nameof(targets));
        view.Driver.Dijkstra(graph, search, call.Workspace);
        return call.Finish(result);
    }
}
