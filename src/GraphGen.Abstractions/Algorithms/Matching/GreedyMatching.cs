using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Karp and Sipser's start. It is never a mistake to match a vertex that has one free neighbour left, so those go first, and a guess is
/// made only when there is none. On sparse graphs that leaves very few augmenting paths to search for.
/// </summary>
internal sealed class GreedyMatching
{
    public const int Free = -1;

    /// <summary>The number of free neighbours of a free vertex. That of a matched one is zero or less.</summary>
    private int[] degrees = [];
    private int[] forced = [];
    private int forcedCount;

    [MethodImpl(Jit.HotLoop)]
    public void Run(Neighbours neighbours, int[] mates, CancellationToken token)
    {
        var count = neighbours.VertexCount;
        Arrays.Ensure(ref degrees, count);
        Arrays.Ensure(ref forced, count + 1);
        mates.AsSpan(0, count).Fill(Free);
        forcedCount = 0;
        for (var vertex = 0; vertex < count; vertex++)
        {
            degrees[vertex] = neighbours.Of(vertex).Length;
            forced[forcedCount] = vertex;
            forcedCount += degrees[vertex] == 1 ? 1 : 0;
        }

        for (int guessed = 0, taken = 0; guessed < count;)
        {
            var vertex = taken < forcedCount ? forced[taken++] : guessed++;
            if (degrees[vertex] > 0 && LoneliestNeighbour(neighbours, vertex) is not Free and var mate)
            {
                token.ThrowIfCancellationRequested();
                (mates[vertex], mates[mate]) = (mate, vertex);
                degrees[vertex] = degrees[mate] = 0;
                Withdraw(neighbours.Of(vertex));
                Withdraw(neighbours.Of(mate));
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private int LoneliestNeighbour(Neighbours neighbours, int vertex)
    {
        var (best, fewest) = (Free, (uint)int.MaxValue);
        foreach (var neighbour in neighbours.Of(vertex))
        {
            // Unsigned, the degree of a matched vertex less one is larger than any other.
            var others = (uint)(FastArray.Of(degrees)[neighbour] - 1);
            if (others < fewest && neighbour != vertex)
            {
                (best, fewest) = (neighbour, others);
            }
        }

        return best;
    }

    /// <summary>It has no branch on a degree, so the cache misses of a row overlap.</summary>
    [MethodImpl(Jit.Inline)]
    private void Withdraw(ReadOnlySpan<int> row)
    {
        var count = forcedCount;
        foreach (var neighbour in row)
        {
            FastArray.Of(forced)[count] = neighbour;
            count += --FastArray.Of(degrees)[neighbour] == 1 ? 1 : 0;
        }

        forcedCount = count;
    }
}
