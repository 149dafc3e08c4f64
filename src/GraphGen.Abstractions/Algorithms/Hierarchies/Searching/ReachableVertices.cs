namespace GraphGen.Runtime;

/// <summary>
/// The vertices that a source reaches at any length. Where a sum may have been too large, this tells whether a search that found
/// nothing met an overflow, or there is no path.
/// </summary>
internal sealed class ReachableVertices
{
    private readonly GrowingList<int> reached = new();
    private bool[] isReached = [];

    public bool Contains(int vertex) => isReached[vertex];

    public ReachableVertices From<TWeight>(int source, WeightedRows<TWeight> edges)
    {
        var rows = edges.Rows;
        Arrays.Ensure(ref isReached, rows.VertexCount);
        Array.Clear(isReached, 0, rows.VertexCount);
        reached.Clear().Add(source);
        isReached[source] = true;
        for (var next = 0; next < reached.Count; next++)
        {
            for (var arc = rows.Offsets[reached.Items[next]]; arc < rows.Offsets[reached.Items[next] + 1]; arc++)
            {
                if (!isReached[rows.Targets[arc]] && edges.IsPresent(arc))
                {
                    isReached[rows.Targets[arc]] = true;
                    reached.Add(rows.Targets[arc]);
                }
            }
        }

        return this;
    }
}
