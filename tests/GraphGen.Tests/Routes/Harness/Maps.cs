namespace GraphGen.Tests.Routes;

/// <summary>Seeded graphs.</summary>
internal static class Maps
{
    /// <summary>With loops, parallel edges and unreachable pairs, and weights from all zero to below 20.</summary>
    public static ArcList Tangle(Random random, int mostVertices, int mostDegree)
    {
        var (count, weightLimit) = (random.Next(1, mostVertices + 1), random.GetItems([1, 2, 4, 20], 1)[0]);
        var arcs = Enumerable.Range(0, random.Next((mostDegree * count) + 1))
            .Select(_ => (random.Next(count), random.Next(count), random.Next(weightLimit)));
        return new(count, [.. arcs]);
    }

    /// <summary>A square of streets, of which some run one way, and some cost more in one direction.</summary>
    public static ArcList Town(Random random, int side, int weightLimit = 20)
    {
        var arcs = new List<(int, int, int)>();
        for (var corner = 0; corner < side * side; corner++)
        {
            int[] neighbours = corner % side == side - 1 ? [corner + side] : [corner + 1, corner + side];
            foreach (var next in neighbours.Where(next => next < side * side))
            {
                var (weight, kind) = (random.Next(weightLimit), random.Next(8));
                arcs.AddRange(kind == 0 ? [] : [(corner, next, weight)]);
                arcs.AddRange(kind == 1 ? [] : [(next, corner, kind == 2 ? random.Next(weightLimit) : weight)]);
            }
        }

        return new(side * side, arcs);
    }

    public static ArcList Clique(int count)
    {
        var random = new Random(count);
        var vertices = Enumerable.Range(0, count);
        return new(count, [.. from source in vertices from target in vertices select (source, target, random.Next(1, 1000))]);
    }

    /// <summary>A few hubs and many leaves, as in Graph500's rmat.</summary>
    public static ArcList Skewed(int log2Vertices)
    {
        var random = new Random(log2Vertices);
        int End() => Enumerable.Range(0, log2Vertices).Sum(bit => random.Next(4) == 0 ? 1 << bit : 0);
        return new(1 << log2Vertices, [.. Enumerable.Range(0, 8 << log2Vertices).Select(_ => (End(), End(), random.Next(1, 1000)))]);
    }

    public static ArcList BothWays(int vertexCount, IEnumerable<(int Source, int Target, int Weight)> edges) =>
        new(vertexCount, [.. edges.SelectMany(edge => new[] { edge, (edge.Target, edge.Source, edge.Weight) })]);

    public static (int Source, int Target)[] Pairs(int vertexCount, int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => (random.Next(vertexCount), random.Next(vertexCount)))];
    }
}
