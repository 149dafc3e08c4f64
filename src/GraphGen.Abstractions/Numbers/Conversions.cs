using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Converts between the built-in weight types in generic code, without boxing. A <see cref="TimeSpan"/> is its ticks.</summary>
internal static class Conversions
{
    /// <summary>For the integer types. A <see cref="ulong"/> keeps its bits.</summary>
    [MethodImpl(Jit.Inline)]
    public static long ToInt64<T>(T value) =>
        typeof(T) == typeof(int) ? (int)(object)value!
        : typeof(T) == typeof(long) ? (long)(object)value!
        : typeof(T) == typeof(uint) ? (uint)(object)value!
        : typeof(T) == typeof(ulong) ? (long)(ulong)(object)value!
        : typeof(T) == typeof(short) ? (short)(object)value!
        : typeof(T) == typeof(ushort) ? (ushort)(object)value!
        : typeof(T) == typeof(sbyte) ? (sbyte)(object)value!
        : typeof(T) == typeof(byte) ? (byte)(object)value!
        : ((TimeSpan)(object)value!).Ticks;

    /// <summary>For any of the types. The value must fit.</summary>
    [MethodImpl(Jit.Inline)]
    public static T FromInt64<T>(long value) =>
        typeof(T) == typeof(int) ? (T)(object)(int)value
        : typeof(T) == typeof(long) ? (T)(object)value
        : typeof(T) == typeof(double) ? (T)(object)(double)value
        : typeof(T) == typeof(float) ? (T)(object)(float)value
        : typeof(T) == typeof(decimal) ? (T)(object)(decimal)value
        : typeof(T) == typeof(uint) ? (T)(object)(uint)value
        : typeof(T) == typeof(ulong) ? (T)(object)(ulong)value
        : typeof(T) == typeof(short) ? (T)(object)(short)value
        : typeof(T) == typeof(ushort) ? (T)(object)(ushort)value
        : typeof(T) == typeof(sbyte) ? (T)(object)(sbyte)value
        : typeof(T) == typeof(byte) ? (T)(object)(byte)value
        : (T)(object)new TimeSpan(value);

    /// <summary>For any of the types. It may round.</summary>
    [MethodImpl(Jit.Inline)]
    public static double ToDouble<T>(T value) =>
        typeof(T) == typeof(double) ? (double)(object)value!
        : typeof(T) == typeof(float) ? (float)(object)value!
        : typeof(T) == typeof(decimal) ? (double)(decimal)(object)value!
        : typeof(T) == typeof(ulong) ? (ulong)(object)value!
        : (double)ToInt64(value);

    /// <summary>For <see cref="double"/> and <see cref="float"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static T FromDouble<T>(double value) => typeof(T) == typeof(float) ? (T)(object)(float)value : (T)(object)value;

    /// <summary>To another type, which holds every value of the first exactly.</summary>
    [MethodImpl(Jit.Inline)]
    public static TWide Widen<T, TWide>(T value)
    {
        if (typeof(T) == typeof(float))
        {
            return (TWide)(object)(double)(float)(object)value!;
        }

        return typeof(T) == typeof(ulong) ? (TWide)(object)(decimal)(ulong)(object)value! : FromInt64<TWide>(ToInt64(value));
    }

    /// <summary>Whether a weight of any type is +∞, which makes its edge count as absent.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsInfinite<T>(T weight) => Arithmetic<T>.IsFloat && double.IsPositiveInfinity(ToDouble(weight));

    [MethodImpl(Jit.Inline)]
    public static bool IsNaN<T>(T value) =>
        (typeof(T) == typeof(double) && double.IsNaN((double)(object)value!))
        || (typeof(T) == typeof(float) && float.IsNaN((float)(object)value!));

    public static long LowestInteger<T>() =>
        typeof(T) == typeof(int) ? int.MinValue
        : typeof(T) == typeof(long) || typeof(T) == typeof(TimeSpan) ? long.MinValue
        : typeof(T) == typeof(short) ? short.MinValue
        : typeof(T) == typeof(sbyte) ? sbyte.MinValue
        : 0;
}
