using GraphGen.IO.Tables;

namespace GraphGen.IO.Documents;

/// <summary>Whether an adjacency matrix has names above it and beside it, as its first two rows show.</summary>
internal sealed class MatrixShape
{
    private static readonly string[] Blanks = ["", "-", "inf", "infinity", "\u221E", "na", "n/a", "nan"];

    public MatrixShape(Row first, Row? second)
    {
        var hasCorner = second is not null && second.Cells.Length == first.Cells.Length && first.Cells.Skip(1).Contains(second[0])
            && (!IsEntry(first[0]) || (first[0] == "" && second[0] != "" && first.Cells.Distinct().Count() == first.Cells.Length));

        // R leaves the corner out, and between blanks it cannot be seen.
        var lacksCorner = second?.Cells.Length == first.Cells.Length + 1 && first.Cells.Contains(second[0]);
        var isNamedBeside = second is not null && !IsEntry(second[0]);
        Left = hasCorner || lacksCorner || isNamedBeside ? 1 : 0;
        if (Left > 0 || !first.Cells.All(IsEntry))
        {
            Names = [.. first.Cells.Take(first.Width).Skip(lacksCorner ? 0 : Left)];
        }

        Size = Names?.Length ?? first.Width;
    }

    /// <summary>The names of the columns, if the first row has them.</summary>
    public string[]? Names { get; }

    /// <summary>The first column of entries: 1 if each row opens with its name.</summary>
    public int Left { get; }

    public int Size { get; }

    /// <summary>The rows of a table, without comments and without a title above them.</summary>
    public static IEnumerable<Row> RowsOf(RowReader reader) =>
        reader.Rows().Where(row => !row.IsComment).SkipWhile(row => row.Width == 1 && !IsEntry(row[0]));

    public static bool IsEntry(string cell) => IsNoEdge(cell) || WeightText.IsNumber(cell);

    public static bool IsNoEdge(string cell) =>
        cell == "0" || Blanks.Contains(cell, StringComparer.OrdinalIgnoreCase)
        || (WeightText.IsNumber(cell) && !cell.TakeWhile(c => c is not ('e' or 'E')).Any(c => c is >= '1' and <= '9'));

    public bool Fits(Row row) => row.Width <= Left + Size && row.Cells.Length >= Left + Size;
}
