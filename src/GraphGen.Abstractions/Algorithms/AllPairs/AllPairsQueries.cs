using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The shortest paths between all pairs of vertices, or a negative cycle, on any graph.</summary>
public static class AllPairsQueries
{
    /// <summary>Finds the shortest paths between all pairs. Best for dense graphs.</summary>
    [Query(GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.FloydWarshall)]
    public static AllPairs<TVertex, TWeight, TDistance> FloydWarshall<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, AllPairs<TVertex, TWeight, TDistance>? reuse = null) =>
        graph.FloydWarshall(CancellationToken.None, reuse);

    /// <summary>The same, but it stops with <see cref="OperationCanceledException"/> soon after the token is cancelled.</summary>
    [Query(GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.FloydWarshall)]
    public static AllPairs<TVertex, TWeight, TDistance> FloydWarshall<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token, AllPairs<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.JoinedDistances | GraphTraits.Vertices, GraphAlgorithm.FloydWarshall);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        var table = result.Table.Start(view.AllVertices(call), view.Driver.Scale);
        var search = view.SearchFromEveryVertex(table.Vertices, call.Workspace);
        if (!table.TryTakeCycle(search))
        {
            view.Driver.FloydWarshall(graph, table, call.Workspace);
        }

        return call.Complete(result);
    }

    /// <summary>Finds the shortest paths between all pairs, on so many threads, or with -1 on all cores. Best for sparse graphs.</summary>
    [Query(GraphTraits.Numbers | GraphTraits.Vertices, GraphAlgorithm.Johnson)]
    public static AllPairs<TVertex, TWeight, TDistance> Johnson<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        int maxDegreeOfParallelism = 1,
        AllPairs<TVertex, TWeight, TDistance>? reuse = null) =>
        RunJohnson(graph, maxDegreeOfParallelism, reuse, CancellationToken.None);

    /// <summary>The same on one thread. It stops with <see cref="OperationCanceledException"/> soon after the token is cancelled.</summary>
    [Query(GraphTraits.Numbers | GraphTraits.Vertices, GraphAlgorithm.Johnson)]
    public static AllPairs<TVertex, TWeight, TDistance> Johnson<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token, AllPairs<TVertex, TWeight, TDistance>? reuse = null) =>
        RunJohnson(graph, 1, reuse, token);

    private static AllPairs<TVertex, TWeight, TDistance> RunJohnson<TVertex, TWeight, TDistance>(
        IGraph<TVertex, TWeight, TDistance> graph,
        int maxDegreeOfParallelism,
        AllPairs<TVertex, TWeight, TDistance>? reuse,
        CancellationToken token)
    {
        var view = Query.Of(graph, GraphTraits.Numbers | GraphTraits.Vertices, GraphAlgorithm.Johnson, nameof(Johnson));
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        var threadCount = EverySource.ThreadCount(maxDegreeOfParallelism);
        var table = result.Table.Start(view.AllVertices(call), view.Driver.Scale);
        var search = view.SearchFromEveryVertex(table.Vertices, call.Workspace);
        if (!table.TryTakeCycle(search))
        {
            view.Driver.Johnson(graph, table, search.Distances, threadCount, call.Workspace);
        }

        return call.Complete(result);
    }
}
