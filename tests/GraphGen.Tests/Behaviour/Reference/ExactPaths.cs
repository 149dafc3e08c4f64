using System.Numerics;

namespace GraphGen.Tests.Behaviour;

/// <summary>Shortest paths by the plainest Bellman-Ford, in unbounded integers.</summary>
internal sealed class ExactPaths
{
    private readonly Variant variant;

    public ExactPaths(PlainGraph graph, IEnumerable<int> sources, bool countEdges = false, Func<Arc, bool>? keep = null)
    {
        variant = graph.Variant;
        var arcs = graph.Arcs.Where(keep ?? (_ => true)).Select(arc => countEdges ? arc with { Weight = 1 } : arc).ToList();
        (Distances, HasNegativeCycle) = Run(graph.Count, arcs, sources, null);
        MustFindCycle = HasNegativeCycle && Run(graph.Count, arcs, sources, variant.LargestDistance).HasCycle;
    }

    public BigInteger?[] Distances { get; }

    public bool HasNegativeCycle { get; }

    /// <summary>
    /// Whether a negative cycle shows even if sums that are too large improve nothing. If not, an overflow is a right answer too.
    /// </summary>
    public bool MustFindCycle { get; }

    public bool Overflows => Distances.Any(DoesNotFit);

    public bool DoesNotFit(BigInteger? distance) => distance > variant.LargestDistance || distance < variant.SmallestDistance;

    private static (BigInteger?[] Distances, bool HasCycle) Run(int count, List<Arc> arcs, IEnumerable<int> sources, BigInteger? largest)
    {
        var distances = new BigInteger?[count];
        foreach (var source in sources)
        {
            distances[source] = 0;
        }

        for (var pass = 0; pass <= count; pass++)
        {
            var improved = false;
            foreach (var arc in arcs)
            {
                if (distances[arc.From] + arc.Weight is { } sum && !(sum > largest) && !(sum >= distances[arc.To]))
                {
                    (distances[arc.To], improved) = (sum, true);
                }
            }

            if (!improved)
            {
                return (distances, false);
            }
        }

        return (distances, true);
    }
}
