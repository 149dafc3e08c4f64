using System.IO.Compression;

namespace GraphGen.IO.Benchmarks;

/// <summary>A file to generate, and a way to read it that returns the graph and its edge count.</summary>
internal sealed record Workload(
    string Name, string Header, Func<int, int, int, string> Line, Func<string, (object Graph, int Edges)> Read, bool IsCompressed = false)
{
    public const int Degree = 4;

    /// <summary>Writes edges sorted by source, as published files are, to random targets. Returns the size before compression.</summary>
    public long Write(string path, int vertexCount)
    {
        using var file = File.Create(path);
        using var writer = new StreamWriter(IsCompressed ? new GZipStream(file, CompressionLevel.Fastest) : file) { NewLine = "\n" };
        var random = new Random(1);
        var size = Header.Length + 1L;
        writer.WriteLine(Header);
        for (var edge = 0; edge < vertexCount * Degree; edge++)
        {
            var line = Line(edge / Degree, random.Next(vertexCount), random.Next(1, 10_000));
            writer.WriteLine(line);
            size += line.Length + 1;
        }

        return size;
    }
}
