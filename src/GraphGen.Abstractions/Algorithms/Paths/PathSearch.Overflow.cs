namespace GraphGen.Runtime;

// Sums beyond the range of a distance, and what they mean for the answer.
public sealed partial class PathSearch<TVertex, TWeight, TDistance>
{
    private readonly GrowingList<int> overflowed = new();

    /// <summary>Whether the target was not found, but may lie beyond a sum that was too large.</summary>
    public bool MayHaveMissedTarget => !Outcome.FoundTarget && !Outcome.WasStopped && overflowed.Count > 0;

    /// <summary>Notes a sum that was too large. That is an error only if no other path reaches the vertex.</summary>
    public void NoteOverflow(int vertex)
    {
        if (!Scale.IsFinite(Distances[vertex]))
        {
            overflowed.Add(vertex);
        }
    }

    /// <summary>Decides what too small a sum means, given every arc that the sources reach: a negative cycle, or an overflow.</summary>
    public void ResolveUnderflow(int vertex, GrowingList<IndexedEdge<TWeight>> arcs) => ResolveUnderflow(vertex, arcs, default);

    /// <summary>The same, in a call that can be cancelled.</summary>
    public void ResolveUnderflow(int vertex, GrowingList<IndexedEdge<TWeight>> arcs, CancellationToken token)
    {
        if (!ExactCycleSearch.TryFind(Vertices.Count, arcs.AsSpan(), Cycle.List, token))
        {
            throw Errors.DistanceTooSmall<TVertex, TDistance>(Vertices.VertexAt(vertex));
        }

        Orient(Cycle.List.AsSpan());
    }

    /// <summary>Starts a walk from the vertices that only too large a sum leads to, and optionally from the seen ones.</summary>
    public Flood FloodFromOverflows(Workspace workspace, int seenCount, bool includeSeen)
    {
        var flood = workspace.Get<Flood>().Reset();
        foreach (var vertex in Seen.AsSpan(0, seenCount))
        {
            flood.Add(vertex, visit: includeSeen);
        }

        foreach (var vertex in overflowed.AsSpan())
        {
            flood.Add(vertex);
        }

        return flood;
    }

    public Exception TooLarge(int vertex) => Errors.DistanceTooLarge<TVertex, TDistance>(Vertices.VertexAt(vertex));

    /// <summary>After <see cref="MayHaveMissedTarget"/>, throws if the target does lie beyond too large a sum.</summary>
    public void RefuseOverflowBeforeTarget(object graph, GraphDriver<TVertex, TWeight, TDistance> driver, Workspace workspace) =>
        RefuseOverflowBeforeGoal(new GraphView<TVertex, TWeight, TDistance>(graph, driver), workspace);

    internal void RefuseOverflowBeforeGoal<TAny>(GraphView<TVertex, TWeight, TAny> graph, Workspace workspace)
    {
        var flood = FloodFromOverflows(workspace, SeenCount, includeSeen: false);
        var row = new GrowingList<IndexedEdge<TWeight>>();
        while (flood.TryNext(out var vertex))
        {
            if (IsGoal(vertex))
            {
                throw TooLarge(vertex);
            }

            graph.ReadRow(vertex, row.Clear(), Vertices, workspace);
            foreach (var arc in row.AsSpan())
            {
                if (!Conversions.IsInfinite(arc.Weight))
                {
                    flood.Add(arc.Target);
                }
            }
        }
    }

    internal void RefuseOverflows()
    {
        foreach (var vertex in overflowed.AsSpan())
        {
            if (!Scale.IsFinite(Distances[vertex]))
            {
                throw TooLarge(vertex);
            }
        }
    }
}
