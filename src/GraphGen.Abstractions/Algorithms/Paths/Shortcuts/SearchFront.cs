using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>One of the two searches that look for a route from both its ends. The forward one owns the other, and ends both.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SearchFront<TVertex, TWeight, TDistance, TQueue>
    where TQueue : new()
{
    private SearchFront<TVertex, TWeight, TDistance, TQueue>? opposite;
    private Meeting<TDistance> meetingAtPause;

    /// <summary>The distance of the vertex that was settled last.</summary>
    public TDistance Radius { get; private set; } = default!;

    public int SeenCount { get; private set; }

    public int SettledCount { get; private set; }

    public TQueue Queue { get; } = new();

    public PathSearch<TVertex, TWeight, TDistance> Search { get; private set; } = null!;

    public Rows<TWeight> Rows { get; private set; } = null!;

    public int[] ParentArcs => Search.Links.Arcs;

    /// <summary>The backward search, once <see cref="StartOpposite"/> has made it.</summary>
    public SearchFront<TVertex, TWeight, TDistance, TQueue> Opposite => opposite!;

    public SearchFront<TVertex, TWeight, TDistance, TQueue> Start(PathSearch<TVertex, TWeight, TDistance> search, Rows<TWeight> rows)
    {
        search.RecordArcs(rows);
        (Search, Rows, Radius, SeenCount, SettledCount) = (search, rows, search.Scale.Zero, search.SeenCount, 0);
        return this;
    }

    /// <summary>Starts the search from this one's target.</summary>
    public SearchFront<TVertex, TWeight, TDistance, TQueue> StartOpposite(Rows<TWeight> incoming)
    {
        opposite ??= new() { Search = new() };
        opposite.Search.Start(Search.Vertices, Search.Scale, isBackward: true).Add(Search.Target);
        Search.Links.Transpose = incoming;
        return opposite.Start(opposite.Search, incoming);
    }

    [MethodImpl(Jit.Inline)]
    public void AddSeen(int vertex) => Search.Seen[SeenCount++] = vertex;

    [MethodImpl(Jit.Inline)]
    public void Settle(TDistance distance) => (Radius, SettledCount) = (distance, SettledCount + 1);

    /// <summary>Gets the edge by which the backward search leads on from a vertex to the target.</summary>
    public bool TryGetNextStep(int vertex, out IndexedEdge<TWeight> step)
    {
        var hasNext = Search.Links.TryGetEdge(vertex, out var backward);
        step = backward.Reversed();
        return hasNext;
    }

    /// <summary>Continues the forward search's path by a step of the backward one.</summary>
    public void Extend(int from, int to, TDistance distance)
    {
        if (!Search.Scale.IsFinite(Search.Distances[to]))
        {
            AddSeen(to);
        }

        Search.Distances[to] = distance;
        Search.Links.Arcs[to] = ~opposite!.ParentArcs[from];
    }

    /// <returns>True, for the caller to return.</returns>
    public bool Pause(Meeting<TDistance> meeting, long scanCount)
    {
        meetingAtPause = meeting;
        Search.Pause(SeenCount, scanCount);
        Opposite.Search.Pause(Opposite.SeenCount, scanCount);
        return true;
    }

    public Meeting<TDistance> Resume()
    {
        Search.Resume();
        Opposite.Search.Resume();
        return meetingAtPause;
    }

    /// <returns>True, for the caller to return.</returns>
    public bool End(bool foundTarget)
    {
        opposite!.Search.Restart(opposite.SeenCount);
        Search.End(SeenCount, SearchOutcome.ToTarget(wasStopped: false, foundTarget));
        return true;
    }

    /// <returns>False, for the caller to return.</returns>
    public bool GiveUp()
    {
        opposite!.Search.Restart(opposite.SeenCount);
        Search.Restart(SeenCount);
        return false;
    }
}
