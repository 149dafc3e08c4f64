using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace GraphGen.IO.Text;

/// <summary>
/// The fast path, for lines of unsigned integers with one blank between them; the third, a weight, may be any number.
/// It removes the search for the line's end and the branch per digit, and parses a batch ahead so that the builder's cache misses
/// can overlap. Any other line is left unread.
/// </summary>
/// <param name="lines">The file.</param>
/// <param name="width">The number of fields in a line.</param>
/// <param name="letter">The letter that opens a line, if the format has one.</param>
internal sealed class PlainLines(LineReader lines, int width, char? letter = null)
{
    private const int MaxWidth = 8;
    private const int MaxDigits = 18;
    private const int WeightColumn = 2;
    private const int MaxWeightLength = 32;
    private const int LengthBits = 8;
    private const int LengthMask = (1 << LengthBits) - 1;
    private const ulong EachByte = 0x0101010101010101;

    /// <summary>With this much left in the buffer, no plain line can run past its end.</summary>
    private const int Margin = (MaxWidth * (MaxDigits + 1)) + MaxWeightLength + 16;

    /// <summary>A weight that is no plain integer stands here as the complement of its place in the batch's text.</summary>
    private readonly long[] values = new long[1024];

    public int Width => width;

    /// <summary>The weight that a value of a batch stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Field WeightOf(long value, ReadOnlySpan<byte> text)
    {
        var at = 0;
        return value >= 0 ? Field.Of(value) : Field.Next(text.Slice((int)(~value >> LengthBits), (int)(~value & LengthMask)), ref at);
    }

    /// <summary>The values of the next plain lines, if there are any. The caller counts each line as it gets to it.</summary>
    public ReadOnlySpan<long> TryParseBatch(out ReadOnlySpan<byte> text)
    {
        text = lines.Buffered;
        var (parsed, consumed) = (0, 0);
        while (width is >= 2 and <= MaxWidth && parsed + width <= values.Length && consumed < text.Length - Margin)
        {
            var next = ParseLine(text, consumed, parsed);
            if (next <= 0)
            {
                break;
            }

            (parsed, consumed) = (parsed + width, next);
        }

        lines.Consume(consumed);
        return values.AsSpan(0, parsed);
    }

    /// <summary>Returns the number of digits, or 0 if they are too many or start with a zero, which a name must keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ParseInteger(ReadOnlySpan<byte> text, int at, out long value)
    {
        unchecked
        {
            // Eight bytes at once: find the first that is no digit, shift the rest out, then merge digits in pairs, fours and eights.
            var digits = BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(at, 8)) ^ (EachByte * '0');
            var others = ((digits + (EachByte * 0x76)) | digits) & (EachByte * 0x80);
            var length = (int)((((others - 1) & ~others) >> 7 & EachByte) * EachByte >> 56);
            var number = digits << (64 - (8 * length));
            number = (number * ((10 << 8) + 1) >> 8) & 0x00FF00FF00FF00FF;
            number = (number * ((100 << 16) + 1) >> 16) & 0x0000FFFF0000FFFF;
            number = number * ((10000UL << 32) + 1) >> 32;
            while (length is >= 8 and <= MaxDigits && (uint)(text[at + length] - '0') is <= 9 and var digit)
            {
                number = (number * 10) + digit;
                length++;
            }

            value = (long)number;
            return length > MaxDigits || ((byte)digits == 0 && length > 1) ? 0 : length;
        }
    }

    /// <summary>Returns the length of what starts like a number, or 0. Whether it is one is for the weight's parser to say.</summary>
    private static int MarkWeight(ReadOnlySpan<byte> text, int at, out long value)
    {
        var length = 0;
        while (length < MaxWeightLength && text[at + length] > ' ')
        {
            length++;
        }

        value = ~(((long)at << LengthBits) + length);
        return text[at] is (>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+' or (byte)'.' ? length : 0;
    }

    /// <summary>Returns where the next line starts, or 0 if this one is not plain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseLine(ReadOnlySpan<byte> text, int at, int slot)
    {
        if (letter is { } opening && (text[at++] != opening || text[at++] != ' '))
        {
            return 0;
        }

        for (var column = 0; column < width; column++)
        {
            var length = ParseInteger(text, at, out values[slot + column]);
            if (column == WeightColumn && (length == 0 || text[at + length] > ' '))
            {
                length = MarkWeight(text, at, out values[slot + column]);
            }

            at += length;
            var isBlank = text[at] is (byte)' ' or (byte)'\t';
            if (length == 0 || (!isBlank && column < width - 1))
            {
                return 0;
            }

            at += isBlank ? 1 : 0;
        }

        return text[at] == '\n' ? at + 1 : text[at] == '\r' && text[at + 1] == '\n' ? at + 2 : 0;
    }
}
