#if NET
using System.IO.Compression;

namespace GraphGen.IO.Text;

/// <summary>Decompresses gzip, and notices a file that is cut short, which <see cref="GZipStream"/> takes for a shorter file.</summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private readonly Feed feed;
    private readonly GZipStream gzip;
    private uint length;
    private bool hasEnded;

    public CheckedGzipStream(Stream compressed)
    {
        feed = new(compressed);
        gzip = new(feed, CompressionMode.Decompress);
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            var read = hasEnded ? 0 : gzip.Read(buffer, offset, count);
            length = unchecked(length + (uint)read);
            if (read == 0 && !hasEnded)
            {
                hasEnded = true;

                // A gzip member ends with the length of its content. That proves nothing for several members, or for none.
                if ((length == 0 || feed.LastFourBytes != length) && !AcceptsAnotherMember())
                {
                    throw new InvalidDataException();
                }
            }

            return read;
        }
        catch (InvalidDataException damage)
        {
            throw new BadInputException("The gzip data is cut short or damaged.", inner: damage);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            gzip.Dispose();
            feed.Dispose();
        }

        base.Dispose(disposing);
    }

    /// <summary>An appended member comes out intact only if the one before it was complete.</summary>
    private bool AcceptsAnotherMember()
    {
        var probe = "complete"u8.ToArray();
        using var member = new MemoryStream();
        using (var writer = new GZipStream(member, CompressionMode.Compress, leaveOpen: true))
        {
            writer.Write(probe, 0, probe.Length);
        }

        member.Position = 0;
        feed.Source = member;
        using var output = new MemoryStream();
        gzip.CopyTo(output);
        return output.ToArray().SequenceEqual(probe);
    }

    private sealed class Feed(Stream source) : ForwardStream
    {
        public Stream Source { get; set; } = source;

        public uint LastFourBytes { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = Source.Read(buffer, offset, count);
            for (var i = Math.Max(0, read - 4); i < read; i++)
            {
                LastFourBytes = (LastFourBytes >> 8) | ((uint)buffer[offset + i] << 24);
            }

            return read;
        }
    }
}
#endif
