using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// A bit for each open cell, four times over: one plane for each straight direction, in which that direction leads to higher bits.
/// A plane's lines follow each other with one blocked bit between them, and a blocked line lies before and after them all.
/// No edit touches that border, so a scan along a line always ends inside <see cref="Words"/>.
/// </summary>
internal sealed class OpenCells
{
    public readonly ulong[] Words;

    /// <summary>How far apart the lines of the +X and -X planes are.</summary>
    public readonly int RowStride;

    /// <summary>How far apart the lines of the +Y and -Y planes are.</summary>
    public readonly int ColumnStride;

    /// <summary>For each plane, the position of the cell (0, 0).</summary>
    private readonly long eastOrigin;
    private readonly long southOrigin;
    private readonly long westOrigin;
    private readonly long northOrigin;

    /// <summary>Makes planes in which every cell is open.</summary>
    public OpenCells(int width, int height)
    {
        (RowStride, ColumnStride) = (width + 1, height + 1);
        var (rowBits, columnBits) = (((height + 2L) * RowStride) + 1, ((width + 2L) * ColumnStride) + 1);
        var (southStart, end) = (2 * rowBits, 2 * (rowBits + columnBits));

        // A plane for a negative direction is the one for its positive direction, back to front.
        (eastOrigin, southOrigin) = (RowStride + 1, southStart + ColumnStride + 1);
        (westOrigin, northOrigin) = (southStart - 1 - eastOrigin, end - 1 - (southOrigin - southStart));

        // Reading 64 bits from any position of a plane may reach into the two words after it.
        Words = new ulong[(end >> 6) + 3];
        for (var y = 0; y < height; y++)
        {
            OpenRun(Position(0, 0, y), width);
            OpenRun(Position(2, width - 1, y), width);
        }

        for (var x = 0; x < width; x++)
        {
            OpenRun(Position(1, x, 0), height);
            OpenRun(Position(3, x, height - 1), height);
        }
    }

    public bool this[int x, int y]
    {
        [MethodImpl(Jit.Inline)]
        get => (From(RowPosition(x, y)) & 1) != 0;
        set
        {
            for (var direction = 0; direction < 4; direction++)
            {
                var position = Position(direction, x, y);
                ref var word = ref Words[position >> 6];
                word = value ? word | (1UL << (int)position) : word & ~(1UL << (int)position);
            }
        }
    }

    /// <summary>The 64 bits from a position on. The second shift is split, since one by 64 would shift by nothing.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe ulong From(ulong* words, long position) =>
        (words[position >> 6] >> (int)position) | (words[(position >> 6) + 1] << 1 << ~(int)position);

    /// <summary>Which of a cell and its neighbours are open, as <see cref="MoveRules"/> takes it, given its row position.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe int PatternAt(ulong* words, long position, int rowStride) =>
        ((int)From(words, position - rowStride - 1) & 7)
        | (((int)From(words, position - 1) & 7) << 3)
        | (((int)From(words, position + rowStride - 1) & 7) << 6);

    /// <summary>The same for any coordinates, with range checks.</summary>
    [MethodImpl(Jit.Inline)]
    public int PatternAt(int x, int y)
    {
        var left = RowPosition(x - 1, y);
        return ((int)From(left - RowStride) & 7) | (((int)From(left) & 7) << 3) | (((int)From(left + RowStride) & 7) << 6);
    }

    [MethodImpl(Jit.Inline)]
    public ulong From(long position) => (Words[position >> 6] >> (int)position) | (Words[(position >> 6) + 1] << 1 << ~(int)position);

    /// <summary>A cell's position in the +X plane, which is the first.</summary>
    [MethodImpl(Jit.Inline)]
    public long RowPosition(int x, int y) => eastOrigin + (y * RowStride) + x;

    [MethodImpl(Jit.Inline)]
    public long Position(int direction, int x, int y) => (direction & 1) == 0
        ? (direction == 0 ? eastOrigin + ((y * RowStride) + x) : westOrigin - ((y * RowStride) + x))
        : (direction == 1 ? southOrigin + ((x * ColumnStride) + y) : northOrigin - ((x * ColumnStride) + y));

    private void OpenRun(long position, int length)
    {
        for (var end = position + length; position < end; position = (position | 63) + 1)
        {
            var ones = end - position >= 64 ? ulong.MaxValue : (1UL << (int)(end - position)) - 1;
            Words[position >> 6] |= ones << (int)position;
        }
    }
}
