using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

internal static class Arrays
{
    /// <summary>The longest array that every runtime allows.</summary>
    public const int MaxLength = 0x7FEFFFFF;

    /// <summary>Allocates an array whose contents may be arbitrary.</summary>
    public static T[] Allocate<T>(int length) =>
#if NET
        GC.AllocateUninitializedArray<T>(length);
#else
        new T[length];
#endif

    /// <summary>Makes an array long enough, without keeping its contents.</summary>
    public static void Ensure<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            array = Allocate<T>(length);
        }
    }

    /// <summary>Makes an array long enough, keeping its contents. It at least doubles, so that growth takes linear time.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Grow<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            array = Grown(array, length);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T[] Grown<T>(T[] array, int length)
    {
        var grown = Allocate<T>(Math.Max(length, (int)Math.Min(Math.Max(2L * array.Length, 4), MaxLength)));
        Array.Copy(array, grown, array.Length);
        return grown;
    }
}
