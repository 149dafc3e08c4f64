using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The sides and the matchings of any graph. Direction and weights are ignored.</summary>
public static class MatchingQueries
{
    /// <summary>Splits the vertices into two sides such that every edge joins one to the other, or finds an odd cycle.</summary>
    [Query(GraphTraits.Vertices)]
    public static BipartitionResult<TVertex> Bipartition<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token = default, BipartitionResult<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        result.Vertices = view.AllVertices(call);
        var rows = view.Rows(result.Vertices, call.Workspace);
        result.Sides.Find(NeighbourLists.Of(view, rows, call.Workspace), call.Workspace, token);
        return call.Complete(result);
    }

    /// <summary>Pairs off as many vertices as possible along edges. The graph need not be bipartite.</summary>
    [Query(GraphTraits.Vertices)]
    public static MaximumMatchingResult<TVertex, TWeight> MaximumMatching<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        CancellationToken token = default,
        MaximumMatchingResult<TVertex, TWeight>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        var vertices = view.AllVertices(call);
        var rows = view.Rows(vertices, call.Workspace);
        var mates = call.Workspace.Get<BlossomSearch>().Run(NeighbourLists.Of(view, rows, call.Workspace), token);
        result.Pairs.Fill(vertices, rows, mates, takesLightest: false);
        return call.Complete(result);
    }
}
