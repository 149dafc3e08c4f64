namespace GraphGen.Runtime;

/// <summary>
/// The heuristic of Eades, Lin and Smyth. Sinks go to the back and sources to the front; when there are none, the vertex whose
/// out-edges most outnumber its in-edges goes to the front. At most half of the arcs then run backward.
/// </summary>
internal sealed class GreedyLine(Rows rows, Rows inRows)
{
    private readonly int[] outDegrees = new int[rows.VertexCount];
    private readonly int[] inDegrees = new int[rows.VertexCount];
    private readonly bool[] isPlaced = new bool[rows.VertexCount];
    private readonly ComparisonHeap<long, NumberScale, QuaternaryArity> candidates = new();

    public int[] Build(CancellationToken token)
    {
        candidates.Reset(rows.VertexCount);
        for (var vertex = 0; vertex < rows.VertexCount; vertex++)
        {
            (outDegrees[vertex], inDegrees[vertex]) = (rows.TargetsOf(vertex).Length, inRows.TargetsOf(vertex).Length);
            candidates.Push(KeyOf(vertex), vertex);
        }

        var line = new int[rows.VertexCount];
        var (front, back) = (0, line.Length);
        while (front < back && candidates.TryPop(out var key, out var vertex))
        {
            token.ThrowIfCancellationRequested();
            if (!isPlaced[vertex] && key == KeyOf(vertex))
            {
                line[outDegrees[vertex] == 0 ? --back : front++] = vertex;
                isPlaced[vertex] = true;
                Detach(rows.TargetsOf(vertex), inDegrees);
                Detach(inRows.TargetsOf(vertex), outDegrees);
            }
        }

        return line;
    }

    /// <summary>Ties go to the lowest index, so that of a plain ring it is the edge back to its first vertex that is cut.</summary>
    private long KeyOf(int vertex)
    {
        var loss = outDegrees[vertex] == 0 || inDegrees[vertex] == 0 ? int.MinValue : inDegrees[vertex] - outDegrees[vertex];
        return ((long)loss << 32) + vertex;
    }

    private void Detach(ReadOnlySpan<int> neighbours, int[] degrees)
    {
        foreach (var neighbour in neighbours)
        {
            if (!isPlaced[neighbour])
            {
                degrees[neighbour]--;
                candidates.Push(KeyOf(neighbour), neighbour);
            }
        }
    }
}
