using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Which vertices lead to which, over a whole graph.</summary>
public static class ReachQueries
{
    /// <summary>Builds an index, in linear time and memory, that tells for many pairs of vertices whether a path joins them.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    [Query(GraphTraits.Vertices)]
    public static ReachabilityResult<TVertex> Reachability<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token = default, ReachabilityResult<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        var vertices = view.AllVertices(call);
        result.Start(vertices).Build(view.Rows(vertices, call.Workspace), call.Workspace, token);
        return call.Complete(result);
    }

    /// <summary>
    /// Finds the edges that the transitive reduction drops, by source index: those that a longer path implies, and of parallel edges
    /// all but the one of lowest id. Without them, every vertex reaches just what it did. Weights are ignored.
    /// </summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    [Query(GraphTraits.Direction | GraphTraits.Vertices)]
    public static Sequence<Edge<TVertex, TWeight>> FindRedundantEdges<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token = default)
    {
        var view = Query.Of(graph, GraphTraits.Direction | GraphTraits.Vertices);
        using var call = Detached.Call(token);
        var vertices = view.AllVertices(call);
        var rows = view.Rows(vertices, call.Workspace);
        var order = ForwardOrder.Of(rows, vertices, call.Workspace, "unique transitive reduction");
        return call.Complete(Detached.Edges(new Reduction(rows, order).FindRedundantArcs(token), rows, vertices));
    }
}
