namespace GraphGen.Runtime;

/// <summary>
/// The arrays that a path search fills. Between searches every distance is infinite but those of the vertices in
/// <see cref="Seen"/>, so that starting anew costs what the last search visited.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class PathSearch<TVertex, TWeight, TDistance> : IPerVertexArrays
{
    public TDistance[] Distances = [];

    /// <summary>The vertices that have a distance, in order of discovery. The sources come first.</summary>
    public int[] Seen = [];

    /// <summary>The vertices whose distance is final, in that order. Only best-first searches fill it.</summary>
    public int[] Settled = [];

    /// <summary>Whether a loop is writing distances. If it threw, <see cref="SeenCount"/> no longer covers them.</summary>
    private bool isRunning;
    private bool hasRestarted;

    public VertexMap<TVertex> Vertices { get; private set; } = null!;

    public int SeenCount { get; private set; }

    /// <summary>The index at which to stop, or -1.</summary>
    public int Target { get; internal set; }

    /// <summary>The largest distance wanted; infinity if there is no limit.</summary>
    public TDistance Limit { get; private set; } = default!;

    /// <summary>Whether the search follows in-edges, from a destination.</summary>
    public bool IsBackward { get; private set; }

    /// <summary>Whether the search has to answer for every vertex, having no target, limit or quest.</summary>
    public bool WantsWholeTree => Target < 0 && Quest is null && !Scale.IsFinite(Limit);

    public ParentEdge<TWeight>[] ParentEdges => Links.Edges;

    internal bool HasNegativeCycle => Cycle.List.Count > 0;

    internal ParentLinks<TWeight> Links { get; } = new();

    internal EdgeItems<TVertex, TWeight> Cycle { get; } = new();

    internal DistanceScale<TDistance> Scale { get; private set; } = null!;

    internal SearchOutcome Outcome { get; private set; }

    /// <summary>Starts a loop that records, for each vertex, the position of the arc that reached it.</summary>
    public int[] RecordArcs(Rows<TWeight> rows)
    {
        Links.UseArcs(rows, Distances.Length, Seen.AsSpan(0, SeenCount));
        isRunning = true;
        return Links.Arcs;
    }

    /// <summary>Starts a loop that records, for each vertex, a copy of the edge that reached it.</summary>
    public ParentEdge<TWeight>[] RecordEdges()
    {
        Links.UseEdges(Distances.Length, Seen.AsSpan(0, SeenCount));
        isRunning = true;
        return Links.Edges;
    }

    public int[] RecordSettled()
    {
        Arrays.Ensure(ref Settled, Distances.Length);
        return Settled;
    }

    /// <summary>Undoes a shortcut that gave up, which leaves the sources for the plain loop.</summary>
    public void Restart(int seenCount)
    {
        foreach (var vertex in Seen.AsSpan(SeenCount, seenCount - SeenCount))
        {
            Distances[vertex] = Scale.Infinity;
        }

        foreach (var source in Seen.AsSpan(0, SeenCount))
        {
            Distances[source] = Scale.Zero;
        }

        (isRunning, hasRestarted) = (false, true);
    }

    /// <summary>Takes the cycle that the parent links now form through a vertex.</summary>
    public void ReportCycle(int vertex)
    {
        Links.WalkBack(vertex, Cycle.List);
        Orient(Cycle.List.AsSpan());
    }

    /// <summary>The edges from the source to a target that was found, in scratch memory.</summary>
    public ReadOnlySpan<IndexedEdge<TWeight>> PathToTarget(Workspace workspace) => PathTo(Target, workspace);

    /// <summary>The same for any vertex that was seen.</summary>
    internal ReadOnlySpan<IndexedEdge<TWeight>> PathTo(int vertex, Workspace workspace)
    {
        var path = workspace.Get<GrowingList<IndexedEdge<TWeight>>, ParentLinks<TWeight>>().Clear();
        path.Reserve(Route<TVertex, TWeight, TDistance>.UsualLength);
        Links.WalkBack(vertex, path);
        Orient(path.AsSpan());
        return path.AsSpan();
    }

    /// <summary>Ends the loop. A search that has to answer for every vertex throws here if one lies beyond too large a sum.</summary>
    public void End(int seenCount, SearchOutcome outcome)
    {
        SeenCount = seenCount;
        Outcome = outcome;
        isRunning = false;
        if (WantsWholeTree && !outcome.WasStopped && !HasNegativeCycle)
        {
            RefuseOverflows();
        }
    }

    void IPerVertexArrays.Grow(int vertexCount)
    {
        var oldLength = Distances.Length;
        if (oldLength < vertexCount)
        {
            var grown = Arrays.Grown(Distances, vertexCount);
            grown.AsSpan(oldLength).Fill(Scale.Infinity);
            Arrays.Grow(ref Seen, grown.Length + 1);
            Arrays.Grow(ref Settled, grown.Length);
            Arrays.Grow(ref Links.Edges, grown.Length);
            Distances = grown;
        }
    }

    /// <summary>Starts a search in scratch memory. Each scale has its own, since a change of scale would refill every distance.</summary>
    internal static PathSearch<TVertex, TWeight, TDistance> InScratch<TScale>(VertexMap<TVertex> vertices, Workspace workspace)
        where TScale : struct, IScale<TDistance>
    {
        var search = workspace.Get<PathSearch<TVertex, TWeight, TDistance>, TScale>();
        return search.Start(vertices, DistanceScale<TDistance>.Of<TScale>(), isBackward: false);
    }

    internal PathSearch<TVertex, TWeight, TDistance> Start(VertexMap<TVertex> vertices, DistanceScale<TDistance> scale, bool isBackward)
    {
        if (Distances.Length < vertices.Count)
        {
            isRunning = true;

            // Loops without branches write the next entry first, and only then decide whether to count it.
            Arrays.Ensure(ref Seen, vertices.Count + 1);
            Distances = Arrays.Allocate<TDistance>(vertices.Count);
        }

        // Past a sixteenth of the array, scattered writes touch nearly every cache line anyway.
        if (isRunning || scale != Scale || SeenCount > Distances.Length / 16)
        {
            Distances.AsSpan().Fill(scale.Infinity);
        }
        else
        {
            foreach (var vertex in Seen.AsSpan(0, SeenCount))
            {
                Distances[vertex] = scale.Infinity;
            }
        }

        (Vertices, Scale, IsBackward, Limit) = (vertices, scale, isBackward, scale.Infinity);
        (SeenCount, Target, Outcome, isRunning) = (0, -1, default, false);
        (Quest, IsPaused, ScanCount, ScanLimit, hasRestarted) = (null, false, 0, long.MaxValue, false);
        overflowed.Clear();
        Cycle.Reset(vertices);
        vertices.Serve(this);
        return this;
    }

    /// <summary>Turns edges that were collected along parent links into the order and direction in which they are travelled.</summary>
    internal void Orient(Span<IndexedEdge<TWeight>> walk)
    {
        if (!IsBackward)
        {
            walk.Reverse();
            return;
        }

        foreach (ref var edge in walk)
        {
            edge = edge.Reversed();
        }
    }
}
