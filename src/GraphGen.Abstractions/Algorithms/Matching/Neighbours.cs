using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The neighbours of each vertex, with direction ignored, as compressed rows.</summary>
internal readonly struct Neighbours(int vertexCount, int[] offsets, int[] targets)
{
    public int VertexCount { get; } = vertexCount;

    [MethodImpl(Jit.Inline)]
    public ReadOnlySpan<int> Of(int vertex) => new(targets, offsets[vertex], offsets[vertex + 1] - offsets[vertex]);
}
