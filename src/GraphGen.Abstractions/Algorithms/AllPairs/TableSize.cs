#if !NETSTANDARD2_1
using System.Runtime.CompilerServices;
#endif

namespace GraphGen.Runtime;

internal static class TableSize
{
    public static void RefuseIfTooLarge<TDistance>(int vertexCount)
    {
        var cells = (double)vertexCount * vertexCount;
        var bytes = cells * (SizeOf<TDistance>() + sizeof(int));
        if (cells > Arrays.MaxLength || bytes > AvailableBytes())
        {
            var size = FormattableString.Invariant($"An all-pairs table for {vertexCount} vertices needs {bytes / 1e9:0.0} GB");
            throw new InvalidOperationException(
                $"{size}, which is too large to hold. Call Dijkstra or BellmanFord for each source that you need, with 'reuse:'.");
        }
    }

#if NET
    private static double AvailableBytes() => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
#else
    private static double AvailableBytes() => IntPtr.Size == 4 ? int.MaxValue : double.PositiveInfinity;
#endif

#if NETSTANDARD2_1
    private static unsafe int SizeOf<T>() =>
#pragma warning disable CS8500 // Only the size is taken, not a pointer; this target has no Unsafe.SizeOf.
        sizeof(T);
#pragma warning restore CS8500
#else
    private static int SizeOf<T>() => Unsafe.SizeOf<T>();
#endif
}
