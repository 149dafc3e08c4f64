using System.Numerics;

namespace GraphGen.Runtime;

/// <summary>The last decimal place that any of some decimals has.</summary>
internal struct DecimalUnit
{
    private const int DigitBits = 96;

    /// <summary>A thousand times log2(10), rounded up. Lengths are kept in thousandths of a bit.</summary>
    private const int PlaceLength = 3322;

    private const int MostPlaces = 28;

    private int places;

    /// <summary>The length of the largest value, were it written with all 28 places.</summary>
    private int fullLength;

    /// <summary>Counted in units, no value has more binary digits than this.</summary>
    public readonly int BitLength => Math.Max(fullLength - (PlaceLength * (MostPlaces - places)) + 999, 0) / 1000;

    public void Include(decimal value)
    {
        if (value != 0)
        {
            var (digits, ownPlaces) = Split<Whole128>(value);
            places = Math.Max(places, ownPlaces);
            fullLength = Math.Max(fullLength, (1000 * digits.BitLength) + (PlaceLength * (MostPlaces - ownPlaces)));
        }
    }

    public readonly T ToWhole<T>(decimal value)
        where T : struct, IWhole<T>
    {
        var (digits, ownPlaces) = Split<T>(value);
        for (var place = ownPlaces; place < places; place++)
        {
            digits = digits.Times(10);
        }

        return value < 0 ? digits.Negated() : digits;
    }

    /// <summary>The decimal that is nearest to so many units; null if they are too many.</summary>
    public readonly decimal? ToDecimal<T>(T units)
        where T : struct, IWhole<T>
    {
        var magnitude = units.Magnitude();
        if (magnitude.BitLength <= DigitBits)
        {
            return Join(magnitude, units.IsNegative, places);
        }

        var exact = BigInteger.Zero;
        for (var shift = magnitude.BitLength / 32 * 32; shift >= 0; shift -= 32)
        {
            exact = (exact << 32) + (uint)magnitude.ShiftedRight(shift).Low;
        }

        for (var dropped = 1; dropped <= places; dropped++)
        {
            var divisor = BigInteger.Pow(10, dropped);
            var rounded = new WholeBig((exact + (divisor / 2)) / divisor);
            if (rounded.BitLength <= DigitBits)
            {
                return Join(rounded, units.IsNegative, places - dropped);
            }
        }

        return null;
    }

    private static decimal Join<T>(T digits, bool isNegative, int places)
        where T : struct, IWhole<T> =>
        new((int)digits.Low, (int)digits.ShiftedRight(32).Low, (int)digits.ShiftedRight(64).Low, isNegative, (byte)places);

    private static (T Digits, int Places) Split<T>(decimal value)
        where T : struct, IWhole<T>
    {
#if NET
        Span<int> parts = stackalloc int[4];
        decimal.GetBits(value, parts);
#else
        var parts = decimal.GetBits(value);
#endif
        var upper = Whole.Of<T>((uint)parts[2]).ShiftedLeft(32).Plus(Whole.Of<T>((uint)parts[1]));
        return (upper.ShiftedLeft(32).Plus(Whole.Of<T>((uint)parts[0])), (parts[3] >> 16) & 0xFF);
    }
}
