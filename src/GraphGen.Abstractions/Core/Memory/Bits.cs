#if NET
using System.Numerics;
#endif
using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Bit scans, none of which takes zero, and bit counts.</summary>
internal static class Bits
{
#if NET
    [MethodImpl(Jit.Inline)]
    public static int Lowest(ulong value) => BitOperations.TrailingZeroCount(value);

    [MethodImpl(Jit.Inline)]
    public static int Highest(ulong value) => BitOperations.Log2(value);

    [MethodImpl(Jit.Inline)]
    public static int LowestOfByte(int value) => BitOperations.TrailingZeroCount(value);

    [MethodImpl(Jit.Inline)]
    public static int Count(ulong value) => BitOperations.PopCount(value);
#else
    /// <summary>Each six bits in a row of this number are different, so the top six tell how far it was shifted.</summary>
    private const ulong DeBruijn = 0x03F79D71B4CB0A89;

    private static readonly byte[] ShiftByTopBits =
    [
        0, 1, 48, 2, 57, 49, 28, 3, 61, 58, 50, 42, 38, 29, 17, 4, 62, 55, 59, 36, 53, 51, 43, 22, 45, 39, 33, 30, 24, 18, 12, 5,
        63, 47, 56, 27, 60, 41, 37, 16, 54, 35, 52, 21, 44, 32, 23, 11, 46, 26, 40, 15, 34, 20, 31, 10, 25, 14, 19, 9, 13, 8, 7, 6,
    ];

    [MethodImpl(Jit.Inline)]
    public static int Lowest(ulong value) => ShiftByTopBits[(int)((value & (~value + 1)) * DeBruijn >> 58)];

    /// <summary>The same method for eight bits, whose table fits the digits of one number.</summary>
    [MethodImpl(Jit.Inline)]
    public static int LowestOfByte(int value) => 0x34572610 >> ((value & -value) * 0x1D >> 3 & 0x1C) & 7;

    /// <summary>Adds neighbouring counts, of bits, pairs and then nibbles, and the multiplication adds up the bytes.</summary>
    public static int Count(ulong value)
    {
        value -= value >> 1 & 0x5555555555555555;
        value = (value & 0x3333333333333333) + (value >> 2 & 0x3333333333333333);
        return (int)(((value + (value >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
    }

    // The exponent of a double is the position of its highest bit.
    [MethodImpl(Jit.Inline)]
    public static int Highest(ulong value) => value >> 32 == 0 ? Exponent((uint)value) : 32 + Exponent((uint)(value >> 32));

    [MethodImpl(Jit.Inline)]
    private static int Exponent(long exactInDouble) => (int)(BitConverter.DoubleToInt64Bits(exactInDouble) >> 52) - 1023;
#endif
}
