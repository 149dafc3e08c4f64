#if NET
using System.Numerics;
#endif
using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Work on rows of bits.</summary>
internal static class BitRows
{
    /// <summary>Adds the bits of one row to another, which is at least as long.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Merge(Span<ulong> into, ReadOnlySpan<ulong> from)
    {
        var word = 0;
#if NET
        for (; Vector.IsHardwareAccelerated && word + Vector<ulong>.Count <= from.Length; word += Vector<ulong>.Count)
        {
            (new Vector<ulong>(into[word..]) | new Vector<ulong>(from[word..])).CopyTo(into[word..]);
        }
#endif
        for (; word < from.Length; word++)
        {
            into[word] |= from[word];
        }
    }

    /// <summary>The bits of a word that lie below a position, which counts modulo 64.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong Below(int bit) => (1UL << bit) - 1;
}
