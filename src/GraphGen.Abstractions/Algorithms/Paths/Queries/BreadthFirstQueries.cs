using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Paths of fewest edges, on any graph.</summary>
public static class BreadthFirstQueries
{
    /// <summary>Finds the path of fewest edges from a source to every vertex.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    public static PathTree<TVertex, TWeight, int> BreadthFirstSearch<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, PathTree<TVertex, TWeight, int>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.BreadthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.ForwardByEdges(result, call);
        search.AddSource(source);
        view.Driver.BreadthFirstSearch(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the path of fewest edges to every vertex from the nearest of several sources.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    public static PathTree<TVertex, TWeight, int> BreadthFirstSearch<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, IEnumerable<TVertex> sources, PathTree<TVertex, TWeight, int>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.BreadthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.ForwardByEdges(result, call);
        search.AddSources(sources);
        view.Driver.BreadthFirstSearch(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the path of fewest edges from a source to a target.</summary>
    [Query(algorithm: GraphAlgorithm.BreadthFirstSearch)]
    public static Route<TVertex, TWeight, int> BreadthFirstSearch<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, TVertex target, Route<TVertex, TWeight, int>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.BreadthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.ByEdgesFrom(source, call);
        if (search.TrySetTarget(target))
        {
            view.Driver.BreadthFirstSearch(graph, search, call.Workspace);
        }

        return call.Complete(result.Take(search, call.Workspace));
    }

    /// <summary>Finds the path of fewest edges from every vertex to a target.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.BreadthFirstSearch)]
    public static DestinationTree<TVertex, TWeight, int> BreadthFirstSearchTo<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex target, DestinationTree<TVertex, TWeight, int>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices, GraphAlgorithm.BreadthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.BackwardByEdges(result, call);
        search.AddSource(target);
        view.Driver.BreadthFirstSearch(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the path of fewest edges from every vertex to the nearest of several targets.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.BreadthFirstSearch)]
    public static DestinationTree<TVertex, TWeight, int> BreadthFirstSearchTo<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, IEnumerable<TVertex> targets, DestinationTree<TVertex, TWeight, int>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices, GraphAlgorithm.BreadthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.BackwardByEdges(result, call);
        search.AddSources(targets, nameof(targets));
        view.Driver.BreadthFirstSearch(graph, search, call.Workspace);
        return call.Finish(result);
    }
}
