using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Writes little-endian numbers to a stream, and keeps their checksum.</summary>
internal sealed class ChecksumWriter(Stream stream)
{
    private readonly byte[] buffer = new byte[16 * 1024];
    private int count;
    private ulong checksum;

    [MethodImpl(Jit.Inline)]
    public void Write(int value) => BinaryPrimitives.WriteInt32LittleEndian(Take(sizeof(int)), value);

    [MethodImpl(Jit.Inline)]
    public void Write(ulong value) => BinaryPrimitives.WriteUInt64LittleEndian(Take(sizeof(ulong)), value);

    /// <summary>Ends a section, and returns the checksum of what was written since the last.</summary>
    public ulong EndSection()
    {
        Drain();
        (var ofSection, checksum) = (checksum, 0);
        return ofSection;
    }

    /// <summary>Ends a section with its checksum.</summary>
    public void Seal()
    {
        Write(EndSection());
        EndSection();
    }

    [MethodImpl(Jit.Inline)]
    private Span<byte> Take(int size)
    {
        if (count + size > buffer.Length)
        {
            Drain();
        }

        count += size;
        return buffer.AsSpan(count - size, size);
    }

    private void Drain()
    {
        checksum = Crc64.Append(checksum, buffer.AsSpan(0, count));
        stream.Write(buffer, 0, count);
        count = 0;
    }
}
