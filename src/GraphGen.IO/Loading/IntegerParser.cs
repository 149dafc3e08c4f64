using System.Runtime.CompilerServices;
using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Parses any built-in integer type. It takes 12.0 and 1e3, which are whole, and never rounds.</summary>
internal sealed class IntegerParser<T>(string role, long min, ulong max) : FieldParser<T>
{
    private readonly long plainMax = (long)Math.Min(max, long.MaxValue);

    public override T Parse(in Field field) =>
        Narrow(field.IsInteger && field.Integer >= min && field.Integer <= plainMax ? field.Integer : ParseUnusual(field));

    private static T Narrow(long bits) => Unsafe.SizeOf<T>() switch
    {
        1 => As(unchecked((byte)bits)),
        2 => As(unchecked((short)bits)),
        4 => As(unchecked((int)bits)),
        _ => As(bits),
    };

    private static T As<TBits>(TBits bits) => Unsafe.As<TBits, T>(ref bits);

    private long ParseUnusual(in Field field)
    {
        if (!Numbers.TryParseDecimal(field, out var value) || value != decimal.Truncate(value) || value < min || value > max)
        {
            throw Unfit(role, field);
        }

        return value < 0 ? (long)value : unchecked((long)(ulong)value);
    }
}
