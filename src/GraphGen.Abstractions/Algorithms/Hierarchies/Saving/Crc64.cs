using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The checksum CRC-64/XZ, eight bytes at a time.</summary>
internal static class Crc64
{
    private const ulong ReflectedPolynomial = 0xC96C5795D7870F42;

    /// <summary>Eight tables of 256. Table k has the effect of a byte that k more bytes follow.</summary>
    private static readonly ulong[] Tables = MakeTables();

    /// <summary>The checksum of some earlier bytes, which is 0 for none, extended by more.</summary>
    [MethodImpl(Jit.HotLoop)]
    public static ulong Append(ulong checksum, ReadOnlySpan<byte> bytes)
    {
        var (tables, state) = (FastArray.Of(Tables), ~checksum);
        for (; bytes.Length >= sizeof(ulong); bytes = bytes.Slice(sizeof(ulong)))
        {
            var word = state ^ BinaryPrimitives.ReadUInt64LittleEndian(bytes);
            state = tables[(7 * 256) + (byte)word] ^ tables[(6 * 256) + (byte)(word >> 8)]
                ^ tables[(5 * 256) + (byte)(word >> 16)] ^ tables[(4 * 256) + (byte)(word >> 24)]
                ^ tables[(3 * 256) + (byte)(word >> 32)] ^ tables[(2 * 256) + (byte)(word >> 40)]
                ^ tables[256 + (byte)(word >> 48)] ^ tables[(byte)(word >> 56)];
        }

        foreach (var next in bytes)
        {
            state = tables[(byte)(state ^ next)] ^ (state >> 8);
        }

        return ~state;
    }

    private static ulong[] MakeTables()
    {
        var tables = new ulong[8 * 256];
        for (var i = 0; i < tables.Length; i++)
        {
            var state = i < 256 ? (ulong)i : tables[i - 256];
            for (var bit = 0; bit < 8; bit++)
            {
                state = (state >> 1) ^ ((state & 1) * ReflectedPolynomial);
            }

            tables[i] = state;
        }

        return tables;
    }
}
