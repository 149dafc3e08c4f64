namespace GraphGen.IO.Tables;

/// <summary>The trimmed cells of one row, and the line on which it starts.</summary>
internal sealed class Row(string[] cells, long line, bool startsQuoted = false)
{
    public string[] Cells { get; } = cells;

    public long Line { get; } = line;

    public bool StartsQuoted { get; } = startsQuoted;

    /// <summary>The number of cells up to the last one that is filled.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public int FilledCount => Cells.Count(cell => cell.Length > 0);

    /// <summary>In a row of several cells, a mark that is quoted or runs straight into a name is part of a vertex.</summary>
    public bool IsComment => this[0] is ['#' or '%', ..] && (FilledCount == 1 || (!StartsQuoted && this[0] is [_] or [_, ' ', ..]));

    public string Quoted => BadInputException.Quote(string.Join(", ", Cells.Take(Width)));

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}
