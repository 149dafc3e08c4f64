using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Shortest paths on any graph, whose edges may be negative. A negative cycle is reported in the result.</summary>
public static class BellmanFordQueries
{
    /// <summary>Finds the shortest path from a source to every vertex.</summary>
    [Query(algorithm: GraphAlgorithm.BellmanFord)]
    public static PathTree<TVertex, TWeight, TDistance> BellmanFord<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, PathTree<TVertex, TWeight, TDistance>? reuse = null) =>
        graph.BellmanFord(source, CancellationToken.None, reuse);

    /// <summary>The same, but it stops with <see cref="OperationCanceledException"/> soon after the token is cancelled.</summary>
    [Query(algorithm: GraphAlgorithm.BellmanFord)]
    public static PathTree<TVertex, TWeight, TDistance> BellmanFord<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        CancellationToken token,
        PathTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.BellmanFord);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        var search = view.Forward(result, call);
        search.AddSource(source);
        view.Driver.BellmanFord(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the shortest path to every vertex from the nearest of several sources.</summary>
    [Query(algorithm: GraphAlgorithm.BellmanFord)]
    public static PathTree<TVertex, TWeight, TDistance> BellmanFord<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        IEnumerable<TVertex> sources,
        PathTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, algorithm: GraphAlgorithm.BellmanFord);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Forward(result, call);
        search.AddSources(sources);
        view.Driver.BellmanFord(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the shortest path from every vertex to a target.</summary>
    [Query(GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.BellmanFord)]
    public static DestinationTree<TVertex, TWeight, TDistance> BellmanFordTo<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex target, DestinationTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.BellmanFord);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Backward(result, call);
        search.AddSource(target);
        view.Driver.BellmanFord(graph, search, call.Workspace);
        return call.Finish(result);
    }

    /// <summary>Finds the edges of a negative cycle anywhere in the graph. The result is empty if there is none.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.FindNegativeCycle)]
    public static NegativeCycle<TVertex, TWeight> FindNegativeCycle<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, NegativeCycle<TVertex, TWeight>? reuse = null) =>
        graph.FindNegativeCycle(CancellationToken.None, reuse);

    /// <summary>The same, but it stops with <see cref="OperationCanceledException"/> soon after the token is cancelled.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.FindNegativeCycle)]
    public static NegativeCycle<TVertex, TWeight> FindNegativeCycle<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token, NegativeCycle<TVertex, TWeight>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices, GraphAlgorithm.FindNegativeCycle);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        result.Items.CopyFrom(view.SearchFromEveryVertex(view.AllVertices(call), call.Workspace).Cycle);
        return call.Complete(result);
    }
}
