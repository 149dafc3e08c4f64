using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The components of any graph.</summary>
public static class ComponentQueries
{
    /// <summary>Finds the sets of vertices that edges connect. Direction is ignored.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.ConnectedComponents)]
    public static Components<TVertex> ConnectedComponents<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, Components<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices, GraphAlgorithm.ConnectedComponents);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        view.Driver.ConnectedComponents(graph, result.Partition.Start(view.AllVertices(call)), call.Workspace);
        return call.Complete(result);
    }

    /// <summary>Finds the sets of vertices that all reach each other, by the fastest method.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.StronglyConnectedComponents)]
    public static StrongComponents<TVertex> StronglyConnectedComponents<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, StrongComponents<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices, GraphAlgorithm.StronglyConnectedComponents);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var components = result.Partition.Start(view.AllVertices(call));
        view.Driver.StronglyConnectedComponents(graph, components, result.Crossings.Start(), call.Workspace);
        return call.Complete(result);
    }

    /// <summary>Finds the sets of vertices that all reach each other, by Kosaraju's two searches.</summary>
    [Query(GraphTraits.Vertices, GraphAlgorithm.Kosaraju)]
    public static StrongComponents<TVertex> Kosaraju<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, StrongComponents<TVertex>? reuse = null)
    {
        var view = Query.Of(graph, GraphTraits.Vertices, GraphAlgorithm.Kosaraju);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var components = result.Partition.Start(view.AllVertices(call));
        var rows = view.Rows(components.Vertices, call.Workspace);
        components.Count = KosarajuSearch.Label(rows, view.InRows(rows, call.Workspace), components.Labels, call.Workspace);
        if (view.Storage is null)
        {
            result.Crossings.Start().FindIn(rows, components.Labels);
        }
        else
        {
            result.Crossings.Start().FindLaterIn(rows);
        }

        return call.Complete(result);
    }
}
