using System.Globalization;
using System.IO.Compression;

namespace GraphGen.Testing;

/// <summary>
/// A graph as a plain list, from which each competitor builds its own. It is read without the product's readers, so that it can check
/// them.
/// </summary>
internal sealed record ArcList(int VertexCount, IReadOnlyList<(int Source, int Target, int Weight)> Arcs)
{
    public static ArcList FromDimacs(string path)
    {
        var (vertexCount, arcs) = (0, new List<(int, int, int)>());
        foreach (var fields in Fields(path))
        {
            if (fields is ["p", _, var count, _])
            {
                vertexCount = Number(count);
            }
            else if (fields is ["a", var source, var target, var weight])
            {
                arcs.Add((Number(source) - 1, Number(target) - 1, Number(weight)));
            }
        }

        return new(vertexCount, arcs);
    }

    /// <summary>The lines of a file that are neither empty nor comments, split at blanks and commas.</summary>
    public static IEnumerable<string[]> Fields(string path)
    {
        using var file = File.OpenRead(path);
        var isCompressed = path.EndsWith(".gz", StringComparison.Ordinal);
        using var reader = new StreamReader(isCompressed ? new GZipStream(file, CompressionMode.Decompress) : file);
        while (reader.ReadLine() is { } line)
        {
            if (line is [not '#', ..])
            {
                yield return line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
            }
        }
    }

    public static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    public static ArcList Random(int vertexCount, int degree, int seed = 1)
    {
        var random = new Random(seed);
        return new(vertexCount, [.. Enumerable.Range(0, vertexCount * degree).Select(_ => NextArc())]);

        (int, int, int) NextArc() => (random.Next(vertexCount), random.Next(vertexCount), random.Next(1, 1001));
    }

    public TGraph Into<TGraph>(IGraphBuilder<TGraph, int, int> builder)
    {
        builder.AddVertex(VertexCount - 1);
        foreach (var (source, target, weight) in Arcs)
        {
            builder.AddEdge(source, target, weight);
        }

        return builder.Build();
    }
}
