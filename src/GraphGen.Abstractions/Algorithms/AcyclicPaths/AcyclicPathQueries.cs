using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Shortest paths in a graph without cycles.</summary>
public static class AcyclicPathQueries
{
    /// <summary>Finds the shortest path from a source to every vertex, in linear time. Weights may be negative.</summary>
    /// <exception cref="CycleException">The source reaches a cycle.</exception>
    /// <exception cref="OverflowException">A distance does not fit its type.</exception>
    [Query(GraphTraits.Direction | GraphTraits.Numbers, ReadsWeights = true)]
    public static PathTree<TVertex, TWeight, TDistance> AcyclicShortestPaths<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex source, PathTree<TVertex, TWeight, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Direction | GraphTraits.Numbers);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var search = view.Forward(result, call);
        search.AddSource(source);
        var rows = Spread.RowsFrom(search.Seen[0], view, search.Vertices, call.Workspace);
        call.Workspace.Get<AcyclicSearch>().Run(search, rows, keepsRows: view.Storage is not null);
        return call.Finish(result);
    }
}
