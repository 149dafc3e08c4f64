namespace GraphGen.Runtime;

/// <summary>
/// The edges between strong components. A stored graph cannot change, so its rows are searched when someone asks.
/// For a graph of the user's own, the algorithm notes them as it goes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CrossingEdges
{
    private readonly GrowingList<(int Source, int Target)> pairs = new();
    private Rows? storedRows;
    private bool isCondensed;

    internal CrossingEdges()
    {
    }

    public void FindLaterIn(Rows rows) => storedRows = rows;

    public void Add(int source, int target) => pairs.Add((source, target));

    public void FindIn(Rows rows, int[] labels)
    {
        for (var source = 0; source < rows.VertexCount; source++)
        {
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                if (labels[source] != labels[rows.Targets[arc]])
                {
                    Add(source, rows.Targets[arc]);
                }
            }
        }
    }

    internal CrossingEdges Start()
    {
        pairs.Clear();
        (storedRows, isCondensed) = (null, false);
        return this;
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
