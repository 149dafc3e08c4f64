using GraphGen.IO.Tables;
using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Tells an adjacency matrix from a table of edges that happens to be square.</summary>
internal static class MatrixDetection
{
    /// <summary>A matrix that is longer than the sample has at least this many columns.</summary>
    private const int WidthOfLarge = 20;

    public static bool Recognizes(LineReader lines, ReadOptions options)
    {
        var rows = FirstRows(lines, options);
        if (rows.Count < 2)
        {
            return false;
        }

        var shape = new MatrixShape(rows[0], rows[1]);
        var body = rows.Skip(shape.Names is null ? 0 : 1).ToList();
        var isSquare = lines.HasEnded ? body.Count == shape.Size : body.Count <= shape.Size && shape.Size >= WidthOfLarge;

        // An empty corner between names is proof enough, and then the reader can point at an entry that is mistyped.
        var isFramed = rows[0][0] == "" && shape.Names is [not "0", _, _, ..];
        bool HasEntries(Row row) => shape.Fits(row) && (isFramed || row.Cells.Skip(shape.Left).All(MatrixShape.IsEntry));
        if (!isSquare || shape.Size < 2 || !body.TrueForAll(HasEntries))
        {
            return false;
        }

        var hasZeroDiagonal = Enumerable.Range(0, body.Count).All(i => MatrixShape.IsNoEdge(body[i][shape.Left + i]));
        if (shape.Names is { } names && shape.Left > 0)
        {
            // pandas numbers the rows and the columns of any table, so that two or three edges look labelled too.
            var mayBeEdges = shape.Size <= 3 && names[0] == "0" && !hasZeroDiagonal;
            return !mayBeEdges && body.TrueForAll(row => names.Contains(row[0]));
        }

        if (shape.Names is not null && ColumnNames.FindEnds(rows[0].Cells, options) is not null)
        {
            return false;
        }

        var isBinary = body.TrueForAll(row => row.Cells.All(cell => cell is "1" or "1.0" || MatrixShape.IsNoEdge(cell)));
        return (shape.Size >= 3 && isBinary) || (shape.Size >= 4 && hasZeroDiagonal) || shape.Size >= WidthOfLarge;
    }

    /// <summary>Splits a copy of the buffered lines, up to one row more than a matrix would have.</summary>
    private static List<Row> FirstRows(LineReader lines, ReadOptions options)
    {
        var whole = lines.HasEnded ? lines.Buffered : lines.Buffered.Slice(0, lines.Buffered.LastIndexOfAny((byte)'\n', (byte)'\r') + 1);
        using var copy = new LineReader(new MemoryStream(whole.ToArray()), whole.Length + 1);
        List<Row> rows = [];
        try
        {
            var reader = new RowReader(copy, DelimiterDetection.Detect(copy, options));
            foreach (var row in MatrixShape.RowsOf(reader))
            {
                rows.Add(row);
                if (rows.Count > rows[0].Cells.Length + 1)
                {
                    break;
                }
            }
        }
        catch (BadInputException)
        {
            // The table's reader will meet the same fault, and report it.
            rows.Clear();
        }

        return rows;
    }
}
