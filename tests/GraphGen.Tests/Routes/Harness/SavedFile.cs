using System.Buffers.Binary;

namespace GraphGen.Tests.Routes;

/// <summary>Edits a saved hierarchy by the manual's description of the format, with none of the library's code.</summary>
internal static class SavedFile
{
    public const int VersionAt = 8;
    public const int FieldsAt = 12;
    public const int CoreStartAt = 32;
    public const int LinkCountAt = 36;
    public const int BodyAt = 72;

    public static ulong Crc64(ReadOnlySpan<byte> bytes)
    {
        var state = ulong.MaxValue;
        foreach (var next in bytes)
        {
            state ^= next;
            for (var bit = 0; bit < 8; bit++)
            {
                state = (state & 1) == 0 ? state >> 1 : (state >> 1) ^ 0xC96C5795D7870F42;
            }
        }

        return ~state;
    }

    public static byte[] BytesOf(params IEnumerable<int> numbers) =>
        [.. numbers.SelectMany(number => Enumerable.Range(0, 4).Select(place => (byte)(number >> (8 * place))))];

    /// <summary>A copy with one number changed, and checksums that hide it.</summary>
    public static byte[] With(this byte[] file, int offset, int number)
    {
        byte[] copy = [.. file];
        BinaryPrimitives.WriteInt32LittleEndian(copy.AsSpan(offset), number);
        BinaryPrimitives.WriteUInt64LittleEndian(copy.AsSpan(BodyAt - 8), Crc64(copy.AsSpan(FieldsAt..(BodyAt - 8))));
        BinaryPrimitives.WriteUInt64LittleEndian(copy.AsSpan(^8), Crc64(copy.AsSpan(BodyAt..^8)));
        return copy;
    }

    /// <summary>A file for the same graph, whose vertices are their own ranks, with these lists: leaving and entering for each.</summary>
    public static byte[] WithLists(this byte[] file, int coreStart, IReadOnlyList<(int Other, int Via)[]> lists)
    {
        var links = lists.SelectMany(list => list).SelectMany(link => new[] { link.Other, link.Via });
        var body = BytesOf([.. Enumerable.Range(0, lists.Count / 2), .. lists.Select(list => list.Length), .. links]);
        byte[] changed = [.. file[..BodyAt], .. body, .. new byte[8]];
        return changed.With(CoreStartAt, coreStart).With(LinkCountAt, lists.Sum(list => list.Length));
    }
}
