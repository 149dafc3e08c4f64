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
}
