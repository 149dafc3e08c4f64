using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Depth-first search on any graph.</summary>
public static class DepthFirstQueries
{
    /// <summary>Searches depth first from each unvisited vertex, in index order.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.DepthFirstSearch)]
    public static DepthFirstForest<TVertex> DepthFirstSearch<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, DepthFirstForest<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices, GraphAlgorithm.DepthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = result.Search.Start(view.AllVertices(call));
        view.Driver.DepthFirstSearch(graph, search, firstRoot: 0, search.Vertices.Count, call.Workspace);
        return call.Complete(result);
    }

    /// <summary>Searches depth first from one vertex.</summary>
    [Query(algorithm: GraphAlgorithm.DepthFirstSearch)]
    public static DepthFirstForest<TVertex> DepthFirstSearch<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, DepthFirstForest<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.DepthFirstSearch);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = result.Search.Start(view.Vertices(call));
        view.Driver.DepthFirstSearch(graph, search, search.IndexOfSource(source), rootCount: 1, call.Workspace);
        return call.Complete(result);
    }
}
