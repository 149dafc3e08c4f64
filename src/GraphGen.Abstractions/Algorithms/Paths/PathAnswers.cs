using System.Diagnostics.CodeAnalysis;

namespace GraphGen.Runtime;

/// <summary>Answers questions about a finished search, for the trees that run from sources and to a destination alike.</summary>
internal sealed class PathAnswers<TVertex, TWeight, TDistance>(GraphResult owner) : IItems<TVertex>
{
    private Comparison<int>? byDistance;
    private BitSet gray = new([]);
    private bool hasGray;
    private bool isSorted;

    public PathSearch<TVertex, TWeight, TDistance> Search { get; } = new();

    public VertexMap<TVertex> Vertices => owner.Ready(Search).Vertices;

    public bool WasStopped => owner.Ready(Search).Outcome.WasStopped;

    /// <summary>The search, if its distances mean anything.</summary>
    private PathSearch<TVertex, TWeight, TDistance> Sound => owner.Ready(Search).HasNegativeCycle ? throw Errors.NegativeCycle(NegativeCycle()) : Search;

    private int[] ReachedList => Search.Outcome.Order == SearchOutcome.SearchOrder.AsSettled ? Search.Settled : Search.Seen;

    public PathSearch<TVertex, TWeight, TDistance> Start(VertexMap<TVertex> vertices, DistanceScale<TDistance> scale, bool isBackward)
    {
        if (hasGray)
        {
            gray.Clear(Search.Seen.AsSpan(0, Search.SeenCount));
            hasGray = false;
        }

        return Search.Start(vertices, scale, isBackward);
    }

    /// <summary>Takes back the distances that are not final, and notes which vertices were left unfinished.</summary>
    public void Finish()
    {
        var outcome = Search.Outcome;
        byDistance ??= Compare;
        gray = gray.Grown(Search.Distances.Length);
        isSorted = outcome.Order != SearchOutcome.SearchOrder.Unordered;
        hasGray = outcome.FinishedCount < Search.SeenCount;
        if (!hasGray)
        {
            return;
        }

        var seen = Search.Seen.AsSpan(0, Search.SeenCount);
        var final = ReachedList.AsSpan(0, outcome.FinalCount);
        foreach (var vertex in seen)
        {
            gray.Add(vertex);
        }

        foreach (var vertex in final)
        {
            gray.Remove(vertex);
        }

        foreach (var vertex in seen)
        {
            if (gray[vertex])
            {
                Search.Distances[vertex] = Search.Scale.Infinity;
            }
        }

        foreach (var vertex in final.Slice(outcome.FinishedCount))
        {
            gray.Add(vertex);
        }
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

    public TVertex Parent(TVertex vertex) =>
        IndexIfReached(vertex) is >= 0 and var index && Search.Links.TryGetEdge(index, out var edge) ? Vertices.VertexAt(edge.Source) : vertex;

    public VertexColor ColorOf(TVertex vertex) =>
        Sound.Vertices.Find(vertex) is >= 0 and var index && gray[index] ? VertexColor.Gray : IndexIfReached(vertex) >= 0 ? VertexColor.Black : VertexColor.White;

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

    /// <summary>Puts the nearest first after a search that worked in another order. Only a caller who reads the list pays for that.</summary>
    private void SortReached()
    {
        lock (Search)
        {
            if (!isSorted)
            {
#if NET
                Search.Seen.AsSpan(0, Search.Outcome.FinalCount).Sort(byDistance!);
#else
                Array.Sort(Search.Seen, 0, Search.Outcome.FinalCount, Comparer<int>.Create(byDistance!));
#endif
                Volatile.Write(ref isSorted, true);
            }
        }
    }

    private int Compare(int x, int y) => Search.Scale.Compare(Search.Distances[x], Search.Distances[y]) is not 0 and var order ? order : x.CompareTo(y);

    private int IndexIfReached(TVertex vertex) => Sound.Vertices.Find(vertex) is >= 0 and var index && Search.Scale.IsFinite(Search.Distances[index]) ? index : -1;
}
