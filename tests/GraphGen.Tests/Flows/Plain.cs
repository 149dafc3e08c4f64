using System.Numerics;

namespace GraphGen.Tests.Flows;

/// <summary>Slow and exact references, which share nothing with the library.</summary>
internal static class Plain
{
    /// <summary>A double in units of the smallest one.</summary>
    public static BigInteger Exact(double value) => value == 0
        ? 0
        : (new BigInteger(Math.ScaleB(value, 60 - Math.ILogB(value))) << (Math.ILogB(value) + 1074)) >> 60;

    /// <summary>Checks that no double is nearer to an exact value.</summary>
    public static void AssertNearest(BigInteger exact, double value) => Assert.All(
        [Math.BitDecrement(value), Math.BitIncrement(value)],
        other => Assert.True(BigInteger.Abs(Exact(value) - exact) <= BigInteger.Abs(Exact(other) - exact)));

    public static BigInteger Sum(IEnumerable<BigInteger> terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>Tries every set of vertices that holds vertex 0 and not vertex 1.</summary>
    public static BigInteger LeastCut(int vertexCount, (int Source, int Target, BigInteger Capacity)[] arcs) =>
        Enumerable.Range(0, 1 << vertexCount)
            .Where(set => (set & 3) == 1)
            .Min(set => Sum(arcs.Where(arc => Has(set, arc.Source) && !Has(set, arc.Target)).Select(arc => arc.Capacity)));

    public static bool Has(int set, int vertex) => (set >> vertex & 1) == 1;

    public static bool HasNegativeCycle(int vertexCount, List<(int From, int To, BigInteger Cost)> arcs)
    {
        var distances = new BigInteger[vertexCount];
        var hasChanged = true;
        for (var round = 0; round <= vertexCount && hasChanged; round++)
        {
            hasChanged = false;
            foreach (var (from, to, cost) in arcs.Where(arc => distances[arc.From] + arc.Cost < distances[arc.To]))
            {
                (distances[to], hasChanged) = (distances[from] + cost, true);
            }
        }

        return hasChanged;
    }

    /// <summary>What each vertex sends, less what it receives.</summary>
    public static BigInteger[] Outflows<TWeight>(
        int vertexCount, IEnumerable<Edge<int, TWeight>> edges, Func<Edge<int, TWeight>, long> flowOn)
    {
        var outflows = new BigInteger[vertexCount];
        foreach (var edge in edges)
        {
            outflows[edge.Source] += flowOn(edge);
            outflows[edge.Target] -= flowOn(edge);
        }

        return outflows;
    }

    /// <summary>The most pairs and then their least weight, over every subset of the vertices.</summary>
    public static (int Size, BigInteger Weight) BestMatching(
        int vertexCount, IEnumerable<(int Source, int Target, BigInteger Weight)> edges)
    {
        var byLowerEnd = edges.Where(edge => edge.Source != edge.Target).ToLookup(edge => Math.Min(edge.Source, edge.Target));
        var best = new (int MinusSize, BigInteger Weight)[1 << vertexCount];
        for (var set = 1; set < best.Length; set++)
        {
            best[set] = best[set & (set - 1)];
            var lowest = BitOperations.TrailingZeroCount(set);
            foreach (var edge in byLowerEnd[lowest].Where(edge => Has(set, Math.Max(edge.Source, edge.Target))))
            {
                var rest = best[set ^ (1 << edge.Source) ^ (1 << edge.Target)];
                var with = (rest.MinusSize - 1, rest.Weight + edge.Weight);
                best[set] = with.CompareTo(best[set]) < 0 ? with : best[set];
            }
        }

        return (-best[^1].MinusSize, best[^1].Weight);
    }
}
