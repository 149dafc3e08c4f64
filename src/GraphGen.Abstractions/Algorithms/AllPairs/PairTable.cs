namespace GraphGen.Runtime;

/// <summary>The distances and predecessors between all pairs, a row per source.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PairTable<TVertex, TWeight, TDistance>
{
    private TDistance[] distances = [];
    private int[] parents = [];

    internal PairTable()
    {
    }

    public VertexMap<TVertex> Vertices { get; private set; } = null!;

    internal DistanceScale<TDistance> Scale { get; private set; } = null!;

    internal EdgeItems<TVertex, TWeight> Cycle { get; } = new();

    private int Size => Vertices.Count;

    public Span<TDistance> DistancesFrom(int source) => distances.AsSpan(source * Size, Size);

    public Span<int> ParentsFrom(int source) => parents.AsSpan(source * Size, Size);

    /// <summary>Sets a row to what is known before any edge: the source reaches itself.</summary>
    public void ClearRow(int source)
    {
        DistancesFrom(source).Fill(Scale.Infinity);
        DistancesFrom(source)[source] = Scale.Zero;
        ParentsFrom(source).Fill(source);
    }

    /// <summary>Takes over the negative cycle that a search found, if it found one.</summary>
    public bool TryTakeCycle(PathSearch<TVertex, TWeight, TDistance> search)
    {
        Cycle.CopyFrom(search.Cycle);
        return search.HasNegativeCycle;
    }

    /// <summary>Marks a row as unfinished. A source is otherwise its own predecessor.</summary>
    public void Abandon(int source) => ParentsFrom(source)[source] = -1;

    public bool IsAbandoned(int source) => ParentsFrom(source)[source] < 0;

    /// <summary>Replaces a row with the outcome of a search from its source.</summary>
    public void CopyRow(int source, PathSearch<TVertex, TWeight, TDistance> search)
    {
        ClearRow(source);
        search.Distances.AsSpan(0, Size).CopyTo(DistancesFrom(source));
        foreach (var vertex in search.Seen.AsSpan(0, search.SeenCount))
        {
            ParentsFrom(source)[vertex] = search.Links.TryGetEdge(vertex, out var edge) ? edge.Source : source;
        }
    }

    /// <summary>Whether a vertex lies on the path from a source to another, as recorded so far.</summary>
    public bool IsOnPath(int source, int vertex, int end)
    {
        var row = ParentsFrom(source);
        while (end != vertex && end != source)
        {
            end = row[end];
        }

        return end == vertex;
    }

    /// <summary>Whether rounding has made some vertex seem nearer to itself than zero.</summary>
    public bool HasNegativeDiagonal()
    {
        for (var vertex = 0; vertex < Size; vertex++)
        {
            if (Scale.Less(DistancesFrom(vertex)[vertex], Scale.Zero))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether every chain of predecessors in a row leads to its source.</summary>
    public bool IsTree(int source, Workspace workspace)
    {
        var row = ParentsFrom(source);
        var state = workspace.Get<TreeCheck>();
        Arrays.Ensure(ref state.WalkOf, Size);
        var walkOf = state.WalkOf;
        Array.Clear(walkOf, 0, Size);
        walkOf[source] = -1;
        for (var start = 0; start < Size; start++)
        {
            var at = start;
            for (; walkOf[at] == 0; at = row[at])
            {
                walkOf[at] = start + 1;
            }

            if (walkOf[at] == start + 1)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Throws if an edge leads from a reached vertex to an unreached one: only too large a sum does that.</summary>
    public void RefuseOverflow(int source, Rows<TWeight> rows)
    {
        for (var vertex = 0; vertex < Size; vertex++)
        {
            for (var arc = rows.Offsets[vertex]; arc < rows.Offsets[vertex + 1] && HasPath(source, vertex); arc++)
            {
                if (!HasPath(source, rows.Targets[arc]) && !Conversions.IsInfinite(rows.WeightOf(arc)))
                {
                    throw Errors.DistanceTooLarge<TVertex, TDistance>(Vertices.VertexAt(rows.Targets[arc]));
                }
            }
        }
    }

    internal bool HasPath(int source, int target) => Scale.IsFinite(DistancesFrom(source)[target]);

    internal PairTable<TVertex, TWeight, TDistance> Start(VertexMap<TVertex> vertices, DistanceScale<TDistance> scale)
    {
        var cells = (long)vertices.Count * vertices.Count;
        if (cells > Math.Min(distances.Length, parents.Length))
        {
            TableSize.RefuseIfTooLarge<TDistance>(vertices.Count);
            Arrays.Ensure(ref distances, (int)cells);
            Arrays.Ensure(ref parents, (int)cells);
        }

        (Vertices, Scale) = (vertices, scale);
        Cycle.Reset(vertices);
        return this;
    }

    private sealed class TreeCheck
    {
        /// <summary>For each vertex, one more than the start of the first walk that met it.</summary>
        public int[] WalkOf = [];
    }
}
