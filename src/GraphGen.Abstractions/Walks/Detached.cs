namespace GraphGen.Runtime;

/// <summary>For calls whose answer is no result object. What they hand out are copies, which need neither graph nor workspace.</summary>
internal static class Detached
{
    public static CallScope Call(CancellationToken token = default) => new(new NoResult(), isReused: false, token);

    public static Sequence<T> List<T>(T[] items) => new(null, new GrowingList<T> { Items = items, Count = items.Length }, 0, items.Length);

    /// <summary>The edges at the chosen positions of the rows, in that order.</summary>
    public static Sequence<Edge<TVertex, TWeight>> Edges<TVertex, TWeight>(bool[] isChosen, Rows<TWeight> rows, VertexMap<TVertex> vertices)
    {
        var edges = new Edge<TVertex, TWeight>[isChosen.Count(chosen => chosen)];
        for (int source = 0, count = 0; count < edges.Length; source++)
        {
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                if (isChosen[arc])
                {
                    edges[count++] = rows.EdgeAt(source, arc).Between(vertices);
                }
            }
        }

        return List(edges);
    }

    /// <summary>Rows that stay as they are after the call. A workspace that is never used again cannot overwrite its copy.</summary>
    public static Rows<TWeight> Rows<TVertex, TWeight, TDistance>(GraphView<TVertex, TWeight, TDistance> view, VertexMap<TVertex> all) =>
        view.Rows(all, new Workspace());

    /// <summary>The vertices by index, which stay as they are after the call.</summary>
    public static IItems<TVertex> Vertices<TVertex>(VertexMap<TVertex> all) =>
        all.IsStored ? all : new GrowingList<TVertex> { Items = new Sequence<TVertex>(null, all, 0, all.Count).ToArray() };

    private sealed class NoResult : GraphResult
    {
        internal override bool LooksUpVertices => false;

        private protected override string Summary => "nothing";

        private protected override Part Parts => new NamedParts();
    }
}
