using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The single points of failure of any graph. Direction is ignored.</summary>
public static class BiconnectivityQueries
{
    /// <summary>Finds the parts that the loss of no one vertex splits, and the vertices and edges that alone hold them together.</summary>
    [Query(GraphTraits.Vertices)]
    public static BiconnectedComponentsResult<TVertex, TWeight> BiconnectedComponents<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, BiconnectedComponentsResult<TVertex, TWeight>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var vertices = view.AllVertices(call);
        var rows = view.Rows(vertices, call.Workspace);
        var inRows = view.InRows(rows, call.Workspace);
        if (!view.IsDirected && view.Storage is null)
        {
            call.Workspace.Get<SymmetryCheck>().RefuseOneSidedEdges(rows, inRows, vertices);
        }

        var otherRows = view.IsDirected ? inRows : null;
        var (tree, lists) = (call.Workspace.Get<BlockTree>(), call.Workspace.Get<BlockLists>());
        tree.Build(rows, otherRows);
        lists.Fill(result.Start(vertices), tree);
        lists.ListBridges(rows, otherRows, result.BridgeItems.List);
        return call.Complete(result);
    }
}
