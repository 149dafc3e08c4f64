using System.Numerics;

namespace GraphGen.Runtime;

/// <summary>
/// Bellman-Ford in unbounded integers, from every vertex at once. It is slow, and runs only after a sum fell below
/// the range of the distance type, to tell a cycle from a path that is merely too negative.
/// </summary>
internal static class ExactCycleSearch
{
    /// <summary>Appends the arcs of a negative cycle, from its last to its first.</summary>
    public static bool TryFind<TWeight>(
        int vertexCount, ReadOnlySpan<IndexedEdge<TWeight>> arcs, GrowingList<IndexedEdge<TWeight>> cycle, CancellationToken token)
    {
        var rows = new Rows<TWeight>().Fill(vertexCount, arcs, weighted: true, mirrored: false);
        var (distances, parents) = (new BigInteger[vertexCount], new IndexedEdge<TWeight>[vertexCount]);
        var tree = new ScanTree().Reset(vertexCount);
        for (var vertex = 0; vertex < vertexCount; vertex++)
        {
            tree.AddRoot(vertex);
        }

        var order = new ScanOrder<BigInteger, ByValue>().Reset(tree);
        for (var degree = 0; order.TryTake(distances, degree, out var u);)
        {
            token.ThrowIfCancellationRequested();
            degree = rows.Offsets[u + 1] - rows.Offsets[u];
            for (var arc = rows.Offsets[u]; arc < rows.Offsets[u + 1]; arc++)
            {
                if (order.IsSurveying)
                {
                    order.NoteEdgeTo(rows.Targets[arc]);
                    continue;
                }

                var (v, candidate) = (rows.Targets[arc], distances[u] + Scaled(rows.Weights[arc]));
                if (candidate >= distances[v])
                {
                    continue;
                }

                (distances[v], parents[v]) = (candidate, new(u, v, rows.Weights[arc], rows.Ids[arc]));
                if (!tree.TryMove(v, u))
                {
                    Trace(parents, v, cycle);
                    return true;
                }
            }
        }

        return false;
    }

    private static void Trace<TWeight>(IndexedEdge<TWeight>[] parents, int start, GrowingList<IndexedEdge<TWeight>> cycle)
    {
        var at = start;
        do
        {
            cycle.Add(parents[at]);
            at = parents[at].Source;
        }
        while (at != start);
    }

    /// <summary>A weight in units of the smallest step of its type.</summary>
    private static BigInteger Scaled<TWeight>(TWeight weight) => weight switch
    {
        float number => ScaledFloat(number),
        double number => ScaledFloat(number),
        decimal number => (new BigInteger(number) * BigInteger.Pow(10, 28)) + new BigInteger((number - decimal.Truncate(number)) * 1e28m),
        TimeSpan time => time.Ticks,
        _ => Convert.ToInt64(weight, null),
    };

    private static BigInteger ScaledFloat(double number)
    {
        const int BeyondAnyFiniteSum = 2200;
        var bits = BitConverter.DoubleToInt64Bits(number);
        var exponent = (int)(bits >> 52) & 0x7FF;
        var fraction = bits & ((1L << 52) - 1);
        var shift = double.IsInfinity(number) ? BeyondAnyFiniteSum : exponent - 1;

        // Only the smallest numbers, whose exponent is 0, lack the leading bit that is not stored.
        var magnitude = exponent == 0 ? fraction : new BigInteger(fraction | (1L << 52)) << shift;
        return bits < 0 ? -magnitude : magnitude;
    }

    private readonly struct ByValue : IOrder<BigInteger>
    {
        public bool Less(BigInteger left, BigInteger right) => left < right;
    }
}
