using System.Globalization;
using System.Numerics;

namespace GraphGen.Tests.Behaviour;

/// <summary>The references compute in unbounded integers. These convert to and from the number types under test.</summary>
internal static class Numbers
{
    public static bool IsFloat(Type type) => type == typeof(float) || type == typeof(double);

    public static BigInteger Max(Type type) => Exact(type.GetField("MaxValue")!.GetValue(null)!);

    public static BigInteger Min(Type type) => Exact(type.GetField("MinValue")!.GetValue(null)!);

    public static BigInteger Exact(object number) => number switch
    {
        float or double => new BigInteger(Convert.ToDouble(number, CultureInfo.InvariantCulture)),
        TimeSpan time => time.Ticks,
        _ => new BigInteger(Convert.ToDecimal(number, CultureInfo.InvariantCulture)),
    };

    public static object As(Type type, BigInteger value) => type == typeof(TimeSpan)
        ? new TimeSpan((long)value)
        : Convert.ChangeType(IsFloat(type) ? (double)value : (object)(decimal)value, type, CultureInfo.InvariantCulture);
}
