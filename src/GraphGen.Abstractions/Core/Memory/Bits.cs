#if NET
using System.Numerics;
#endif
using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Bit scans. Neither takes zero.</summary>
internal static class Bits
{
#if NET
    [MethodImpl(Jit.Inline)]
    public static int Lowest(ulong value) => BitOperations.TrailingZeroCount(value);

    [MethodImpl(Jit.Inline)]
    public static int Highest(ulong value) => BitOperations.Log2(value);
#else
    // The exponent of a double that is a power of two is the position of its bit.
    [MethodImpl(Jit.Inline)]
    public static int Lowest(ulong value) => Highest(value & (~value + 1));

    [MethodImpl(Jit.Inline)]
    public static int Highest(ulong value) => value >> 32 == 0 ? Exponent((uint)value) : 32 + Exponent((uint)(value >> 32));

    [MethodImpl(Jit.Inline)]
    private static int Exponent(long exactInDouble) => (int)(BitConverter.DoubleToInt64Bits(exactInDouble) >> 52) - 1023;
#endif
}
