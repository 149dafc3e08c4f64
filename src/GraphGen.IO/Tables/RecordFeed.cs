using System.Text;
using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>
/// Prepares a table for the CSV parser, which knows neither line numbers, nor CR line ends, nor padding before a quote,
/// and which would take an unclosed quote for one long cell.
/// </summary>
internal sealed class RecordFeed(LineReader lines, char delimiter) : TextReader
{
    /// <summary>
    /// Stands for a quote in the middle of a cell, as in 5" disk, which a parser might take for an opening one. No table has a NUL of its
    /// own.
    /// </summary>
    public const char LiteralQuote = '\0';

    /// <summary>Stands before each record as a cell of its own, so that the parser never takes one for empty or for a comment.</summary>
    private const char Lead = 'r';

    private readonly StringBuilder record = new();
    private int position;

    /// <summary>The first line of each record that has been handed out.</summary>
    public Queue<long> StartLines { get; } = new();

    public override int Read(char[] buffer, int index, int count)
    {
        var written = 0;
        while (written < count && (position < record.Length || TryReadRecord()))
        {
            var length = Math.Min(count - written, record.Length - position);
            record.CopyTo(position, buffer, index + written, length);
            position += length;
            written += length;
        }

        return written;
    }

    private bool TryReadRecord()
    {
        record.Clear();
        position = 0;
        if (!lines.TryRead(out var line))
        {
            return false;
        }

        var start = lines.Number;
        record.Append(Lead).Append(delimiter);
        for (var isOpen = Append(line, isQuoted: false); isOpen; isOpen = Append(line, isQuoted: true))
        {
            if (record.Length > LineReader.MaxLength || !lines.TryRead(out line))
            {
                throw new BadInputException("A quote opens in this row and is never closed.", start);
            }
        }

        StartLines.Enqueue(start);
        return true;
    }

    /// <summary>Appends a line, and returns whether it ends inside quotes.</summary>
    private bool Append(ReadOnlySpan<byte> line, bool isQuoted)
    {
        if (line.IndexOf((byte)0) >= 0)
        {
            throw new BadInputException("The line has a NUL byte, so this is not a text file, or it is damaged.", lines.Number);
        }

        var text = Decoding.Decode(line, lines.Number);
        if (!isQuoted && text.IndexOf('"') < 0)
        {
            record.Append(delimiter == ' ' ? text.Replace('\t', ' ') : text).Append('\n');
            return false;
        }

        var isComment = !isQuoted && text is ['#' or '%', ' ', ..];
        var (isCellStart, hasJustClosed) = (!isQuoted, false);
        foreach (var raw in isComment ? text.Replace('"', '\'') : text)
        {
            var c = raw == '\t' && delimiter == ' ' && !isQuoted ? ' ' : raw;
            if (isCellStart && c != delimiter && char.IsWhiteSpace(c))
            {
                continue;
            }

            var closes = isQuoted && c == '"';
            isQuoted = isQuoted ? !closes : c == '"' && (isCellStart || hasJustClosed);
            (isCellStart, hasJustClosed) = (!isQuoted && c == delimiter, closes);
            record.Append(c == '"' && !isQuoted && !closes ? LiteralQuote : c);
        }

        record.Append('\n');
        return isQuoted;
    }
}
