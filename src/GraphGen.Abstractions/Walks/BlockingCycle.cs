namespace GraphGen.Runtime;

/// <summary>Spells out a cycle that stopped Kahn's algorithm.</summary>
internal static class BlockingCycle
{
    /// <param name="rows">The graph.</param>
    /// <param name="unscanned">For each vertex, how many of its in-edges the algorithm still waits for.</param>
    /// <param name="vertices">The names of the vertices.</param>
    /// <param name="answer">What the graph does not have, because of the cycle.</param>
    /// <param name="isAbsent">Which arcs the algorithm did not count, if any.</param>
    public static CycleException Error<TVertex>(
        Rows rows, int[] unscanned, VertexMap<TVertex> vertices, string answer, Predicate<int>? isAbsent = null)
    {
        var cycle = Describe.Cycle(Find(rows, unscanned, isAbsent).ConvertAll(vertices.VertexAt));
        return new($"The graph has no {answer}, because of the cycle {cycle}. FindFeedbackEdges tells which edges to remove.");
    }

    /// <summary>Each waiting vertex waits for another, so a walk backward among them has to come round.</summary>
    private static List<int> Find(Rows rows, int[] unscanned, Predicate<int>? isAbsent)
    {
        var awaited = new int[rows.VertexCount];
        var start = 0;
        for (var u = rows.VertexCount - 1; u >= 0; u--)
        {
            for (var arc = rows.Offsets[u]; unscanned[u] > 0 && arc < rows.Offsets[u + 1]; arc++)
            {
                if (isAbsent?.Invoke(arc) != true)
                {
                    awaited[rows.Targets[arc]] = start = u;
                }
            }
        }

        for (var isMet = new bool[rows.VertexCount]; !isMet[start]; start = awaited[start])
        {
            isMet[start] = true;
        }

        List<int> cycle = [start];
        for (var at = awaited[start]; at != start; at = awaited[at])
        {
            cycle.Add(at);
        }

        cycle.Reverse();
        var lowest = cycle.IndexOf(cycle.Min());
        return [.. cycle.Skip(lowest), .. cycle.Take(lowest)];
    }
}
