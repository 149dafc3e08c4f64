using GraphGen.IO.Formats;
using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO;

/// <summary>
/// Reads a file of any <see cref="GraphFormat"/>, gzip or not, into a graph. <c>Read</c> does it in one call;
/// <c>Open</c> lets you see what the reader guessed, or parse vertices and weights yourself. <c>Write</c> saves a graph.
/// </summary>
/// <remarks>
/// DIMACS, Matrix Market and KONECT files count from 1, so in a graph with dense <see cref="int"/> vertices their vertex <c>k</c>
/// is <c>k - 1</c>. Every other graph keeps the file's numbers and names.
/// </remarks>
public sealed partial class GraphFile : IDisposable
{
    private readonly string? path;
    private readonly ReadOptions options;
    private readonly Stream? ownedStream;
    private readonly LineReader? lines;
    private readonly EdgeSource source;
    private bool isSpent;

    private GraphFile(Stream stream, string? path, ReadOptions options)
    {
        this.path = path;
        this.options = options;
        ownedStream = path is null ? null : stream;
        try
        {
            lines = new(Utf8Input.Open(stream, options));
            source = FormatDetection.Open(lines, path, options);
            source.Notes.RefuseIfStrict(options);
        }
        catch (BadInputException bad)
        {
            Dispose();
            throw Locate(bad, lines?.Number ?? 0);
        }
    }

    /// <summary>The file's format; never <see cref="GraphFormat.Auto"/>.</summary>
    public GraphFormat Format => source.Format;

    /// <summary>The columns that the reader took.</summary>
    public FileLayout Layout => source.Layout;

    /// <summary>
    /// A sentence for each guess that could be wrong, with the way to decide it. Reading the edges may add more.
    /// <see cref="ReadOptions.Strict"/> makes each a refusal.
    /// </summary>
    public IReadOnlyList<string> Notes => source.Notes.Texts;

    /// <summary>Whether the edges run one way, as they do unless the file or the options say otherwise.</summary>
    public bool IsDirected => !(options.Undirected ?? source.IsUndirected);

    /// <summary>Whether the file has weights, and <see cref="ReadOptions.UnitWeights"/> does not replace them.</summary>
    public bool IsWeighted => source.IsWeighted && !options.UnitWeights;

    /// <summary>Whether the file names a source and a sink for <see cref="ReadFlowInto"/>, as a DIMACS <c>.max</c> file does.</summary>
    public bool IsFlowProblem => source.Terminals is not null;

    /// <summary>Reads a file into a graph.</summary>
    /// <param name="path">The file.</param>
    /// <param name="builder">The graph class's builder, such as <c>new Roads.Builder()</c>.</param>
    /// <param name="options">Overrides for what the reader would work out.</param>
    /// <exception cref="GraphFileException">The file is damaged, is ambiguous, or does not fit the graph.</exception>
    public static TGraph Read<TGraph, TVertex, TWeight>(
        string path, IGraphBuilder<TGraph, TVertex, TWeight> builder, ReadOptions? options = null)
    {
        using var file = Open(path, options);
        return file.ReadInto(builder);
    }

    /// <summary>Reads a stream into a graph.</summary>
    /// <param name="stream">The bytes of a file. It need not be seekable, and is left open.</param>
    /// <param name="builder">The graph class's builder, such as <c>new Roads.Builder()</c>.</param>
    /// <param name="options">Overrides for what the reader would work out.</param>
    /// <exception cref="GraphFileException">The file is damaged, is ambiguous, or does not fit the graph.</exception>
    public static TGraph Read<TGraph, TVertex, TWeight>(
        Stream stream, IGraphBuilder<TGraph, TVertex, TWeight> builder, ReadOptions? options = null)
    {
        using var file = Open(stream, options);
        return file.ReadInto(builder);
    }

    /// <summary>Opens a file and reads its header.</summary>
    /// <exception cref="GraphFileException">The start of the file is damaged or ambiguous.</exception>
    public static GraphFile Open(string path, ReadOptions? options = null)
    {
        var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1, FileOptions.SequentialScan);
        try
        {
            return new(stream, path, ReadOptions.Snapshot(options));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Reads the header from a stream, which need not be seekable and is left open.</summary>
    /// <exception cref="GraphFileException">The start of the file is damaged or ambiguous.</exception>
    public static GraphFile Open(Stream stream, ReadOptions? options = null) =>
        new(stream ?? throw new ArgumentNullException(nameof(stream)), null, ReadOptions.Snapshot(options));

    /// <summary>Reads the edges into a graph. It can be called once.</summary>
    /// <param name="builder">The graph class's builder, such as <c>new Roads.Builder()</c>.</param>
    /// <param name="parseVertex">
    /// Makes a vertex of its name. Built-in numbers, strings, characters, enums and <see cref="Guid"/> need none.
    /// </param>
    /// <param name="parseWeight">
    /// Makes a weight of its text, in which a number has the invariant culture's form. Built-in weights need none.
    /// </param>
    /// <exception cref="GraphFileException">The file is damaged, is ambiguous, or does not fit the graph.</exception>
    /// <exception cref="NotSupportedException">The vertex or weight type needs a parser.</exception>
    public TGraph ReadInto<TGraph, TVertex, TWeight>(
        IGraphBuilder<TGraph, TVertex, TWeight> builder,
        Func<string, TVertex>? parseVertex = null,
        Func<string, TWeight>? parseWeight = null) => Load(builder, parseVertex, parseWeight, sink => sink.Build());

    /// <summary>
    /// Reads a maximum-flow problem as <see cref="ReadInto"/> does. Its source and its sink come back as vertices of the graph.
    /// </summary>
    /// <exception cref="GraphFileException">The file is no such problem, is damaged, or does not fit the graph.</exception>
    /// <exception cref="NotSupportedException">The vertex or weight type needs a parser.</exception>
    public (TGraph Graph, TVertex Source, TVertex Sink) ReadFlowInto<TGraph, TVertex, TWeight>(
        IGraphBuilder<TGraph, TVertex, TWeight> builder,
        Func<string, TVertex>? parseVertex = null,
        Func<string, TWeight>? parseWeight = null)
    {
        var ends = source.Terminals ?? throw new GraphFileException(
            path, BadInputException.WholeFile, "The file names no source and sink, as only one that starts with 'p max' does.", null);
        return Load(builder, parseVertex, parseWeight, sink => (sink.Build(), sink.VertexOf(ends.Source), sink.VertexOf(ends.Sink)));
    }

    /// <summary>Closes the file, if it was opened by its path.</summary>
    public void Dispose()
    {
        isSpent = true;
        lines?.Dispose();
        ownedStream?.Dispose();
    }

    private TResult Load<TGraph, TVertex, TWeight, TResult>(
        IGraphBuilder<TGraph, TVertex, TWeight> builder,
        Func<string, TVertex>? parseVertex,
        Func<string, TWeight>? parseWeight,
        Func<BuilderSink<TGraph, TVertex, TWeight>, TResult> finish)
    {
        if (isSpent)
        {
            throw new InvalidOperationException("This file has been read or disposed. Open it again.");
        }

        if (builder is null)
        {
            throw new ArgumentNullException(nameof(builder));
        }

        try
        {
            var sink = new BuilderSink<TGraph, TVertex, TWeight>(builder, source, options, parseVertex, parseWeight);
            isSpent = true;
            source.CopyTo(sink);
            source.Notes.RefuseIfStrict(options);
            return finish(sink);
        }
        catch (BadInputException bad)
        {
            throw Locate(bad, source.Line);
        }
    }

    private GraphFileException Locate(BadInputException bad, long currentLine) =>
        new(path, bad.Line ?? currentLine, bad.Message, bad.InnerException);
}
