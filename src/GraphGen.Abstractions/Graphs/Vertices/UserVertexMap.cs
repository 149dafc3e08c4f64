#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#endif

namespace GraphGen.Runtime;

/// <summary>Vertices numbered by the <c>IndexOf</c> and <c>VertexAt</c> of the user's class.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UserVertexMap<TGraph, TVertex> : VertexMap<TVertex>
{
    private TGraph graph = default!;
    private Func<TGraph, TVertex, int> indexOf = null!;
    private Func<TGraph, int, TVertex> vertexAt = null!;
    private IEqualityComparer<TVertex> comparer = null!;

    public UserVertexMap<TGraph, TVertex> Reset(
        TGraph graph,
        int vertexCount,
        Func<TGraph, TVertex, int> indexOf,
        Func<TGraph, int, TVertex> vertexAt,
        IEqualityComparer<TVertex>? comparer)
    {
        Count = Errors.CheckCount(vertexCount, "VertexCount");
        this.graph = graph;
        this.indexOf = indexOf;
        this.vertexAt = vertexAt;
        this.comparer = comparer ?? EqualityComparer<TVertex>.Default;
        return this;
    }

    public override TVertex VertexAt(int index) => vertexAt(graph, index);

    // The round trip catches a cell beyond the edge of a grid, whose index is that of a cell in the next row.
    private protected override int Lookup(TVertex vertex)
    {
        var index = vertex is null ? -1 : TryIndexOf(vertex) ?? -1;
        return (uint)index < (uint)Count && AreEqual(VertexAt(index), vertex) ? index : -1;
    }

    private protected override string WhyUnknown(TVertex vertex)
    {
        if (vertex is null)
        {
            return "";
        }

        if (TryIndexOf(vertex) is not { } index)
        {
            return ": IndexOf throws KeyNotFoundException";
        }

        return (uint)index < (uint)Count
            ? $": IndexOf gives {index}, but VertexAt({index}) gives {Describe.Value(VertexAt(index))}, which is not equal to it"
            : $": IndexOf gives {Describe.Value(index)}, and VertexCount is {Count}";
    }

    /// <summary>An index map is often a dictionary, and that is how a dictionary says that it lacks a vertex.</summary>
    private int? TryIndexOf(TVertex vertex)
    {
        try
        {
            return indexOf(graph, vertex);
        }
        catch (KeyNotFoundException)
        {
            return null;
        }
    }

    private bool AreEqual(TVertex left, TVertex right)
    {
#if NET
        // The default comparer boxes a struct that lacks IEquatable, and equal bytes spare that.
        if (typeof(TVertex).IsValueType && BytesOf(ref left).SequenceEqual(BytesOf(ref right)))
        {
            return true;
        }

        static ReadOnlySpan<byte> BytesOf(ref TVertex vertex) =>
            MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TVertex, byte>(ref vertex), Unsafe.SizeOf<TVertex>());
#endif
        return comparer.Equals(left, right);
    }
}
