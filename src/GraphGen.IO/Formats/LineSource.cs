using System.Runtime.CompilerServices;
using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>The reader of a format that has one edge in each line.</summary>
internal abstract class LineSource(GraphFormat format, LineReader lines) : EdgeSource(format, lines)
{
    public sealed override void CopyTo(IEdgeSink sink)
    {
        var plain = StartPlainLines();
        while (true)
        {
            if (plain.TryParseBatch(out var text) is { IsEmpty: false } batch)
            {
                AddBatch(sink, batch, plain.Width, text);
            }
            else if (Lines.TryRead(out var line))
            {
                Parse(sink, line);
            }
            else
            {
                CheckComplete();
                return;
            }
        }
    }

    /// <summary>Describes the lines that need no <see cref="Parse"/>.</summary>
    protected abstract PlainLines StartPlainLines();

    /// <summary>Passes over a comment, or splits an edge and calls <see cref="Add"/>.</summary>
    protected abstract void Parse(IEdgeSink sink, ReadOnlySpan<byte> line);

    /// <summary>Checks an edge against the header, and hands it on.</summary>
    protected abstract void Add(IEdgeSink sink, in Field source, in Field target, in Field weight);

    protected abstract void CheckComplete();

    /// <summary>Hands on an edge between two of the declared vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void AddDeclared(IEdgeSink sink, in Field source, in Field target, in Field weight)
    {
        if (Declared.IsPlainVertex(source, DeclaredVertexCount) && Declared.IsPlainVertex(target, DeclaredVertexCount))
        {
            sink.Add(source, target, weight);
        }
        else
        {
            var from = Declared.Vertex(source, DeclaredVertexCount);
            var to = Declared.Vertex(target, DeclaredVertexCount);
            sink.Add(Field.Of(from), Field.Of(to), weight);
        }
    }

    protected static string Quote(ReadOnlySpan<byte> line) => BadInputException.Quote(Decoding.Lenient(line));

    /// <summary>Kept apart, so that the JIT compiles it as a small, hot loop and not as a part of the general parser.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddBatch(IEdgeSink sink, ReadOnlySpan<long> values, int width, ReadOnlySpan<byte> text)
    {
        for (var at = 0; at < values.Length; at += width)
        {
            Lines.CountLine();
            Add(sink, Field.Of(values[at]), Field.Of(values[at + 1]), PlainLines.WeightOf(width > 2 ? values[at + 2] : 1, text));
        }
    }
}
