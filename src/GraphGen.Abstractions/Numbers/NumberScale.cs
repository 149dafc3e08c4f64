using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The usual order of the built-in number types.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NumberScale :
    IRadixScale<sbyte>, IRadixScale<byte>, IRadixScale<short>, IRadixScale<ushort>, IRadixScale<int>, IRadixScale<uint>,
    IRadixScale<long>, IRadixScale<ulong>, IRadixScale<float>, IRadixScale<double>, IScale<decimal>, IRadixScale<TimeSpan>
{
    sbyte IScale<sbyte>.Zero => 0;
    sbyte IScale<sbyte>.Infinity => sbyte.MaxValue;
    bool IOrder<sbyte>.Less(sbyte left, sbyte right) => left < right;
    ulong IRadixKey<sbyte>.Key(sbyte value) => (byte)(value ^ sbyte.MinValue);

    byte IScale<byte>.Zero => 0;
    byte IScale<byte>.Infinity => byte.MaxValue;
    bool IOrder<byte>.Less(byte left, byte right) => left < right;
    ulong IRadixKey<byte>.Key(byte value) => value;

    short IScale<short>.Zero => 0;
    short IScale<short>.Infinity => short.MaxValue;
    bool IOrder<short>.Less(short left, short right) => left < right;
    ulong IRadixKey<short>.Key(short value) => (ushort)(value ^ short.MinValue);

    ushort IScale<ushort>.Zero => 0;
    ushort IScale<ushort>.Infinity => ushort.MaxValue;
    bool IOrder<ushort>.Less(ushort left, ushort right) => left < right;
    ulong IRadixKey<ushort>.Key(ushort value) => value;

    int IScale<int>.Zero => 0;
    int IScale<int>.Infinity => int.MaxValue;
    bool IOrder<int>.Less(int left, int right) => left < right;
    ulong IRadixKey<int>.Key(int value) => (uint)(value ^ int.MinValue);

    uint IScale<uint>.Zero => 0;
    uint IScale<uint>.Infinity => uint.MaxValue;
    bool IOrder<uint>.Less(uint left, uint right) => left < right;
    ulong IRadixKey<uint>.Key(uint value) => value;

    long IScale<long>.Zero => 0;
    long IScale<long>.Infinity => long.MaxValue;
    bool IOrder<long>.Less(long left, long right) => left < right;
    ulong IRadixKey<long>.Key(long value) => (ulong)(value ^ long.MinValue);

    ulong IScale<ulong>.Zero => 0;
    ulong IScale<ulong>.Infinity => ulong.MaxValue;
    bool IOrder<ulong>.Less(ulong left, ulong right) => left < right;
    ulong IRadixKey<ulong>.Key(ulong value) => value;

    float IScale<float>.Zero => 0;
    float IScale<float>.Infinity => float.PositiveInfinity;
    bool IOrder<float>.Less(float left, float right) => left < right;
    ulong IRadixKey<float>.Key(float value) => KeyOf(value);

    double IScale<double>.Zero => 0;
    double IScale<double>.Infinity => double.PositiveInfinity;
    bool IOrder<double>.Less(double left, double right) => left < right;
    ulong IRadixKey<double>.Key(double value) => KeyOf(value);

    decimal IScale<decimal>.Zero => 0;
    decimal IScale<decimal>.Infinity => decimal.MaxValue;
    bool IOrder<decimal>.Less(decimal left, decimal right) => left < right;

    TimeSpan IScale<TimeSpan>.Zero => default;
    TimeSpan IScale<TimeSpan>.Infinity => new(long.MaxValue);
    bool IOrder<TimeSpan>.Less(TimeSpan left, TimeSpan right) => left.Ticks < right.Ticks;
    ulong IRadixKey<TimeSpan>.Key(TimeSpan value) => (ulong)(value.Ticks ^ long.MinValue);

    // The bits of a float are its sign and magnitude. Negating the magnitude orders them, and makes -0.0 equal to 0.0.
    [MethodImpl(Jit.Inline)]
    private static ulong KeyOf(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        return (ulong)(bits < 0 ? -bits : bits ^ long.MinValue);
    }

    [MethodImpl(Jit.Inline)]
    private static ulong KeyOf(float value)
    {
#if NETSTANDARD2_0
        var bits = Unsafe.As<float, int>(ref value);
#else
        var bits = BitConverter.SingleToInt32Bits(value);
#endif
        return (uint)(bits < 0 ? -bits : bits ^ int.MinValue);
    }
}
