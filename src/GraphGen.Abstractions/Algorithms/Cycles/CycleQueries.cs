using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The cycles of a directed graph, and how to be rid of them.</summary>
public static class CycleQueries
{
    /// <summary>
    /// Lists every simple cycle once, as its edges from its vertex of lowest index. Self-loops come first, and parallel edges make
    /// different cycles. There can be exponentially many, so each is found only when it is asked for, in linear time.
    /// It goes by the graph as it is at this call.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled. Enumerating throws this.</exception>
    [Query(GraphTraits.Direction | GraphTraits.Vertices)]
    public static IEnumerable<Sequence<Edge<TVertex, TWeight>>> FindCycles<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token = default)
    {
        var view = Query.Of(graph, GraphTraits.Direction | GraphTraits.Vertices);

        // It is the enumeration that a token cancels.
        using var call = Detached.Call(CancellationToken.None);
        var vertices = view.AllVertices(call);
        return call.Complete(Cycles(Detached.Rows(view, vertices), Detached.Vertices(vertices), token));
    }

    /// <summary>
    /// Finds few edges whose removal leaves no cycle, by source index. None of them could stay, though a smaller set may exist:
    /// to find the smallest is NP-hard. Weights are ignored.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    [Query(GraphTraits.Direction | GraphTraits.Vertices)]
    public static Sequence<Edge<TVertex, TWeight>> FindFeedbackEdges<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token = default)
    {
        var view = Query.Of(graph, GraphTraits.Direction | GraphTraits.Vertices);
        using var call = Detached.Call(token);
        var vertices = view.AllVertices(call);
        var rows = view.Rows(vertices, call.Workspace);
        return call.Complete(Detached.Edges(FeedbackArcs.Of(rows, call.Workspace, token), rows, vertices));
    }

    private static IEnumerable<Sequence<Edge<TVertex, TWeight>>> Cycles<TVertex, TWeight>(
        Rows<TWeight> rows, IItems<TVertex> vertices, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        for (var u = 0; u < rows.VertexCount; u++)
        {
            for (var arc = rows.Offsets[u]; arc < rows.Offsets[u + 1]; arc++)
            {
                if (rows.Targets[arc] == u)
                {
                    yield return Detached.List([EdgeAt((u, arc))]);
                    token.ThrowIfCancellationRequested();
                }
            }
        }

        for (var search = new CycleSearch(rows); search.TryFindNext(token);)
        {
            var cycle = new Edge<TVertex, TWeight>[search.Length];
            for (var step = 0; step < cycle.Length; step++)
            {
                cycle[step] = EdgeAt(search.StepAt(step));
            }

            yield return Detached.List(cycle);
        }

        Edge<TVertex, TWeight> EdgeAt((int Source, int Arc) step)
        {
            var edge = rows.EdgeAt(step.Source, step.Arc);
            return new(vertices.ItemAt(edge.Source), vertices.ItemAt(edge.Target), edge.Weight, edge.Id);
        }
    }
}
