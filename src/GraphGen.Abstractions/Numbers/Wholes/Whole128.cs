using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The width of extreme integers, and of most fractions. Older runtimes have no <c>Int128</c>.</summary>
internal readonly struct Whole128(long high, ulong low) : IWhole<Whole128>
{
    /// <summary>It holds every magnitude below two to this power.</summary>
    public const int Width = 127;

    private readonly ulong low = low;
    private readonly long high = high;

    public bool IsPositive
    {
        [MethodImpl(Jit.Inline)]
        get => high >= 0 && ((ulong)high | low) != 0;
    }

    public bool IsNegative => high < 0;

    public long Low => (long)low;

    public int BitLength => high != 0 ? Bits.Highest((ulong)high) + 65 : low != 0 ? Bits.Highest(low) + 1 : 0;

    [MethodImpl(Jit.Inline)]
    public Whole128 From(long value) => new(value >> 63, (ulong)value);

    [MethodImpl(Jit.Inline)]
    public Whole128 Plus(Whole128 other) => new(high + other.high + (low + other.low < low ? 1 : 0), low + other.low);

    [MethodImpl(Jit.Inline)]
    public Whole128 Minus(Whole128 other) => new(high - other.high - (low < other.low ? 1 : 0), low - other.low);

    // In two's complement the lower half of a product is the same for signed and unsigned factors.
    public Whole128 Times(long factor)
    {
        var wide = From(factor);
        var (left, right) = (low, wide.low);
        var outer = new Whole128((long)((left >> 32) * (right >> 32)), (ulong)(uint)left * (uint)right);
        var middle = new Whole128(0, (left >> 32) * (uint)right).Plus(new(0, (uint)left * (right >> 32)));
        return outer.Plus(middle.ShiftedLeft(32)).Plus(new((high * (long)right) + ((long)left * wide.high), 0));
    }

    [MethodImpl(Jit.Inline)]
    public Whole128 ShiftedLeft(int bits) =>
        bits == 0 ? this
        : bits < 64 ? new((high << bits) | (long)(low >> (64 - bits)), low << bits)
        : new((long)(low << (bits - 64)), 0);

    [MethodImpl(Jit.Inline)]
    public Whole128 ShiftedRight(int bits) =>
        bits == 0 ? this
        : bits < 64 ? new(high >> bits, (low >> bits) | (ulong)(high << (64 - bits)))
        : From(high >> Math.Min(bits - 64, 63));

    [MethodImpl(Jit.Inline)]
    public bool IsBelow(Whole128 other) => high < other.high || (high == other.high && low < other.low);
}
