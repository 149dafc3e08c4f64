using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Arithmetic on distances that are never negative. Infinity stands for a vertex not seen, and for a sum too large.</summary>
internal static class Lengths<T>
{
    public static T Infinity
    {
        [MethodImpl(Jit.Inline)]
        get => default(Arithmetic<T>).Infinity;
    }

    /// <summary>Whether it is one of the usual integer types, and has under 64 bits beside its sign.</summary>
    private static bool IsNarrow
    {
        [MethodImpl(Jit.Inline)]
        get => typeof(T) == typeof(int) || typeof(T) == typeof(uint) || typeof(T) == typeof(long) || typeof(T) == typeof(TimeSpan);
    }

    [MethodImpl(Jit.Inline)]
    public static bool Less(T left, T right) => typeof(T) == typeof(TimeSpan) || typeof(T) == typeof(ulong)
        ? Unsigned(left) < Unsigned(right)
        : default(Arithmetic<T>).Less(left, right);

    [MethodImpl(Jit.Inline)]
    public static bool IsFinite(T length) => Less(length, Infinity);

    /// <summary>1 or 0, which for integers takes no branch.</summary>
    [MethodImpl(Jit.Inline)]
    public static int CountIfLess(T left, T right) =>
        IsNarrow ? (int)((Unsigned(left) - Unsigned(right)) >> 63) : Less(left, right) ? 1 : 0;

    public static bool AreEqual(T left, T right) => !Less(left, right) && !Less(right, left);

    public static T Max(T left, T right) => Less(left, right) ? right : left;

    /// <summary>
    /// Adds, and tells whether the sum is below a limit; only then is it valid. Two such integers of under 64 bits cannot wrap
    /// an unsigned 64-bit sum. That spares the branch of a checked one, which a search would mispredict at every unseen vertex.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsSumBelow(T left, T right, T limit, out T sum)
    {
        if (IsNarrow)
        {
            var wide = Unsigned(left) + Unsigned(right);
            sum = Conversions.FromInt64<T>((long)wide);
            return wide < Unsigned(limit);
        }

        sum = typeof(T) == typeof(float)
            ? (T)(object)(float)((float)(object)left! + (float)(object)right!)
            : Arithmetic<T>.Add(left, right);
        return Less(sum, limit);
    }

    /// <summary>The lesser of a sum and a limit. For integers it takes no branch, which a loop would often mispredict.</summary>
    [MethodImpl(Jit.Inline)]
    public static T SumUpTo(T left, T right, T limit)
    {
        if (IsNarrow)
        {
            // The room below the limit may be negative, and only then can the gain wrap. Either sign bit cancels it.
            var room = Conversions.ToInt64(limit) - Conversions.ToInt64(left);
            var gain = room - Conversions.ToInt64(right);
            return Conversions.FromInt64<T>(Conversions.ToInt64(limit) - (gain & ~((room | gain) >> 63)));
        }

        return IsSumBelow(left, right, limit, out var sum) ? sum : limit;
    }

    /// <summary>About nine sixteenths of a length.</summary>
    [MethodImpl(Jit.Inline)]
    public static T JustOverHalf(T length) =>
        typeof(T) == typeof(double) ? (T)(object)((double)(object)length! * 0.5625)
        : typeof(T) == typeof(float) ? (T)(object)(float)((float)(object)length! * 0.5625f)
        : typeof(T) == typeof(decimal) ? (T)(object)((decimal)(object)length! * 0.5625m)
        : Conversions.FromInt64<T>((long)((Unsigned(length) >> 1) + (Unsigned(length) >> 4)));

    [MethodImpl(Jit.Inline)]
    private static ulong Unsigned(T length) => (ulong)Conversions.ToInt64(length);
}
