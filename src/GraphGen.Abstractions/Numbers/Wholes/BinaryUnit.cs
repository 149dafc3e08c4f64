using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The largest power of two that divides some finite doubles.</summary>
internal struct BinaryUnit
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    /// <summary>More digits than a double keeps, and few enough for a <see cref="long"/>.</summary>
    private const int KeptBits = 62;

    private int exponent;

    /// <summary>Counted in units, no value has more binary digits than this. It is 0 until one that is not zero is included.</summary>
    public int BitLength { readonly get; private set; }

    [MethodImpl(Jit.Inline)]
    public void Include(double value)
    {
        if (value != 0)
        {
            var (odd, lowest) = Split(value);
            var highest = lowest + Bits.Highest((ulong)odd) + 1;
            if (BitLength > 0)
            {
                (lowest, highest) = (Math.Min(lowest, exponent), Math.Max(highest, exponent + BitLength));
            }

            (exponent, BitLength) = (lowest, highest - lowest);
        }
    }

    [MethodImpl(Jit.Inline)]
    public readonly T ToWhole<T>(double value)
        where T : struct, IWhole<T>
    {
        if (value == 0)
        {
            return default;
        }

        var (odd, lowest) = Split(value);
        return Whole.Of<T>(value < 0 ? -odd : odd).ShiftedLeft(lowest - exponent);
    }

    /// <summary>The double that is nearest to so many units; infinite if they are too many.</summary>
    public readonly double ToDouble<T>(T units)
        where T : struct, IWhole<T>
    {
        var magnitude = units.Magnitude();
        var dropped = Math.Max(magnitude.BitLength - KeptBits, 0);
        var kept = magnitude.ShiftedRight(dropped);

        // The last bit stands for all that were dropped, so that what lies just above a tie is not rounded as a tie.
        double digits = kept.Low | (kept.ShiftedLeft(dropped).IsBelow(magnitude) ? 1L : 0L);

        // In two steps, because the whole power may be out of range where the product is not.
        var power = exponent + dropped;
        var value = digits * PowerOfTwo(power / 2) * PowerOfTwo(power - (power / 2));
        return units.IsNegative ? -value : value;
    }

    private static double PowerOfTwo(int power) => BitConverter.Int64BitsToDouble((long)(power + ExponentBias) << FractionBits);

    /// <summary>A magnitude other than zero, as an odd number times a power of two.</summary>
    [MethodImpl(Jit.Inline)]
    private static (long Odd, int Exponent) Split(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value) & long.MaxValue;
        var biased = (int)(bits >> FractionBits);
        var digits = biased == 0 ? bits : (bits & ((1L << FractionBits) - 1)) | (1L << FractionBits);
        var zeros = Bits.Lowest((ulong)digits);
        return (digits >> zeros, Math.Max(biased, 1) - ExponentBias - FractionBits + zeros);
    }
}
