namespace GraphGen.Runtime;

/// <summary>
/// How each vertex was reached. On a stored graph the arc's position says it all, in one small write. Where the rows
/// may change, or a visitor supplies the weights, the edge is copied.
/// </summary>
internal sealed class ParentLinks<TWeight>
{
    private const int NoParent = int.MinValue;

    /// <summary>A position in the rows that were searched, or the complement of one in their transpose.</summary>
    public int[] Arcs = [];
    public ParentEdge<TWeight>[] Edges = [];

    private Rows<TWeight>? rows;

    public Rows<TWeight>? Transpose { get; set; }

    public void UseArcs(Rows<TWeight> searched, int capacity, ReadOnlySpan<int> sources)
    {
        (rows, Transpose) = (searched, null);
        Arrays.Ensure(ref Arcs, capacity);
        foreach (var source in sources)
        {
            Arcs[source] = NoParent;
        }
    }

    public void UseEdges(int capacity, ReadOnlySpan<int> sources)
    {
        (rows, Transpose) = (null, null);
        Arrays.Ensure(ref Edges, capacity);
        foreach (var source in sources)
        {
            Edges[source] = new(NoParent, default!, 0);
        }
    }

    /// <summary>Gets the edge into a reached vertex, in the direction of the search. A source has none.</summary>
    public bool TryGetEdge(int vertex, out IndexedEdge<TWeight> edge)
    {
        if (rows is null)
        {
            var link = Edges[vertex];
            edge = new(link.Parent, vertex, link.Weight, link.Id);
            return link.Parent != NoParent;
        }

        var arc = Arcs[vertex];
        edge = arc == NoParent ? default : arc >= 0 ? rows.EdgeAt(rows.SourceOf(arc), arc) : Transpose!.EdgeAt(vertex, ~arc).Reversed();
        return arc != NoParent;
    }

    /// <summary>Appends the edges from a vertex back to its source, or once round the cycle that it is on.</summary>
    public void WalkBack(int vertex, GrowingList<IndexedEdge<TWeight>> path)
    {
        for (var at = vertex; TryGetEdge(at, out var edge);)
        {
            path.Add(edge);
            if ((at = edge.Source) == vertex)
            {
                break;
            }
        }
    }
}
