using System.Text;
using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>
/// Splits a table into rows as RFC 4180 does, and also takes padding around quotes, and a quote inside a cell as in 5" disk.
/// It reads no further than the row that it returns, so <see cref="PlainRows"/> can take turns with it.
/// </summary>
internal sealed class RowReader(LineReader lines, char delimiter)
{
    private readonly List<string> cells = [];
    private readonly StringBuilder cell = new();

    /// <summary>The rows that have any content.</summary>
    public IEnumerable<Row> Rows()
    {
        while (Next() is { } row)
        {
            if (row.Width > 0)
            {
                yield return row;
            }
        }
    }

    /// <summary>The next row, which may be empty; null at the end of the file.</summary>
    public Row? Next()
    {
        if (!lines.TryRead(out var line))
        {
            return null;
        }

        var (start, text, length) = (lines.Number, Decode(line), line.Length);
        cells.Clear();
        for (var isOpen = Split(text, isQuoted: false); isOpen; isOpen = Split(Decode(line), isQuoted: true))
        {
            if (length > LineReader.MaxLength || !lines.TryRead(out line))
            {
                throw new BadInputException("A quote opens in this row and is never closed.", start);
            }

            length += line.Length + 1;
            cell.Append('\n');
        }

        EndCell();
        return new([.. cells], start, startsQuoted: text.TrimStart() is ['"', ..]);
    }

    private string Decode(ReadOnlySpan<byte> line) => line.IndexOf((byte)0) < 0
        ? Decoding.Decode(line, lines.Number)
        : throw new BadInputException("The line has a NUL byte, so this is not a text file, or it is damaged.", lines.Number);

    /// <summary>Splits a line, and returns whether it ends inside quotes.</summary>
    private bool Split(string text, bool isQuoted)
    {
        var isComment = !isQuoted && text is ['#' or '%', ' ', ..];
        var (isCellStart, hasJustClosed) = (!isQuoted, false);
        foreach (var c in isComment ? text.Replace('"', '\'') : text)
        {
            var closes = isQuoted && c == '"';
            if (isQuoted)
            {
                isQuoted = !closes;
                cell.Append(c, closes ? 0 : 1);
            }
            else if (c == delimiter || (c == '\t' && delimiter == ' '))
            {
                EndCell();
                isCellStart = true;
            }
            else if (c == '"' && (isCellStart || hasJustClosed))
            {
                // A quote straight after a closing one is the second of a doubled pair.
                cell.Append(c, hasJustClosed ? 1 : 0);
                (isQuoted, isCellStart) = (true, false);
            }
            else
            {
                cell.Append(c);
                isCellStart &= char.IsWhiteSpace(c) || c == '\uFEFF';
            }

            hasJustClosed = closes;
        }

        return isQuoted;
    }

    private void EndCell()
    {
        // A byte-order mark turns up inside a table when files are joined.
        var text = cell.ToString().Trim().TrimStart('\uFEFF').Trim();
        cell.Clear();
        if (text.Length > 0 || delimiter != ' ')
        {
            cells.Add(text);
        }
    }
}
