using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Bytes from a stream that have passed the checksum which follows them, read as little-endian numbers.
/// Memory is taken only for bytes that have come, so a length that lies costs nothing.
/// </summary>
internal sealed class SealedSection
{
    /// <summary>A multiple of four, so that no 32-bit number lies in two chunks.</summary>
    private const int ChunkSize = 64 * 1024;

    private readonly Stream stream;
    private readonly Queue<byte[]> keptChunks = new();
    private long bytesLeft;
    private ulong checksum;
    private byte[] chunk = [];
    private int position;

    private SealedSection(Stream stream, long length) => (this.stream, bytesLeft) = (stream, length);

    /// <summary>Checks a whole section. The caller must then read all of it, which leaves the stream at its end.</summary>
    public static SealedSection Read(Stream stream, long length)
    {
        // A stream that can go back is read twice and not kept, so that even a large damaged file takes no memory.
        var start = length > ChunkSize && stream.CanSeek ? stream.Position : (long?)null;
        var section = new SealedSection(stream, length);
        var buffer = Array.Empty<byte>();
        do
        {
            buffer = section.Fetch(spare: start is null ? [] : buffer);
            if (start is null)
            {
                section.keptChunks.Enqueue(buffer);
            }
        }
        while (section.bytesLeft > 0);

        if (start is null)
        {
            return section;
        }

        stream.Position = start.Value;
        return new(stream, length);
    }

    /// <summary>Reads until a buffer is full or the stream ends, and returns how many bytes it has.</summary>
    public static int Fill(byte[] buffer, Stream stream)
    {
        var filled = 0;
        while (filled < buffer.Length && stream.Read(buffer, filled, buffer.Length - filled) is > 0 and var read)
        {
            filled += read;
        }

        return filled;
    }

    [MethodImpl(Jit.Inline)]
    public int ReadInt32()
    {
        if (position == chunk.Length)
        {
            (chunk, position) = (keptChunks.Count > 0 ? keptChunks.Dequeue() : Fetch(spare: chunk), 0);
        }

        position += sizeof(int);
        return BinaryPrimitives.ReadInt32LittleEndian(chunk.AsSpan(position - sizeof(int)));
    }

    public ulong ReadUInt64() => (uint)ReadInt32() | ((ulong)(uint)ReadInt32() << 32);

    /// <summary>Reads the next chunk, into a spare array if that has its size. With the last it reads the checksum too.</summary>
    private byte[] Fetch(byte[] spare)
    {
        var size = (int)Math.Min(bytesLeft, ChunkSize);
        var bytes = Filled(spare.Length == size ? spare : Arrays.Allocate<byte>(size));
        (checksum, bytesLeft) = (Crc64.Append(checksum, bytes), bytesLeft - size);
        var isDamaged = bytesLeft == 0 && BinaryPrimitives.ReadUInt64LittleEndian(Filled(new byte[sizeof(ulong)])) != checksum;
        return isDamaged ? throw HierarchyErrors.Damaged("its checksum does not match") : bytes;
    }

    private byte[] Filled(byte[] buffer) => Fill(buffer, stream) == buffer.Length ? buffer : throw HierarchyErrors.CutShort();
}
