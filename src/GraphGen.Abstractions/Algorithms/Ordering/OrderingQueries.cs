using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Orders of any directed graph.</summary>
public static class OrderingQueries
{
    /// <summary>Orders the vertices so that every edge runs forward, or finds a cycle.</summary>
    [Query(GraphTraits.Direction | GraphTraits.Vertices, GraphAlgorithm.TopologicalSort)]
    public static TopologicalOrder<TVertex> TopologicalSort<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TopologicalOrdering ordering = TopologicalOrdering.ByLevel,
        TopologicalOrder<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Direction | GraphTraits.Vertices, GraphAlgorithm.TopologicalSort);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var sort = result.Sort.Start(view.AllVertices(call), ordering);
        TopologicalSorter.Sort(sort, ordering, view.Rows(sort.Vertices, call.Workspace), call.Workspace);
        return call.Complete(result);
    }

    /// <summary>
    /// Orders the vertices so that every edge runs backward, or finds a cycle. It is for edges that point at prerequisites:
    /// the first level holds every vertex without out-edges. A cycle is given in the direction of its edges.
    /// </summary>
    [Query(GraphTraits.Direction | GraphTraits.Vertices)]
    public static TopologicalOrder<TVertex> ReverseTopologicalSort<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TopologicalOrdering ordering = TopologicalOrdering.ByLevel,
        TopologicalOrder<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Direction | GraphTraits.Vertices);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var sort = result.Sort.Start(view.AllVertices(call), ordering);
        var inRows = view.InRows(view.Rows(sort.Vertices, call.Workspace), call.Workspace);
        TopologicalSorter.Sort(sort, ordering, inRows, call.Workspace);
        sort.Cycle.AsSpan().Reverse();
        return call.Complete(result);
    }
}
