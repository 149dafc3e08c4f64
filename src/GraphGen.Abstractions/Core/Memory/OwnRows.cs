using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
#endif

namespace GraphGen.Runtime;

/// <summary>
/// Prefetches from a user's table of rows, which hides the misses of following its pointers. Any table and index will do.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OwnRows
{
    /// <summary>Starts loading a row's object. For an array that includes its first elements.</summary>
    [MethodImpl(Jit.Inline)]
    public static void PrefetchRow<TRow>(TRow[]? table, int index)
        where TRow : class? => PrefetchObject(At(table, index));

    [MethodImpl(Jit.Inline)]
    public static void PrefetchRow<TRow>(List<TRow>? table, int index)
        where TRow : class? => PrefetchObject(At(table, index));

    /// <summary>Starts loading a list's elements. Call it some time after prefetching the list itself.</summary>
    [MethodImpl(Jit.Inline)]
    public static void PrefetchElements<T>(List<T>?[]? table, int index) => PrefetchFirst(At(table, index));

    [MethodImpl(Jit.Inline)]
    public static void PrefetchElements<T>(List<List<T>?>? table, int index) => PrefetchFirst(At(table, index));

    [MethodImpl(Jit.Inline)]
    private static TRow? At<TRow>(TRow[]? table, int index)
        where TRow : class? => table is not null && (uint)index < (uint)table.Length ? table[index] : null;

    [MethodImpl(Jit.Inline)]
    private static TRow? At<TRow>(List<TRow>? table, int index)
        where TRow : class? => table is not null && (uint)index < (uint)table.Count ? table[index] : null;

    // An address that the collector has made stale is harmless: a prefetch never faults.
#if NET
    [MethodImpl(Jit.Inline)]
    private static unsafe void PrefetchObject(object? row)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((void*)Unsafe.As<object?, nint>(ref row));
        }
    }

    [MethodImpl(Jit.Inline)]
    private static unsafe void PrefetchFirst<T>(List<T>? row)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref MemoryMarshal.GetReference(CollectionsMarshal.AsSpan(row))));
        }
    }
#else
    private static void PrefetchObject(object? row)
    {
    }

    private static void PrefetchFirst<T>(List<T>? row)
    {
    }
#endif
}
