using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>Reads lines of <c>source target [weight [more]]</c>, with the comments of SNAP and KONECT.</summary>
internal sealed class EdgeListSource : LineSource
{
    private const string IgnoreCounts = " If the header is wrong, set ReadOptions.IgnoreCounts.";

    private readonly EdgeListHeader header;
    private readonly int maxVertices;
    private readonly int width;
    private NumberSet? distinct;
    private long found;

    public EdgeListSource(LineReader lines, ReadOptions options)
        : base(GraphFormat.EdgeList, lines)
    {
        header = new(options);
        maxVertices = options.MaxVertices;
        while (width == 0 && lines.TryRead(out var line))
        {
            width = CountFields(line, 0);
            if (width == 0)
            {
                header.Read(Decoding.Lenient(line));
            }
            else
            {
                lines.Unread();
            }
        }

        if (width == 0 && header.EdgeCount is null)
        {
            throw new BadInputException("The file has nothing but comments.");
        }

        (IsWeighted, IsUndirected, FirstNumber) = (width is 0 or > 2, header.IsUndirected, header.IsKonect ? 1 : 0);
        distinct = header.DistinctCount is null ? null : new();
        if (header.Sides is var (left, right))
        {
            DeclaredVertexCount = Declared.VertexCount(Field.Of(header.IsBipartite ? (long)left + right : Math.Max(left, right)), options);
        }
    }

    protected override PlainLines StartPlainLines() => new(Lines, width);

    protected override void Parse(IEdgeSink sink, ReadOnlySpan<byte> line)
    {
        var at = 0;
        var source = Field.Next(line, ref at);
        if (IsEnd(source))
        {
            return;
        }

        var target = Field.Next(line, ref at);
        var weight = IsWeighted ? Field.Next(line, ref at) : default;
        if (IsEnd(target) || (IsWeighted && IsEnd(weight)) || CountFields(line, at) != Math.Max(0, width - 3))
        {
            throw WrongWidth(line);
        }

        Add(sink, source, target, weight);
    }

    protected override void Add(IEdgeSink sink, in Field source, in Field target, in Field weight)
    {
        if (found++ == header.EdgeCount)
        {
            throw Declared.TooMany("edges", found - 1, IgnoreCounts);
        }

        if (header.IsBipartite)
        {
            AddAcrossSides(sink, source, target, weight);
        }
        else if (header.Sides is not null)
        {
            AddDeclared(sink, source, target, weight);
        }
        else
        {
            Count(source);
            Count(target);
            sink.Add(source, target, weight);
        }
    }

    protected override void CheckComplete()
    {
        Declared.CheckComplete("edges", header.EdgeCount ?? 0, found, IgnoreCounts);
        if (distinct?.Survey().Count is { } named && named != header.DistinctCount)
        {
            throw new BadInputException($"The header declares {header.DistinctCount} vertices, but the edges name {named}.{IgnoreCounts}");
        }
    }

    private static bool IsEnd(in Field field) => field.Bytes is [] or [(byte)'#' or (byte)'%', ..];

    private static int CountFields(ReadOnlySpan<byte> line, int at)
    {
        var count = 0;
        while (!IsEnd(Field.Next(line, ref at)))
        {
            count++;
        }

        return count;
    }

    private BadInputException WrongWidth(ReadOnlySpan<byte> line) =>
        new($"Expected {Math.Max(2, width)} fields{(width < 2 ? "" : ", as in the first edge")}, but found {Quote(line)}.");

    /// <summary>Both sides count from 1, so the same number in the two columns is two vertices.</summary>
    private void AddAcrossSides(IEdgeSink sink, in Field source, in Field target, in Field weight)
    {
        if (header.Sides is var (left, right))
        {
            sink.Add(Field.Of(Declared.Vertex(source, left)), Field.Of(left + Declared.Vertex(target, right)), weight);
        }
        else if (sink.KeepsNames)
        {
            sink.Add(Field.Of("L" + source.ToString()), Field.Of("R" + target.ToString()), weight);
        }
        else
        {
            throw new BadInputException(
                "This bipartite network does not declare the sizes of its sides, so their numbers would clash. " +
                "Add the line '% EDGES LEFT RIGHT', or use string vertices.");
        }
    }

    /// <summary>Names and huge numbers would need a second table of all vertices, so with those the count goes unchecked.</summary>
    private void Count(in Field vertex)
    {
        if (vertex.IsInteger && (ulong)vertex.Integer < (ulong)maxVertices)
        {
            distinct?.Add((int)vertex.Integer);
        }
        else
        {
            distinct = null;
        }
    }
}
