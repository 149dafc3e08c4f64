namespace GraphGen.Runtime;

/// <summary>
/// Dijkstra that keeps every edge on a shortest path, and not just one for each vertex. It settles all that is as near as the
/// nearest goal, and does not look beyond a goal. Its answer numbers the vertices in the order that they were settled.
/// </summary>
internal sealed class TieSearch<TVertex, TWeight, TDistance>
{
    /// <summary>A grid's steps are rounded to about this share of the cheapest, which leaves 20 bits for a route's length.</summary>
    private const double GridPrecision = 1.0 / (1L << 32);

    /// <summary>The bits of a double that hold the power of two at or below it.</summary>
    private const long ExponentBits = 0x7FFL << 52;

    private readonly ComparisonHeap<TDistance, Arithmetic<TDistance>, QuaternaryArity> queue = new();
    private readonly GrowingList<IndexedEdge<TWeight>> row = new();
    private int[] numbers = [];

    /// <summary>On a grid, what every step is a multiple of, so that sums are exact and their order cannot matter; else 0.</summary>
    private double quantum;

    /// <summary>The index of each numbered vertex. The source is number 0.</summary>
    public GrowingList<int> Settled { get; } = new();

    /// <summary>The numbers of the nearest goals.</summary>
    public GrowingList<int> Goals { get; } = new();

    /// <summary>Every edge between numbered vertices that is on a shortest path to its own target.</summary>
    public GrowingList<IndexedEdge<TWeight>> TightArcs { get; } = new();

    public TDistance Distance { get; private set; } = default!;

    public void Run<TAny>(GraphView<TVertex, TWeight, TAny> view, PathSearch<TVertex, TWeight, TDistance> search, Workspace workspace)
    {
        var cheapest = (search.Vertices as GridVertexMap<TVertex>)?.Grid.LeastCost ?? 0;
        quantum = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(cheapest) & ExponentBits) * GridPrecision;
        view.Storage?.RefuseNegativeWeights();
        search.Vertices.RefuseNegativeEdges();
        var (quest, seenCount) = (search.Quest!, search.Resume());
        Settled.Clear();
        Goals.Clear();
        TightArcs.Clear();
        queue.Reset(0).Push(default!, search.Seen[0]);
        while (queue.TryPop(out var reached, out var u) && (Goals.Count == 0 || !Less(Distance, reached)))
        {
            if (Less(search.Distances[u], reached))
            {
                continue;
            }

            Arrays.Grow(ref numbers, u + 1);
            numbers[u] = Settled.Count;
            Settled.Add(u);
            if (quest.IsGoal?.Invoke(search.Vertices.VertexAt(u)) ?? quest.IsListed(u))
            {
                Goals.Add(numbers[u]);
                Distance = reached;
                continue;
            }

            workspace.RefuseEdits();
            view.ReadRow(u, row.Clear(), search.Vertices, workspace);
            seenCount = Relax(search, reached, seenCount);
        }

        search.EndAt(Goals.Count > 0 ? Settled.Items[Goals.Items[0]] : -1, seenCount);
        if (Goals.Count > 0)
        {
            KeepTightArcs(search.Distances);
        }
    }

    private static bool Less(TDistance left, TDistance right) => default(Arithmetic<TDistance>).Less(left, right);

    private TDistance Extend(TDistance distance, TWeight weight)
    {
        var quanta = quantum > 0 ? Math.Round(Conversions.ToDouble(weight) / quantum) : double.PositiveInfinity;
        var step = double.IsInfinity(quanta) ? Arithmetic<TDistance>.From(weight) : Conversions.FromDouble<TDistance>(quanta * quantum);
        return Arithmetic<TDistance>.Add(distance, step);
    }

    private int Relax(PathSearch<TVertex, TWeight, TDistance> search, TDistance reached, int seenCount)
    {
        var infinity = default(Arithmetic<TDistance>).Infinity;
        foreach (var arc in row.AsSpan())
        {
            if (default(Arithmetic<TWeight>).Less(arc.Weight, default!))
            {
                throw Errors.NegativeEdge(search.Vertices.VertexAt(arc.Source), search.Vertices.VertexAt(arc.Target), arc.Weight);
            }

            var (candidate, known) = (Extend(reached, arc.Weight), search.Distances[arc.Target]);
            if (!Less(candidate, infinity))
            {
                if (!Conversions.IsInfinite(arc.Weight))
                {
                    search.NoteOverflow(arc.Target);
                }

                continue;
            }

            if (!Less(known, candidate))
            {
                TightArcs.Add(arc);
            }

            if (Less(candidate, known))
            {
                search.Seen[seenCount] = arc.Target;
                seenCount += Less(known, infinity) ? 0 : 1;
                search.Distances[arc.Target] = candidate;
                queue.Push(candidate, arc.Target);
            }
        }

        return seenCount;
    }

    /// <summary>Drops the arcs that a later one beat, or that lead beyond the goals, and renumbers the rest.</summary>
    private void KeepTightArcs(TDistance[] distances)
    {
        var kept = 0;
        foreach (var arc in TightArcs.AsSpan())
        {
            var sum = Extend(distances[arc.Source], arc.Weight);
            if (!Less(Distance, sum) && !Less(distances[arc.Target], sum))
            {
                TightArcs.Items[kept++] = new(numbers[arc.Source], numbers[arc.Target], arc.Weight, arc.Id);
            }
        }

        TightArcs.Count = kept;
    }
}
