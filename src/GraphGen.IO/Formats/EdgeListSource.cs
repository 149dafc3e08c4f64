using GraphGen.IO.Loading;
using GraphGen.IO.Tables;
using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>Reads lines of <c>source target [weight [more]]</c>, with the comments of SNAP and KONECT.</summary>
internal sealed class EdgeListSource : LineSource
{
    private const string IgnoreCounts = " If the header is wrong, set ReadOptions.IgnoreCounts.";
    private const int RowsToJudge = 1000;

    private readonly EdgeListHeader header;
    private readonly int maxVertices;
    private readonly int width;

    /// <summary>The first line, if it may yet prove to be the counts of a file that is too long to judge from its start.</summary>
    private readonly Row? mayBeCounts;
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

        var takesWeights = width > 2 && !options.UnitWeights;
        Layout = new() { Delimiter = ' ', SourceColumn = "1", TargetColumn = "2", WeightColumn = takesWeights ? "3" : null };
        header.NoteMultiplicities(Notes, takesWeights);
        if (!header.IsKonect)
        {
            var rows = FirstRows();
            var isWholeFile = lines.HasEnded && rows.Count < RowsToJudge;
            var doubts = new Doubts(rows, options, Notes);
            doubts.CheckWeights(2);
            if (header.EdgeCount is null)
            {
                doubts.CheckBareRows(0, isWholeFile);
                mayBeCounts = isWholeFile ? null : rows.FirstOrDefault();
            }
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
        if (mayBeCounts is { } first && Doubts.Count(first[first.Width - 1]) == found - 1)
        {
            Notes.Add(Doubts.CountsNote(first), first.Line);
        }

        var named = distinct?.Survey().Count;
        if (named < header.DistinctCount)
        {
            Notes.Add(
                $"The header declares {header.DistinctCount} vertices, but the edges name {named}. The others are taken to be isolated, " +
                "and are left out because the file does not name them. Set ReadOptions.IgnoreCounts if that is right.");
        }
        else if (named > header.DistinctCount)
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

    private List<Row> FirstRows()
    {
        var rows = Lines.Peek().Select((text, index) => new Row(FieldsOf(text), Lines.Number + index + 1));
        return [.. rows.Where(row => row.Width > 0).Take(RowsToJudge)];

        static string[] FieldsOf(string text) =>
            [.. text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => word[0] is not ('#' or '%'))];
    }

    private BadInputException WrongWidth(ReadOnlySpan<byte> line)
    {
        var hint = found == 1 && width > 1 ? " If the first line holds counts, set ReadOptions.SkipLines; METIS files cannot be read." : "";
        return new($"Expected {Math.Max(2, width)} fields{(width < 2 ? "" : ", as in the first edge")}, but found {Quote(line)}.{hint}");
    }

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
