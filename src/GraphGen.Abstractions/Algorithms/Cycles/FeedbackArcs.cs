namespace GraphGen.Runtime;

/// <summary>
/// Puts the vertices in a line so that few arcs run backward; those are the answer. A greedy line is improved by moving single
/// vertices, and then changed to turn round every backward arc that closes no cycle.
/// </summary>
internal static class FeedbackArcs
{
    /// <returns>For each arc, whether to remove it.</returns>
    public static bool[] Of(Rows rows, Workspace workspace, CancellationToken token)
    {
        var isFeedback = new bool[rows.ArcCount];
        var inner = InnerRows(rows, StrongParts.Of(rows, workspace), isFeedback);
        if (inner.ArcCount == 0)
        {
            return isFeedback;
        }

        token.ThrowIfCancellationRequested();
        var incoming = inner.TransposeInto(new());
        var line = new VertexLine(new GreedyLine(inner, incoming).Build(token));
        new Sifting(inner, incoming, line).Run(token);
        new ArcRescue(inner, incoming, line).Run(token);
        for (var u = 0; u < inner.VertexCount; u++)
        {
            for (var arc = inner.Offsets[u]; arc < inner.Offsets[u + 1]; arc++)
            {
                isFeedback[inner.Ids[arc]] = line.RankOf(inner.Targets[arc]) < line.RankOf(u);
            }
        }

        return isFeedback;
    }

    /// <summary>The arcs that leave a choice, with their positions as ids. A self-loop has to go, and one between parts may stay.</summary>
    private static Rows<int> InnerRows(Rows rows, StrongParts parts, bool[] isFeedback)
    {
        var arcs = new GrowingList<IndexedEdge<int>>();
        for (var u = 0; u < rows.VertexCount; u++)
        {
            for (var arc = rows.Offsets[u]; arc < rows.Offsets[u + 1]; arc++)
            {
                var v = rows.Targets[arc];
                isFeedback[arc] = u == v;
                if (u != v && parts.PartOf(u) == parts.PartOf(v))
                {
                    arcs.Add(new(u, v, 1, arc));
                }
            }
        }

        return new Rows<int>().Fill(rows.VertexCount, arcs.AsSpan(), weighted: false, mirrored: false);
    }
}
