using System.Globalization;
using GraphGen.IO.Formats;

namespace GraphGen.IO.Tables;

/// <summary>Looks at the first rows of a table or an edge list for signs that they mean something else, and notes them.</summary>
internal sealed class Doubts(List<Row> rows, ReadOptions options, NoteList notes)
{
    private const string ChooseEnds = $"Set {Columns.BothOptions} to decide.";
    private const string ChooseWeights = "Set ReadOptions.WeightColumn or ReadOptions.UnitWeights to decide.";

    public static string CountsNote(Row first) =>
        $"{first.Quoted} is read as an edge, but looks like the counts of vertices and edges. " +
        "Set ReadOptions.SkipLines to pass over it, or ReadOptions.HasHeader to false to keep it.";

    /// <summary>The number in a cell, or -1.</summary>
    public static long Count(string cell) => long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out var n) ? n : -1;

    public void CheckTable(Row? header, Columns columns, bool isWholeFile)
    {
        var ends = $"{columns.Describe(columns.Source)} to {columns.Describe(columns.Target)}";
        if (columns.Link == Link.Relation)
        {
            notes.Add($"Edges are taken to run from {ends}, with a Cytoscape interaction between them. {ChooseEnds}");
        }
        else if (header is null && columns.AreEndsByPosition)
        {
            CheckBareRows(columns.Source, isWholeFile);
        }
        else if (columns.AreEndsByPosition)
        {
            notes.Add($"The header has no known names, so edges are taken to run from {ends}. {ChooseEnds}", header!.Line);
        }
        else if (header is not null && options.SourceColumn is null && ColumnNames.Key(header[columns.Source]) == "tail")
        {
            notes.Add($"Edges are taken to run from {ends}, as in graph theory. Knowledge graphs run the other way. {ChooseEnds}");
        }

        if (columns.IsWeightByPosition && header is not null && !options.UnitWeights)
        {
            notes.Add($"The numbers in {columns.Describe(columns.Weights[0])} are taken for weights. {ChooseWeights}", header.Line);
        }
        else if (columns.IsWeightByPosition)
        {
            CheckWeights(columns.Weights[0]);
        }
    }

    /// <summary>Checks rows that nothing describes, whose first two columns were taken for the ends.</summary>
    public void CheckBareRows(int left, bool isWholeFile)
    {
        if (rows.Count == 0)
        {
            return;
        }

        var (first, third) = (rows[0], left + 2);
        var mayBeCounts = isWholeFile && options.HasHeader is null && options.SkipLines == 0 && rows.Count > 1;
        if (mayBeCounts && IsMetis())
        {
            notes.Add(
                "The lines are read as edges, but look like METIS's lists of neighbours, which cannot be read. " +
                "If they are edges, set ReadOptions.HasHeader to false.");
        }
        else if (mayBeCounts && Count(first[first.Width - 1]) == rows.Count - 1 && rows.Skip(1).All(IsWithinCount))
        {
            notes.Add(CountsNote(first), first.Line);
        }
        else if (isWholeFile && options.Format == GraphFormat.Auto && MayBeMatrix())
        {
            notes.Add("The rows are read as edges, but could be an adjacency matrix. Set ReadOptions.Format to decide.");
        }
        else if (first.Width > left + 3)
        {
            notes.Add($"The rows have {first.Width} cells and no header, so the first two are taken for source and target. {ChooseEnds}");
        }
        else if (!rows.Exists(row => WeightText.IsNumber(row[third])) && !Links.Overlap(rows, left, left + 1) && IsTriple())
        {
            notes.Add($"The second column is taken for the target, but it could name a relation to the third. {ChooseEnds}");
        }

        bool IsTriple() => Links.Overlap(rows, left, third)
            || (rows.Count > 2 && first[third] != "" && Distinct(left + 1) * 2 <= Distinct(third));

        bool IsWithinCount(Row row) => Count(row[0]) <= Count(first[0]) && Count(row[1]) <= Count(first[0]) && Count(first[0]) > 1;
    }

    public void CheckWeights(int column)
    {
        if (!options.UnitWeights && rows.Count > 0 && rows.TrueForAll(row => IsTime(row[column])))
        {
            notes.Add($"Column {column + 1} is taken for weights, but {rows[0][column]} looks like a time. {ChooseWeights}", rows[0].Line);
        }
    }

    /// <summary>Seconds or milliseconds since 1970 that fall in the years 1989 to 2039, or a date such as 20240131.</summary>
    private static bool IsTime(string cell) =>
        Count(cell.Split('.')[0]) is (>= 600_000_000 and <= 2_200_000_000) or (>= 600_000_000_000 and <= 2_200_000_000_000)
        || (DateTime.TryParseExact(cell, "yyyyMMdd", CultureInfo.InvariantCulture, default, out var day) && day.Year is > 1900 and < 2100);

    private int Distinct(int column) => rows.Select(row => row[column]).Distinct().Count();

    /// <summary>METIS gives n and m, and then a line of neighbours for each vertex, so that each edge stands twice.</summary>
    private bool IsMetis() =>
        rows.Count > 3 && Count(rows[0][0]) == rows.Count - 1 && Count(rows[0][1]) * 2 == rows.Skip(1).Sum(row => row.Width)
        && Enumerable.Range(1, rows.Count - 1).All(vertex => rows[vertex].Cells.All(other => Lists(Count(other), vertex)));

    private bool Lists(long vertex, int neighbour) =>
        vertex >= 1 && vertex < rows.Count && rows[(int)vertex].Cells.Any(cell => Count(cell) == neighbour);

    /// <summary>Three weighted edges are square too, so they also need a diagonal of zeros.</summary>
    private bool MayBeMatrix() =>
        rows.Count > 2 && rows.TrueForAll(row => row.Width == rows.Count || row.Cells.Length == rows.Count)
        && rows.TrueForAll(row => row.Cells.All(cell => cell == "" || WeightText.IsNumber(cell)))
        && (rows[0].Width > 3 || Enumerable.Range(0, rows.Count).All(i => rows[i][i] is "0" or ""));
}
