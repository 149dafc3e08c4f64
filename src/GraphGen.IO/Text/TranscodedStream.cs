using System.Text;

namespace GraphGen.IO.Text;

/// <summary>Turns text in any encoding into UTF-8, so that the parsers know only one.</summary>
internal sealed class TranscodedStream : ForwardStream
{
    private const int Chunk = 16 * 1024;

    private readonly Stream inner;
    private readonly Encoding encoding;
    private readonly Decoder decoder;
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private readonly byte[] input = new byte[Chunk];
    private readonly char[] chars;
    private readonly byte[] output;
    private int start;
    private int end;
    private bool hasEnded;

    public TranscodedStream(Stream inner, Encoding encoding)
    {
        this.inner = inner;
        this.encoding = (Encoding)encoding.Clone();
        this.encoding.DecoderFallback = DecoderFallback.ExceptionFallback;
        decoder = this.encoding.GetDecoder();
        chars = new char[encoding.GetMaxCharCount(Chunk)];
        output = new byte[Encoding.UTF8.GetMaxByteCount(chars.Length)];
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (start == end && !hasEnded)
        {
            Refill();
        }

        count = Math.Min(count, end - start);
        Array.Copy(output, start, buffer, offset, count);
        start += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            inner.Dispose();
        }

        base.Dispose(disposing);
    }

    private void Refill()
    {
        var read = inner.Read(input, 0, Chunk);
        hasEnded = read == 0;
        try
        {
            (start, end) = (0, encoder.GetBytes(chars, 0, decoder.GetChars(input, 0, read, chars, 0, hasEnded), output, 0, hasEnded));
        }
        catch (DecoderFallbackException invalid)
        {
            throw new BadInputException(
                $"The text is not valid {encoding.WebName}: it is cut short, damaged or in another encoding.",
                BadInputException.WholeFile,
                invalid);
        }
    }
}
