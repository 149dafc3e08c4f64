namespace GraphGen.Runtime;

/// <summary>The width of nearly every problem with integer weights. It compiles to plain <see cref="long"/> arithmetic.</summary>
internal readonly struct Whole64(long value) : IWhole<Whole64>
{
    /// <summary>It holds every magnitude below two to this power.</summary>
    public const int Width = 63;

    private readonly long value = value;

    public bool IsPositive => value > 0;

    public bool IsNegative => value < 0;

    public long Low => value;

    public int BitLength => value == 0 ? 0 : Bits.Highest((ulong)value) + 1;

    public Whole64 From(long value) => new(value);

    public Whole64 Plus(Whole64 other) => new(value + other.value);

    public Whole64 Minus(Whole64 other) => new(value - other.value);

    public Whole64 Times(long factor) => new(value * factor);

    public Whole64 ShiftedLeft(int bits) => new(value << bits);

    public Whole64 ShiftedRight(int bits) => new(value >> Math.Min(bits, Width));

    public bool IsBelow(Whole64 other) => value < other.value;
}
