namespace GraphGen.Runtime;

/// <summary>Improves a line by moving each vertex in turn to where the fewest of its arcs run backward.</summary>
internal sealed class Sifting(Rows rows, Rows inRows, VertexLine line)
{
    /// <summary>Each round gains less than the one before, and a limit keeps the whole near-linear.</summary>
    private const int MostRounds = 8;

    private readonly GrowingList<ulong> ranks = new();

    /// <summary>The targets of the vertex, and the complements of its sources.</summary>
    private readonly GrowingList<int> neighbours = new();

    public void Run(CancellationToken token)
    {
        var hasMoved = true;
        for (var round = 0; round < MostRounds && hasMoved; round++)
        {
            hasMoved = false;
            for (var vertex = 0; vertex < rows.VertexCount; vertex++)
            {
                token.ThrowIfCancellationRequested();
                hasMoved |= TryMove(vertex);
            }
        }
    }

    private static int VertexOf(int neighbour) => neighbour < 0 ? ~neighbour : neighbour;

    private bool TryMove(int vertex)
    {
        SortNeighbours(vertex);

        // Costs count from that of a place before all the neighbours. Passing a target turns an arc backward, and a source forward.
        var (cost, present, least, bestPlace) = (0, 0, 0, 0);
        for (var place = 1; place <= neighbours.Count; place++)
        {
            var rank = ranks.Items[place - 1];
            cost += neighbours.Items[place - 1] < 0 ? -1 : 1;
            present = rank < line.RankOf(vertex) ? cost : present;
            var isBetweenTwoVertices = place == neighbours.Count || ranks.Items[place] != rank;
            if (isBetweenTwoVertices && cost < least)
            {
                (least, bestPlace) = (cost, place);
            }
        }

        if (least == present)
        {
            return false;
        }

        if (bestPlace == 0)
        {
            line.MoveBefore(vertex, VertexOf(neighbours.Items[0]));
        }
        else
        {
            line.MoveAfter(vertex, VertexOf(neighbours.Items[bestPlace - 1]));
        }

        return true;
    }

    private void SortNeighbours(int vertex)
    {
        ranks.Clear();
        neighbours.Clear();
        foreach (var target in rows.TargetsOf(vertex))
        {
            ranks.Add(line.RankOf(target));
            neighbours.Add(target);
        }

        foreach (var source in inRows.TargetsOf(vertex))
        {
            ranks.Add(line.RankOf(source));
            neighbours.Add(~source);
        }

        Array.Sort(ranks.Items, neighbours.Items, 0, ranks.Count);
    }
}
