using System.Runtime.CompilerServices;
using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>
/// The fast path, for rows that are as wide as the table and whose cells are their bytes, perhaps padded or quoted. It removes the
/// decoding and a string for each cell, and splits a batch ahead so that the names' cache misses overlap. Any other row is left unread.
/// </summary>
/// <param name="lines">The file.</param>
/// <param name="delimiter">The character between cells.</param>
/// <param name="width">The number of cells in a row.</param>
/// <param name="wanted">The columns to pick. None of their cells may be empty.</param>
internal sealed class PlainRows(LineReader lines, char delimiter, int width, int[] wanted)
{
    private const int BatchSize = 64;

    private readonly (int Start, int End)[] row = new (int, int)[width];
    private readonly (int Start, int End)[] picked = new (int, int)[BatchSize * wanted.Length];
    private readonly int[] lineEnds = new int[BatchSize];
    private readonly int[] hashes = new int[BatchSize * 2];
    private readonly bool[] isSpecial = SpecialBytes(delimiter);

    /// <summary>Splits the next plain rows of <paramref name="text"/>, the buffered bytes, and returns how many there are.</summary>
    public int Split(ReadOnlySpan<byte> text)
    {
        var (count, at) = (0, 0);
        while (count < BatchSize && SplitRow(text, at) is > 0 and var next && TryPick(text, count))
        {
            lineEnds[count++] = at = next;
        }

        return count;
    }

    /// <summary>A picked cell, by its place among the wanted columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Cell(ReadOnlySpan<byte> text, int rowIndex, int place)
    {
        var (start, end) = picked[(rowIndex * wanted.Length) + place];
        return text.Slice(start, end - start);
    }

    /// <summary>Takes the first two wanted columns for names that will be looked up.</summary>
    public void Warm(NameTable names, ReadOnlySpan<byte> text, int count)
    {
        for (var i = 0; i < count * 2; i++)
        {
            hashes[i] = names.HashOf(Cell(text, i / 2, i % 2));
        }

        names.Warm(hashes.AsSpan(0, count * 2));
    }

    /// <summary>Moves the file past a row of the batch. Rows must be taken in order.</summary>
    public void Take(int rowIndex)
    {
        lines.Consume(lineEnds[rowIndex] - (rowIndex == 0 ? 0 : lineEnds[rowIndex - 1]));
        lines.CountLine();
    }

    private static bool[] SpecialBytes(char delimiter) =>
        [.. Enumerable.Range(0, 256).Select(b => b is < ' ' or '"' or >= 0x80 || b == delimiter)];

    /// <summary>Whether trimming might change a cell. These lead bytes cover Unicode's other blanks and the byte-order mark.</summary>
    private static bool MayBePadded(ReadOnlySpan<byte> cell) =>
        cell is [<= (byte)' ' or 0xC2 or (>= 0xE1 and <= 0xE3) or 0xEF, ..] or [.., <= (byte)' ']
            or [.., 0xC2, _] or [.., >= 0xE1 and <= 0xE3, _, _];

    private static bool IsUtf8(ReadOnlySpan<byte> line) =>
#if NET
        System.Text.Unicode.Utf8.IsValid(line);
#else
        Decoding.Lenient(line).IndexOf('\uFFFD') < 0;
#endif

    /// <summary>Returns where the next line starts, or 0 if this one is not plain.</summary>
    private int SplitRow(ReadOnlySpan<byte> text, int lineStart)
    {
        var (at, isAscii, special) = (lineStart, true, isSpecial);
        for (var column = 0; column < row.Length; column++)
        {
            var isQuoted = at < text.Length && text[at] == '"';
            var start = at += isQuoted ? 1 : 0;
            for (; (uint)at < (uint)text.Length; at++)
            {
                var b = text[at];
                if (special[b])
                {
                    if (b < 0x80 && !(isQuoted && b == delimiter))
                    {
                        break;
                    }

                    isAscii &= b < 0x80;
                }
            }

            row[column] = (start, at);

            var isMissing = delimiter == ' ' && (start == at || MayBePadded(text.Slice(start, at - start)));
            var isLast = column == row.Length - 1;

            // Three bytes are the most that is looked at next: a closing quote, a CR and an LF.
            if (at > text.Length - 3 || isMissing || (isQuoted && text[at++] != '"') || (!isLast && text[at++] != delimiter))
            {
                return 0;
            }
        }

        at += text[at] == '\r' ? 1 : 0;
        var isPlain = text[at] == '\n' && at - lineStart < LineReader.MaxLength && !MayBeComment(text);
        return isPlain && (isAscii || IsUtf8(text.Slice(lineStart, at - lineStart))) ? at + 1 : 0;
    }

    private bool MayBeComment(ReadOnlySpan<byte> text) =>
        text.Slice(row[0].Start, row[0].End - row[0].Start) is var first && (first is [(byte)'#' or (byte)'%', ..] || MayBePadded(first));

    private bool TryPick(ReadOnlySpan<byte> text, int rowIndex)
    {
        for (var place = 0; place < wanted.Length; place++)
        {
            var (start, end) = row[wanted[place]];

            // One space after the delimiter is the usual padding.
            start += start < end && text[start] == ' ' ? 1 : 0;
            if (start == end || MayBePadded(text.Slice(start, end - start)))
            {
                return false;
            }

            picked[(rowIndex * wanted.Length) + place] = (start, end);
        }

        return true;
    }
}
