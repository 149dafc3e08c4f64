#if !NET
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.Zip.Compression;

namespace GraphGen.IO.Text;

/// <summary>
/// Decompresses every member of a gzip file (RFC 1952), and checks each. The framework's stream may stop after the first,
/// and the library's passes over a damaged header of a later one.
/// </summary>
internal sealed class CheckedGzipStream(Stream compressed) : ForwardStream
{
    private const int MagicAndMethod = 0x088B1F;
    private const int HasHeaderCrc = 2;
    private const int HasExtra = 4;
    private const int HasName = 8;
    private const int HasComment = 16;

    private readonly byte[] input = new byte[32 * 1024];
    private readonly Inflater inflater = new(noHeader: true);
    private readonly Crc32 crc = new();
    private int start;
    private int end;
    private bool isInMember;

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (count > 0 && (isInMember || TryStartMember()))
        {
            var read = Inflate(buffer, offset, count);
            crc.Update(new ArraySegment<byte>(buffer, offset, read));
            if (inflater.IsFinished)
            {
                FinishMember();
            }

            if (read > 0)
            {
                return read;
            }
        }

        return 0;
    }

    private static BadInputException Damaged(Exception? cause = null) => new("The gzip data is cut short or damaged.", inner: cause);

    private int Inflate(byte[] buffer, int offset, int count)
    {
        try
        {
            var read = inflater.Inflate(buffer, offset, count);
            if (read == 0 && !inflater.IsFinished)
            {
                if (!inflater.IsNeedingInput || !HasInput())
                {
                    throw Damaged();
                }

                inflater.SetInput(input, start, end - start);
                start = end;
            }

            return read;
        }
        catch (Exception damage) when (damage is SharpZipBaseException or IndexOutOfRangeException or InvalidOperationException)
        {
            throw Damaged(damage);
        }
    }

    private bool TryStartMember()
    {
        if (!HasInput())
        {
            return false;
        }

        var flags = Number(3) == MagicAndMethod ? Number(1) : throw Damaged();

        // The time, the compression level and the operating system.
        Skip(6);
        Skip((flags & HasExtra) == 0 ? 0 : Number(2));
        SkipText((flags & HasName) != 0);
        SkipText((flags & HasComment) != 0);
        Skip((flags & HasHeaderCrc) == 0 ? 0 : 2);
        inflater.Reset();
        crc.Reset();
        return isInMember = true;
    }

    private void FinishMember()
    {
        (start, isInMember) = (end - inflater.RemainingInput, false);
        if (Number(4) != crc.Value || Number(4) != (inflater.TotalOut & uint.MaxValue))
        {
            throw Damaged();
        }
    }

    private bool HasInput()
    {
        if (start == end)
        {
            (start, end) = (0, compressed.Read(input, 0, input.Length));
        }

        return start < end;
    }

    private long Number(int byteCount)
    {
        var number = 0L;
        for (var i = 0; i < byteCount; i++)
        {
            number |= HasInput() ? (long)input[start++] << (8 * i) : throw Damaged();
        }

        return number;
    }

    private void Skip(long byteCount)
    {
        for (var i = 0; i < byteCount; i++)
        {
            Number(1);
        }
    }

    private void SkipText(bool hasMore)
    {
        while (hasMore)
        {
            hasMore = Number(1) != 0;
        }
    }
}
#endif
