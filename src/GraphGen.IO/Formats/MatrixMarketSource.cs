using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>Reads a Matrix Market coordinate file, in which the entry in row i and column j is an edge from i to j.</summary>
internal sealed class MatrixMarketSource : LineSource
{
    private readonly bool isInteger;
    private readonly int entryCount;
    private int found;

    /// <summary>The sign of row minus column in the entries so far.</summary>
    private int triangle;

    public MatrixMarketSource(LineReader lines, ReadOptions options)
        : base(GraphFormat.MatrixMarket, lines)
    {
        var (values, symmetry) = ReadBanner();
        (IsWeighted, isInteger, FirstNumber) = (values != "pattern", values == "integer", 1);
        IsUndirected = symmetry == "symmetric";
        if (!TryReadData(out var line))
        {
            throw new BadInputException("The file ends before the size line, 'ROWS COLUMNS ENTRIES'.");
        }

        var at = 0;
        var rows = Declared.VertexCount(Field.Next(line, ref at), options);
        var columns = Declared.VertexCount(Field.Next(line, ref at), options);
        entryCount = Declared.EdgeCount(Field.Next(line, ref at));
        if (!Field.Next(line, ref at).IsEmpty)
        {
            throw new BadInputException("The size line has more than 'ROWS COLUMNS ENTRIES'.");
        }

        if (rows != columns)
        {
            throw new BadInputException($"The matrix is not square ({rows} rows, {columns} columns), so it is not a graph.");
        }

        DeclaredVertexCount = rows;
    }

    protected override PlainLines StartPlainLines() => new(Lines, IsWeighted ? 3 : 2);

    protected override void Parse(IEdgeSink sink, ReadOnlySpan<byte> line)
    {
        var at = 0;
        var row = Field.Next(line, ref at);
        if (IsComment(row))
        {
            return;
        }

        var column = Field.Next(line, ref at);
        var value = Field.Next(line, ref at);
        if (column.IsEmpty || value.IsEmpty == IsWeighted || !Field.Next(line, ref at).IsEmpty)
        {
            var expected = IsWeighted ? "ROW COLUMN VALUE" : "ROW COLUMN";
            throw new BadInputException($"Expected '{expected}', as the header declares, but found {Quote(line)}.");
        }

        Add(sink, row, column, value);
    }

    protected override void Add(IEdgeSink sink, in Field source, in Field target, in Field weight)
    {
        if (IsWeighted && !weight.IsInteger && (isInteger || !sink.NeedsWeights))
        {
            CheckValue(weight);
        }

        if (found++ == entryCount)
        {
            throw Declared.TooMany("entries", entryCount);
        }

        if (IsUndirected)
        {
            var side = Math.Sign(Declared.Vertex(source, DeclaredVertexCount) - Declared.Vertex(target, DeclaredVertexCount));
            if (side != 0)
            {
                triangle = side != -triangle ? side : throw BothTriangles();
            }
        }

        AddDeclared(sink, source, target, weight);
    }

    private static BadInputException BothTriangles() =>
        new("A symmetric file stores one triangle, but this one has entries on both sides of the diagonal.");

    protected override void CheckComplete() => Declared.CheckComplete("entries", entryCount, found);

    private static bool IsComment(in Field first) => first.Bytes is [] or [(byte)'%', ..];

    private void CheckValue(in Field value)
    {
        Declared.CheckNumber(value);
        if (isInteger && Numbers.TryParseReal(value, out var number) && number != Math.Floor(number))
        {
            throw new BadInputException($"The header declares integers, but the value {value.Quoted} is not one.");
        }
    }

    private (string Values, string Symmetry) ReadBanner()
    {
        string[] words = [];
        while (words.Length == 0 && Lines.TryRead(out var line))
        {
            words = Decoding.Lenient(line).ToLowerInvariant().Split([' ', '\t', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);
        }

        return words switch
        {
            not ["%%matrixmarket" or "%matrixmarket", "matrix", _, _, _] =>
                throw new BadInputException("A Matrix Market file starts with '%%MatrixMarket matrix coordinate FIELD SYMMETRY'."),
            [_, _, not "coordinate", _, _] => throw Unsupported(words[2], "coordinate"),
            [_, _, _, not ("pattern" or "integer" or "real" or "double"), _] => throw Unsupported(words[3], "pattern, integer and real"),
            [_, _, _, _, not ("general" or "symmetric")] => throw Unsupported(words[4], "general and symmetric"),
            _ => (words[3], words[4]),
        };

        static BadInputException Unsupported(string kind, string supported) =>
            new($"The matrix is {BadInputException.Quote(kind)}. Only {supported} matrices are read as graphs.");
    }

    private bool TryReadData(out ReadOnlySpan<byte> line)
    {
        while (Lines.TryRead(out line))
        {
            var at = 0;
            if (!IsComment(Field.Next(line, ref at)))
            {
                return true;
            }
        }

        return false;
    }
}
