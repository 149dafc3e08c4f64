namespace GraphGen.Runtime;

/// <summary>
/// The edges between strong components, and the self-loops. A stored graph cannot change, so its rows are searched when someone asks.
/// For a graph of the user's own, the algorithm notes them as it goes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CrossingEdges
{
    private readonly GrowingList<(int Source, int Target)> pairs = new();
    private readonly GrowingList<int> selfLoops = new();
    private Rows? storedRows;
    private bool isCondensed;
    private bool notesSelfLoops;
    private bool areSelfLoopsSorted;

    internal CrossingEdges()
    {
    }

    /// <summary>False after a loop that release 0.1.0 generated for a graph of the user's own, in a library built back then.</summary>
    internal bool KnowsSelfLoops => storedRows is not null || notesSelfLoops;

    public void FindLaterIn(Rows rows) => storedRows = rows;

    public void Add(int source, int target) => pairs.Add((source, target));

    /// <summary>Promises a call of <see cref="AddSelfLoop"/> for each one.</summary>
    public void ExpectSelfLoops() => notesSelfLoops = true;

    public void AddSelfLoop(int vertex) => selfLoops.Add(vertex);

    public void FindIn(Rows rows, int[] labels)
    {
        notesSelfLoops = storedRows is null;
        for (var source = 0; source < rows.VertexCount; source++)
        {
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                if (labels[source] != labels[rows.Targets[arc]])
                {
                    Add(source, rows.Targets[arc]);
                }
                else if (rows.Targets[arc] == source && notesSelfLoops)
                {
                    AddSelfLoop(source);
                }
            }
        }
    }

    internal CrossingEdges Start()
    {
        pairs.Clear();
        selfLoops.Clear();
        (storedRows, isCondensed, notesSelfLoops, areSelfLoopsSorted) = (null, false, false, false);
        return this;
    }

    internal bool HasSelfLoop(int vertex)
    {
        if (storedRows is { } rows)
        {
            return Array.IndexOf(rows.Targets, vertex, rows.Offsets[vertex], rows.Offsets[vertex + 1] - rows.Offsets[vertex]) >= 0;
        }

        if (!notesSelfLoops)
        {
            throw new NotSupportedException(
                "IsCyclic needs the graph's self-loops, which code from GraphGen 0.1.0 does not note. Rebuild the graph class's project.");
        }

        lock (selfLoops)
        {
            if (!areSelfLoopsSorted)
            {
                Array.Sort(selfLoops.Items, 0, selfLoops.Count);
                areSelfLoopsSorted = true;
            }
        }

        return Array.BinarySearch(selfLoops.Items, 0, selfLoops.Count, vertex) >= 0;
    }

    /// <summary>The distinct pairs of components that an edge joins, sorted.</summary>
    internal GrowingList<(int Source, int Target)> Between(int[] labels)
    {
        lock (pairs)
        {
            if (!isCondensed)
            {
                Condense(labels);
                isCondensed = true;
            }

            return pairs;
        }
    }

    private void Condense(int[] labels)
    {
        if (storedRows is not null)
        {
            FindIn(storedRows, labels);
        }

        var all = pairs.AsSpan();
        foreach (ref var pair in all)
        {
            pair = (labels[pair.Source], labels[pair.Target]);
        }

        Array.Sort(pairs.Items, 0, pairs.Count);
        pairs.Clear();
        foreach (var pair in all)
        {
            if (pairs.Count == 0 || pair != all[pairs.Count - 1])
            {
                pairs.Add(pair);
            }
        }
    }
}
