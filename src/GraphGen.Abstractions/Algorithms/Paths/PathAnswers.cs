using System.Diagnostics.CodeAnalysis;

namespace GraphGen.Runtime;

/// <summary>Answers questions about a finished search, for the trees that run from sources and to a destination alike.</summary>
internal sealed class PathAnswers<TVertex, TWeight, TDistance>(GraphResult owner) : IItems<TVertex>
{
    private Comparison<int>? byDistance;

    /// <summary>The vertices that were seen, but whose edges were not all scanned.</summary>
    private BitSet unfinished = new([]);
    private bool hasUnfinished;
    private bool isSorted;

    public PathSearch<TVertex, TWeight, TDistance> Search { get; } = new();

    public VertexMap<TVertex> Vertices => owner.Ready(Search).Vertices;

    public bool WasStopped => owner.Ready(Search).Outcome.WasStopped;

    /// <summary>The search, if its distances mean anything.</summary>
    private PathSearch<TVertex, TWeight, TDistance> Sound =>
        owner.Ready(Search).HasNegativeCycle ? throw Errors.NegativeCycle(NegativeCycle()) : Search;

    private int[] ReachedList => Search.Outcome.Order == SearchOutcome.SearchOrder.AsSettled ? Search.Settled : Search.Seen;

    public PathSearch<TVertex, TWeight, TDistance> Start(VertexMap<TVertex> vertices, DistanceScale<TDistance> scale, bool isBackward)
    {
        if (hasUnfinished)
        {
            unfinished.Clear(Search.Seen.AsSpan(0, Search.SeenCount));
            hasUnfinished = false;
        }

        return Search.Start(vertices, scale, isBackward);
    }

    /// <summary>Takes back the distances that are not final, and notes which vertices were left unfinished.</summary>
    public void Finish()
    {
        var outcome = Search.Outcome;
        isSorted = outcome.Order != SearchOutcome.SearchOrder.Unordered;
        hasUnfinished = outcome.FinishedCount < Search.SeenCount;
        if (owner.KeptWorkspace is not null)
        {
            // A result that is reused gets these now, so that no later call or question has to allocate them.
            (byDistance, unfinished) = (byDistance ?? Compare, unfinished.Grown(Search.Distances.Length));
        }

        if (!hasUnfinished)
        {
            return;
        }

        unfinished = unfinished.Grown(Search.Distances.Length);
        var seen = Search.Seen.AsSpan(0, Search.SeenCount);
        var final = ReachedList.AsSpan(0, outcome.FinalCount);
        foreach (var vertex in seen)
        {
            unfinished.Add(vertex);
        }

        // The finished vertices lead the list of final ones.
        foreach (var vertex in final.Slice(0, outcome.FinishedCount))
        {
            unfinished.Remove(vertex);
        }

        ForgetDistancesExcept(final.Slice(outcome.FinishedCount), seen);
    }

    public Sequence<Edge<TVertex, TWeight>> NegativeCycle() => owner.Ready(Search).Cycle.AsSequence(owner);

    public ReadOnlySpan<TDistance> Distances() => Sound.Distances.AsSpan(0, Vertices.Count);

    public Sequence<TVertex> Reached() => new(owner, this, 0, Sound.Outcome.FinalCount);

    public bool TryGetDistance(TVertex vertex, [MaybeNullWhen(false)] out TDistance distance)
    {
        var index = IndexIfReached(vertex);
        distance = index >= 0 ? Search.Distances[index] : default;
        return index >= 0;
    }

    public TDistance Distance(TVertex vertex) => TryGetDistance(vertex, out var distance) ? distance : throw Errors.Unreached(vertex);

    public TVertex Parent(TVertex vertex)
    {
        var index = IndexIfReached(vertex);
        return index >= 0 && Search.Links.TryGetEdge(index, out var edge) ? Vertices.VertexAt(edge.Source) : vertex;
    }

    public VertexColor ColorOf(TVertex vertex)
    {
        var index = Sound.Vertices.Find(vertex);
        if (index >= 0 && hasUnfinished && unfinished[index])
        {
            return VertexColor.Gray;
        }

        return IsReached(index) ? VertexColor.Black : VertexColor.White;
    }

    public Sequence<TVertex> Path(TVertex vertex)
    {
        var path = new GrowingList<TVertex>();
        for (var at = IndexIfReached(vertex); at >= 0; at = Search.Links.TryGetEdge(at, out var edge) ? edge.Source : -1)
        {
            path.Add(Vertices.VertexAt(at));
        }

        if (!Search.IsBackward)
        {
            path.AsSpan().Reverse();
        }

        return path.AsSequence(owner);
    }

    public Sequence<Edge<TVertex, TWeight>> Edges(TVertex vertex)
    {
        var edges = new EdgeItems<TVertex, TWeight>();
        edges.Reset(Vertices);
        if (IndexIfReached(vertex) is >= 0 and var index)
        {
            Search.Links.WalkBack(index, edges.List);
            Search.Orient(edges.List.AsSpan());
        }

        return edges.AsSequence(owner);
    }

    TVertex IItems<TVertex>.ItemAt(int position)
    {
        if (!Volatile.Read(ref isSorted))
        {
            SortReached();
        }

        return Search.Vertices.VertexAt(ReachedList[position]);
    }

    /// <summary>Takes back the distance of each unfinished vertex, but for those that were final when the search stopped.</summary>
    private void ForgetDistancesExcept(ReadOnlySpan<int> final, ReadOnlySpan<int> seen)
    {
        // Every distance of a breadth-first search is final.
        if (Search.Outcome.FinalCount == seen.Length)
        {
            return;
        }

        // In a best-first search only the vertex that was being scanned is both.
        var scanning = final.IsEmpty ? -1 : final[0];
        foreach (var vertex in seen)
        {
            if (unfinished[vertex] && vertex != scanning)
            {
                Search.Distances[vertex] = Search.Scale.Infinity;
            }
        }
    }

    /// <summary>Puts the nearest first after a search in another order. Only a caller who reads the list pays for that.</summary>
    private void SortReached()
    {
        lock (Search)
        {
            if (!isSorted)
            {
#if NET
                Search.Seen.AsSpan(0, Search.Outcome.FinalCount).Sort(byDistance ??= Compare);
#else
                Array.Sort(Search.Seen, 0, Search.Outcome.FinalCount, Comparer<int>.Create(byDistance ??= Compare));
#endif
                Volatile.Write(ref isSorted, true);
            }
        }
    }

    private int Compare(int x, int y)
    {
        var order = Search.Scale.Compare(Search.Distances[x], Search.Distances[y]);
        return order != 0 ? order : x.CompareTo(y);
    }

    private bool IsReached(int index) => index >= 0 && Search.Scale.IsFinite(Search.Distances[index]);

    private int IndexIfReached(TVertex vertex)
    {
        var index = Sound.Vertices.Find(vertex);
        return IsReached(index) ? index : -1;
    }
}
