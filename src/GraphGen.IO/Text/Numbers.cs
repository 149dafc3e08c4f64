using System.Buffers.Text;
using System.Globalization;

namespace GraphGen.IO.Text;

/// <summary>Parses the numbers that are not plain integers, in the invariant culture.</summary>
internal static class Numbers
{
    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Parses a finite number: NaN and infinity are no weights.</summary>
    public static bool TryParseReal(in Field field, out double value)
    {
        if (TryParseShort(field.Bytes, out value))
        {
            return true;
        }

        var isNumber = (Utf8Parser.TryParse(field.Bytes, out value, out var used) && used == field.Bytes.Length)
            || double.TryParse(Spelling(field), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return isNumber && !double.IsNaN(value) && !double.IsInfinity(value);
    }

    /// <summary>Parses a number without the loss of digits that a double has.</summary>
    public static bool TryParseDecimal(in Field field, out decimal value) =>
        decimal.TryParse(Spelling(field), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && (value != 0 || IsZero(field));

    /// <summary>Tells a true zero from a number that was rounded to it.</summary>
    public static bool IsZero(in Field field)
    {
        var exponent = field.Bytes.IndexOfAny("eEdD"u8);
        return (exponent < 0 ? field.Bytes : field.Bytes.Slice(0, exponent)).IndexOfAny("123456789"u8) < 0;
    }

    /// <summary>Fortran, which wrote many matrices, marks the exponent with a D.</summary>
    public static string Spelling(in Field field) => Decoding.Lenient(field.Bytes).Replace('D', 'E').Replace('d', 'e');

    /// <summary>Up to 15 digits and their power of ten are both exact in a double, so one division rounds correctly.</summary>
    public static bool TryParseShort(ReadOnlySpan<byte> text, out double value)
    {
        value = 0;
        var isNegative = text is [(byte)'-', ..];
        var number = isNegative ? text.Slice(1) : text;
        if (number.Length >= PowersOfTen.Length || number is [] or [(byte)'.'])
        {
            return false;
        }

        var (digits, point) = (0L, -1);
        for (var i = 0; i < number.Length; i++)
        {
            if ((uint)(number[i] - '0') is <= 9 and var digit)
            {
                digits = (digits * 10) + digit;
            }
            else if (number[i] == '.' && point < 0)
            {
                point = i;
            }
            else
            {
                return false;
            }
        }

        value = (isNegative ? -digits : digits) / PowersOfTen[point < 0 ? 0 : number.Length - 1 - point];
        return true;
    }
}
