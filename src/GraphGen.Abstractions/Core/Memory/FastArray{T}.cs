using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
#endif

namespace GraphGen.Runtime;

/// <summary>
/// An array without range checks, only for indices that GraphGen made and validated itself.
/// Debug builds and older runtimes keep the checks.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FastArray<T>(T[] array)
{
    public ref T this[int index]
    {
        [MethodImpl(Jit.Inline)]
#if NET && !DEBUG
        get => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (nuint)(uint)index);
#else
        get => ref array[index];
#endif
    }

    /// <summary>Starts loading an element into the cache. Any index is safe: a prefetch never faults.</summary>
    [MethodImpl(Jit.Inline)]
#if NET
    public unsafe void Prefetch(int index)
    {
        if (Sse.IsSupported)
        {
            var start = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));
            Sse.Prefetch0(start + ((nint)(uint)index * Unsafe.SizeOf<T>()));
        }
    }
#else
    public void Prefetch(int index)
    {
    }
#endif
}
