using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// A hash for the built-in keys that are wider than one. Their own hash is the exclusive or of their parts, so a million keys
/// <c>x &lt;&lt; 32 | y</c> share a thousand values. This one scrambles the upper parts first. Equality stays the type's own.
/// </summary>
internal sealed class KeyHash<TKey> : IEqualityComparer<TKey>
{
    /// <summary>Null for a type whose own hash will do.</summary>
    public static readonly KeyHash<TKey>? IfNeeded = Folds(typeof(TKey)) ? new() : null;

    private static bool IsTwoWords =>
#if NET
        typeof(TKey) == typeof(Int128) || typeof(TKey) == typeof(UInt128) ||
#endif
        typeof(TKey) == typeof(Guid);

    public bool Equals(TKey? x, TKey? y) => EqualityComparer<TKey>.Default.Equals(x!, y!);

    [MethodImpl(Jit.Inline)]
    public int GetHashCode(TKey key)
    {
        // The lower half stays as it is, so that consecutive keys still never collide.
        var bits = BitsOf(key);
        return (int)bits + (int)(Scramble(bits >> 32) >> 32);
    }

    private static bool Folds(Type type)
    {
        Type[] folding =
        [
            typeof(long), typeof(ulong), typeof(double), typeof(decimal), typeof(TimeSpan), typeof(DateTime), typeof(DateTimeOffset),
#if NET
            typeof(TimeOnly),
#endif
        ];
        var isWidePointer = IntPtr.Size == sizeof(long) && (type == typeof(IntPtr) || type == typeof(UIntPtr));
        return IsTwoWords || isWidePointer || Array.IndexOf(folding, type.IsEnum ? Enum.GetUnderlyingType(type) : type) >= 0;
    }

    /// <summary>Bits that are the same for equal keys, which those in memory need not be.</summary>
    [MethodImpl(Jit.Inline)]
    private static unsafe ulong BitsOf(TKey key)
    {
        if (typeof(TKey) == typeof(double))
        {
            var number = (double)(object)key!;
            return number == 0 || double.IsNaN(number) ? 0 : (ulong)BitConverter.DoubleToInt64Bits(number);
        }

        if (typeof(TKey) == typeof(decimal))
        {
            return BitsOfDecimal((decimal)(object)key!);
        }

        if (typeof(TKey) == typeof(DateTime))
        {
            return (ulong)((DateTime)(object)key!).Ticks;
        }

        if (typeof(TKey) == typeof(DateTimeOffset))
        {
            return (ulong)((DateTimeOffset)(object)key!).UtcTicks;
        }

#pragma warning disable CS8500 // Every other type that folds is one or two plain words, and not every target has Unsafe.As.
        var words = (ulong*)&key;
#pragma warning restore CS8500
        return IsTwoWords ? words[0] + Scramble(words[1]) : words[0];
    }

    /// <summary>Only its own hash knows that 1.0 is 1.00, so that stays in. The whole part tells apart what it folds together.</summary>
    private static ulong BitsOfDecimal(decimal number)
    {
        const decimal TwoToThe64 = 18_446_744_073_709_551_616m;
        return Scramble((ulong)(Math.Abs(number) % TwoToThe64)) + (uint)number.GetHashCode();
    }

    [MethodImpl(Jit.Inline)]
    private static ulong Scramble(ulong bits)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 32)) * Golden;
        return (bits ^ (bits >> 32)) * Golden;
    }
}
