namespace GraphGen.Runtime;

/// <summary>Asks the user for a new weight for each edge.</summary>
internal static class Reweighing
{
    /// <summary>Returns the weights by arc.</summary>
    public static TWeight[] Ask<TVertex, TWeight>(
        FrozenGraph<TVertex, TWeight> graph,
        WeightedRows<TWeight> edges,
        Func<Edge<TVertex, TWeight>, TWeight> weightOf,
        CancellationToken token)
    {
        // Where it is known which two arcs are one undirected edge, that is asked about once, as it was added.
        var rows = graph.Rows;
        var byId = graph.PairsArcs ? new TWeight[rows.Ids.Take(rows.ArcCount).DefaultIfEmpty().Max() + 1] : null;
        var weights = new TWeight[rows.ArcCount];
        for (var source = 0; source < rows.VertexCount; source++)
        {
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                token.ThrowIfCancellationRequested();
                if (byId is null || rows.Ids[arc] >= 0)
                {
                    var weight = weightOf(edges.EdgeAt(source, arc).Between(graph.Vertices));
                    graph.RefuseBadWeight(source, rows.Targets[arc], weight);
                    (byId is null ? ref weights[arc] : ref byId[rows.Ids[arc]]) = weight;
                }
            }
        }

        for (var arc = 0; byId is not null && arc < weights.Length; arc++)
        {
            weights[arc] = byId[Rows.EdgeId(rows.Ids[arc])];
        }

        return weights;
    }
}
