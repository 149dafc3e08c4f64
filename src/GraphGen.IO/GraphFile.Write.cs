using System.IO.Compression;
using System.Text;
using GraphGen.IO.Formats;
using GraphGen.IO.Writing;

namespace GraphGen.IO;

public sealed partial class GraphFile
{
    /// <summary>Writes a graph so that reading gives it back. If that fails, an earlier file of that name stays whole.</summary>
    /// <param name="path">The file. A name that ends in <c>.gz</c> is compressed.</param>
    /// <param name="vertices">The vertices, such as <c>graph.Vertices</c>. The ends of the edges are written in any case.</param>
    /// <param name="edges">The edges, such as <c>graph.Edges</c>.</param>
    /// <param name="isDirected">Whether an edge runs one way only.</param>
    /// <param name="options">The format, and what may be left out.</param>
    /// <returns>What the file does not keep, which is nothing unless <see cref="WriteOptions.AllowLoss"/> is set.</returns>
    /// <exception cref="GraphFileException">The format cannot keep the graph.</exception>
    public static IReadOnlyList<string> Write<TVertex, TWeight>(
        string path,
        IEnumerable<TVertex> vertices,
        IEnumerable<Edge<TVertex, TWeight>> edges,
        bool isDirected,
        WriteOptions? options = null)
        where TVertex : notnull
    {
        var extension = FormatDetection.ExtensionOf(path ?? throw new ArgumentNullException(nameof(path)));
        var writer = Prepare(path, extension, options ?? new(), () => Sheet.Of(vertices, edges, isDirected, options?.OmitWeights != true));
        SafeFile.Write(path, file =>
        {
            var isCompressed = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
            using var gzip = isCompressed ? new GZipStream(file, CompressionMode.Compress, leaveOpen: true) : null;
            WriteText(writer, gzip ?? file);
        });
        return writer.Losses;
    }

    /// <summary>Writes a graph to a stream, in UTF-8, so that reading gives it back.</summary>
    /// <param name="stream">Where to write. It is left open.</param>
    /// <param name="vertices">The vertices, such as <c>graph.Vertices</c>. The ends of the edges are written in any case.</param>
    /// <param name="edges">The edges, such as <c>graph.Edges</c>.</param>
    /// <param name="isDirected">Whether an edge runs one way only.</param>
    /// <param name="options">The format, which must be set, and what may be left out.</param>
    /// <returns>What the file does not keep, which is nothing unless <see cref="WriteOptions.AllowLoss"/> is set.</returns>
    /// <exception cref="GraphFileException">The format cannot keep the graph. Nothing has been written.</exception>
    public static IReadOnlyList<string> WriteTo<TVertex, TWeight>(
        Stream stream, IEnumerable<TVertex> vertices, IEnumerable<Edge<TVertex, TWeight>> edges, bool isDirected, WriteOptions options)
        where TVertex : notnull
    {
        _ = stream ?? throw new ArgumentNullException(nameof(stream));
        _ = options ?? throw new ArgumentNullException(nameof(options));
        var writer = Prepare(null, "", options, () => Sheet.Of(vertices, edges, isDirected, !options.OmitWeights));
        WriteText(writer, stream);
        return writer.Losses;
    }

    private static FormatWriter Prepare(string? path, string extension, WriteOptions options, Func<Sheet> spell)
    {
        try
        {
            FormatWriter writer = (options.Format, extension) switch
            {
                (GraphFormat.Auto or GraphFormat.Table, ".tsv") => new TableWriter(spell(), '\t'),
                (GraphFormat.Table, _) or (GraphFormat.Auto, ".csv") => new TableWriter(spell(), ','),
                (GraphFormat.GraphML, _) or (GraphFormat.Auto, ".graphml") => new GraphMLWriter(spell()),
                (GraphFormat.Dimacs, _) or (GraphFormat.Auto, ".gr") => new DimacsWriter(spell()),
                _ => throw new ArgumentException(
                    "Name the file .csv, .tsv, .graphml or .gr, or set WriteOptions.Format to Table, GraphML or Dimacs."),
            };
            return options.AllowLoss || writer.Losses.Count == 0
                ? writer
                : throw new BadInputException($"{string.Join(" ", writer.Losses)} Choose another format, or set WriteOptions.AllowLoss.");
        }
        catch (BadInputException bad)
        {
            throw new GraphFileException(path, BadInputException.WholeFile, bad.Message, null);
        }
    }

    private static void WriteText(FormatWriter writer, Stream stream)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var text = new StreamWriter(stream, utf8, bufferSize: 32 * 1024, leaveOpen: true) { NewLine = "\n" };
        writer.Write(text);
    }
}
