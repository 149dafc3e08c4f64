using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>What every <see cref="IWhole{T}"/> can do through its few members.</summary>
internal static class Whole
{
    /// <summary>The number of bits by which a sum of so many terms can be longer than its longest.</summary>
    public static int BitsOf(long count) => new Whole64(count).BitLength;

    [MethodImpl(Jit.Inline)]
    public static T Of<T>(long value)
        where T : struct, IWhole<T> => default(T).From(value);

    public static T PowerOfTwo<T>(int exponent)
        where T : struct, IWhole<T> => Of<T>(1).ShiftedLeft(exponent);

    [MethodImpl(Jit.Inline)]
    public static T Min<T>(T left, T right)
        where T : struct, IWhole<T> => right.IsBelow(left) ? right : left;

    [MethodImpl(Jit.Inline)]
    public static T Negated<T>(this T value)
        where T : struct, IWhole<T> => default(T).Minus(value);

    [MethodImpl(Jit.Inline)]
    public static T Magnitude<T>(this T value)
        where T : struct, IWhole<T> => value.IsNegative ? value.Negated() : value;

    [MethodImpl(Jit.Inline)]
    public static void Add<T>(ref this T total, T amount)
        where T : struct, IWhole<T> => total = total.Plus(amount);

    [MethodImpl(Jit.Inline)]
    public static void Subtract<T>(ref this T total, T amount)
        where T : struct, IWhole<T> => total = total.Minus(amount);

    public readonly struct Order<T> : IOrder<T>
        where T : struct, IWhole<T>
    {
        [MethodImpl(Jit.Inline)]
        public bool Less(T left, T right) => left.IsBelow(right);
    }
}
