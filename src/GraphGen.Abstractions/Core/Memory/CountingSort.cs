using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

internal static class CountingSort
{
    /// <summary>Given the size of each group one place to its right, leaves each group's start in its place, and then the total.</summary>
    [MethodImpl(Jit.HotLoop)]
    public static int Accumulate(int[] counts, int groupCount)
    {
        var total = 0L;
        foreach (ref var count in counts.AsSpan(0, groupCount + 1))
        {
            total += (uint)count;
            count = (int)total;
        }

        return total <= Arrays.MaxLength
            ? (int)total
            : throw new NotSupportedException("The graph is too large for this call, which lists every edge from both its ends.");
    }
}
