using Arcs = System.Collections.Generic.IEnumerable<(int Source, int Target, int Weight)>;

namespace GraphGen.Tests.Rules;

/// <summary>Graphs for <see cref="ShortcutTests{TWeight}"/>. Their distances stay below 2^24, so that a float holds them exactly.</summary>
internal static class ShortcutGraphs
{
    /// <summary>A power of two, so that a float's range divides into as many equal steps.</summary>
    public const int Size = 1 << 14;

    public static Arcs Named(string name) => name switch
    {
        "wide bands" => Reweighed(random => random.Next(1, 4)),
        "zero weights" => Reweighed(random => random.Next(3) * random.Next(50)),
        "a few huge weights" => Reweighed(random => random.Next(9000) == 0 ? 1 << 22 : random.Next(10)),
        "large even weights" => Reweighed(random => random.Next(1 << 20)),
        "long paths" => Enumerable.Range(1, Size - 1).SelectMany(v => new[] { (v, v - 1, 3), (v - 1, v, v % 9) }),

        // Most edges are far lighter than the mean, so nearly all the work falls into one band.
        "weights of every size" => Reweighed(random => random.Next(1 << 22) >> random.Next(22)),

        // Heavy self-loops widen the bands, and then a free chain undercuts the same shortcuts again and again inside one.
        "endless rescans" => Enumerable.Range(1, 999).SelectMany(v => new[] { (0, v, v), (v - 1, v, 0), (v, v, 100_000) }),
        _ => throw new ArgumentException($"There is no graph called '{name}'.", nameof(name)),
    };

    /// <summary>Vertex 0 and then layers, with an edge from each vertex to all of the next layer, the highest first.</summary>
    public static Arcs Layers(int width, int depth)
    {
        IEnumerable<int> Layer(int level) => level == 0 ? [0] : Enumerable.Range(((level - 1) * width) + 1, width);
        return
            from level in Enumerable.Range(0, depth)
            from source in Layer(level)
            from target in Layer(level + 1).Reverse()
            select (source, target, 1);
    }

    private static Arcs Reweighed(Func<Random, int> weight)
    {
        var random = new Random(2);
        return ArcList.Random(Size, 6).Arcs.Select(arc => arc with { Weight = weight(random) });
    }
}
