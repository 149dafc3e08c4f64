using System.Runtime.CompilerServices;
using System.Text;

namespace GraphGen.IO.Text;

/// <summary>Hands out lines that end in LF, CRLF or CR as slices of one buffer, so that reading allocates nothing per line.</summary>
internal sealed class LineReader(Stream stream, int bufferSize = 64 * 1024) : IDisposable
{
    public const int MaxLength = 1 << 20;

    private byte[] buffer = new byte[bufferSize];
    private int start;
    private int end;
    private bool hasEnded;
    private int previousLength;

    /// <summary>The number of the last line handed out.</summary>
    public long Number { get; private set; }

    /// <summary>
    /// The unread bytes at hand, for a parser that finds the line ends itself and calls <see cref="Consume"/> and <see cref="CountLine"/>.
    /// </summary>
    public ReadOnlySpan<byte> Buffered => new(buffer, start, end - start);

    /// <summary>Whether the rest of the file is in <see cref="Buffered"/>.</summary>
    public bool HasEnded => hasEnded;

    /// <summary>Whether a byte-order mark or an option settled the encoding, whatever the text itself declares.</summary>
    public bool IsEncodingSettled => stream is TranscodedStream or PeekedStream { Head: [0xEF, 0xBB, 0xBF, ..] };

    /// <summary>The next bytes, for a format that need not have line ends. They are empty only at the end of the file.</summary>
    public ReadOnlySpan<byte> Available()
    {
        if (start == end && !hasEnded)
        {
            Fill();
        }

        return Buffered;
    }

    public void Consume(int length) => start += length;

    public void CountLine() => Number++;

    /// <summary>The whole lines that are next in the buffer, decoded leniently and not consumed.</summary>
    public string[] Peek()
    {
        while (!hasEnded && (end < buffer.Length || LastLineEnd() < 0))
        {
            Fill();
        }

        var wholeLines = Encoding.UTF8.GetString(buffer, start, hasEnded ? end - start : LastLineEnd());
        return wholeLines.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
    }

    /// <summary>Gets the next line, which is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        var rest = Buffered;
        var length = rest.IndexOfAny((byte)'\n', (byte)'\r');

        // A CR that ends the buffer may be half of a CRLF.
        if ((uint)length > MaxLength || length == rest.Length - 1)
        {
            return TryReadAcrossRefill(out line);
        }

        line = Take(rest, length);
        return true;
    }

    /// <summary>Makes the line just read the next one again.</summary>
    public void Unread()
    {
        start -= previousLength;
        Number--;
    }

    public void Dispose() => stream.Dispose();

    private static BadInputException TooLong(long line) => new($"The line is longer than the limit of {MaxLength} bytes.", line);

    private int LastLineEnd() => Buffered.LastIndexOfAny((byte)'\n', (byte)'\r');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Take(ReadOnlySpan<byte> rest, int length)
    {
        previousLength = length + 1 < rest.Length && rest[length] == '\r' && rest[length + 1] == '\n'
            ? length + 2
            : Math.Min(length + 1, rest.Length);
        start += previousLength;
        Number++;
        return rest.Slice(0, length);
    }

    private bool TryReadAcrossRefill(out ReadOnlySpan<byte> line)
    {
        while (true)
        {
            var rest = Buffered;
            var length = rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var found ? found : rest.Length;
            if (length > MaxLength)
            {
                throw TooLong(Number + 1);
            }

            if (hasEnded || length < rest.Length - 1)
            {
                line = rest.IsEmpty ? default : Take(rest, length);
                return !rest.IsEmpty;
            }

            Fill();
        }
    }

    private void Fill()
    {
        Array.Copy(buffer, start, buffer, 0, end - start);
        (start, end) = (0, end - start);
        if (end == buffer.Length)
        {
            Array.Resize(ref buffer, end <= MaxLength + 1 ? end * 2 : throw TooLong(Number + 1));
        }

        while (end < buffer.Length && !hasEnded)
        {
            var read = stream.Read(buffer, end, buffer.Length - end);
            end += read;
            hasEnded = read == 0;
        }
    }
}
