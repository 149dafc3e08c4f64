using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

[EditorBrowsable(EditorBrowsableState.Never)]
public static class Jit
{
    /// <summary>
    /// For a method that is called a few times and loops for long. Tiered compilation would run it unoptimized first,
    /// and not promote it until its thirtieth call. Older runtimes have no name for the flag, and ignore it.
    /// </summary>
    public const short HotLoop = AggressiveOptimization | (short)MethodImplOptions.NoInlining;

    internal const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private const short AggressiveOptimization = 512;
}
