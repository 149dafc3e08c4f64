namespace GraphGen.MonoBenchmarks;

[GraphAlgorithms(Weight = typeof(int), NonNegativeWeights = true)]
internal sealed partial class Stored;

[GraphAlgorithms(Mutable = true, Weight = typeof(int), NonNegativeWeights = true)]
internal sealed partial class Network;

/// <summary>The graph that most programs already have: a list for each vertex.</summary>
[GraphAlgorithms(NonNegativeWeights = true)]
internal sealed partial class Lists
{
    private readonly List<(int Target, int Weight)>[] rows;

    public Lists(int vertexCount, (int Source, int Target, int Weight)[] arcs)
    {
        rows = [.. Enumerable.Range(0, vertexCount).Select(_ => new List<(int, int)>())];
        foreach (var (source, target, weight) in arcs)
        {
            rows[source].Add((target, weight));
        }
    }

    private int VertexCount => rows.Length;

    private List<(int Target, int Weight)> OutEdges(int vertex) => rows[vertex];
}

/// <summary>A Moving AI map as a graph of the user's own, written as the docs advise.</summary>
[GraphAlgorithms(NonNegativeWeights = true, Algorithms = GraphAlgorithm.AStar)]
internal sealed partial class OwnGrid
{
    private const int MaxOutDegree = 8;
    private const double Root2 = 1.4142135623730951;

    private readonly bool[] open;
    private readonly int width;

    public OwnGrid(string[] rows)
    {
        width = rows[0].Length + 2;
        var border = new string('@', width);
        open = [.. $"{border}@{string.Join("@@", rows)}@{border}".Select(ground => ground == '.')];
    }

    private int VertexCount => open.Length;

    public int CellAt((int X, int Y) place) => ((place.Y + 1) * width) + place.X + 1;

    public double Estimate(int from, int to)
    {
        var (across, down) = (Math.Abs((from % width) - (to % width)), Math.Abs((from / width) - (to / width)));
        return Math.Max(across, down) + ((Root2 - 1) * Math.Min(across, down));
    }

    private int OutEdges(int cell, Span<(int Target, double Weight)> edges)
    {
        var count = 0;
        for (var down = -width; down <= width; down += width)
        {
            for (var across = -1; across <= 1; across++)
            {
                if ((across | down) != 0 && open[cell + down + across] && open[cell + across] && open[cell + down])
                {
                    edges[count++] = (cell + down + across, across == 0 || down == 0 ? 1 : Root2);
                }
            }
        }

        return count;
    }
}

internal static class Arcs
{
    /// <summary>Four arcs from each vertex, in no order. One leads to the next vertex, so that all are reached.</summary>
    public static (int Source, int Target, int Weight)[] Random(int vertexCount, int seed)
    {
        var random = new Random(seed);
        int TargetOf(int arc) => arc % 4 == 0 ? ((arc / 4) + 1) % vertexCount : random.Next(vertexCount);
        var arcs = Enumerable.Range(0, 4 * vertexCount).Select(arc => (arc / 4, TargetOf(arc), random.Next(1, 1001)));
        return [.. arcs.OrderBy(_ => random.Next())];
    }

    /// <summary>A square of four neighbours, row by row, which stands in for a road map.</summary>
    public static (int Source, int Target, int Weight)[] Square(int side, int seed)
    {
        var random = new Random(seed);
        var arcs =
            from vertex in Enumerable.Range(0, side * side)
            from step in new[] { -side, -1, 1, side }
            let target = vertex + step
            where target >= 0 && target < side * side && (Math.Abs(step) == side || target / side == vertex / side)
            select (vertex, target, random.Next(1, 1001));
        return [.. arcs];
    }

    public static long Sum(ReadOnlySpan<int> distances)
    {
        var sum = 0L;
        foreach (var distance in distances)
        {
            sum += distance;
        }

        return sum;
    }

    /// <summary>Repeats work on a small graph, so that a run is long enough to time.</summary>
    public static Func<long> Repeat(int count, Func<int, long> work) => () =>
    {
        var sum = 0L;
        for (var round = 0; round < count; round++)
        {
            sum += work(round);
        }

        return sum;
    };
}
