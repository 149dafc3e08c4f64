using System.Numerics;

namespace GraphGen.Runtime;

/// <summary>Any width, for weights as far apart as 1e-30 and 1e30. It is slow, and it allocates.</summary>
internal readonly struct WholeBig(BigInteger value) : IWhole<WholeBig>
{
    public BigInteger Value { get; } = value;

    public bool IsPositive => Value.Sign > 0;

    public bool IsNegative => Value.Sign < 0;

    public long Low => (long)(ulong)(Value & ulong.MaxValue);

    public int BitLength
    {
        get
        {
            var bytes = Value.ToByteArray();
            return (8 * (bytes.Length - 1)) + Whole.BitsOf(bytes[bytes.Length - 1]);
        }
    }

    public WholeBig From(long value) => new(value);

    public WholeBig Plus(WholeBig other) => new(Value + other.Value);

    public WholeBig Minus(WholeBig other) => new(Value - other.Value);

    public WholeBig Times(long factor) => new(Value * factor);

    public WholeBig ShiftedLeft(int bits) => new(Value << bits);

    public WholeBig ShiftedRight(int bits) => new(Value >> bits);

    public bool IsBelow(WholeBig other) => Value < other.Value;
}
