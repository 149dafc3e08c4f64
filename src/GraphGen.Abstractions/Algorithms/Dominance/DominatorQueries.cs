using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Which vertices every path has to pass.</summary>
public static class DominatorQueries
{
    /// <summary>Finds, for each vertex that a root reaches, the vertices that lie on every path to it.</summary>
    [Query]
    public static DominatorsResult<TVertex> Dominators<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex root, DominatorsResult<TVertex>? reuse = null)
    {
        var view = Query.Of(graph);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var vertices = view.Vertices(call);
        var start = vertices.Admit(root, nameof(root));
        var rows = Spread.RowsFrom(start, view, vertices, call.Workspace);
        var inRows = view.InRows(rows, call.Workspace);
        call.Workspace.Get<DominatorSearch>().Run(rows, inRows, start, result.Start(vertices, start), call.Workspace);
        return call.Complete(result);
    }
}
