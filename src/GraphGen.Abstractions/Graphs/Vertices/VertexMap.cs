using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Turns vertices into indices from 0 and back. Loops work on indices; results speak of vertices.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class VertexMap<TVertex> : IItems<TVertex>
{
    private readonly bool isDense;

    private protected VertexMap(bool isDense = false) => this.isDense = isDense;

    public int Count { get; private protected set; }

    /// <summary>Whether a search numbers vertices as it meets them, so that an unknown one is unreached and no error.</summary>
    internal virtual bool IsOpen => false;

    /// <summary>Whether a result calls a vertex that it does not know unreached, and no error.</summary>
    internal virtual bool ForgivesUnknown => IsOpen;

    /// <summary>Whether it belongs to a stored graph.</summary>
    internal bool IsStored { get; set; }

    public abstract TVertex VertexAt(int index);

    public TVertex CheckedVertexAt(int index) =>
        (uint)index < (uint)Count ? VertexAt(index) : throw Errors.OutOfRange(nameof(index), index, Count);

    public int IndexOf(TVertex vertex) => IndexOf(vertex, nameof(vertex));

    public bool Contains(TVertex vertex) => Lookup(vertex) >= 0;

    TVertex IItems<TVertex>.ItemAt(int position) => VertexAt(position);

    [MethodImpl(Jit.Inline)]
    internal int IndexOf(TVertex vertex, string parameter) =>
        IsOwnIndex(vertex, out var index) ? index : LookupOrThrow(vertex, parameter);

    /// <summary>The index of a vertex that a result is asked about; negative if an open search never met it.</summary>
    [MethodImpl(Jit.Inline)]
    internal int Find(TVertex vertex)
    {
        if (IsOwnIndex(vertex, out var index))
        {
            return index;
        }

        return ForgivesUnknown && vertex is not null ? Lookup(vertex) : IndexOf(vertex);
    }

    /// <summary>The index of a source or target. An open map takes it in.</summary>
    internal virtual int Admit(TVertex vertex, string parameter) => IndexOf(vertex, parameter);

    /// <summary>The index of a target or a goal. It is negative only in a graph where a place off the map is no error.</summary>
    internal virtual int AdmitTarget(TVertex vertex, string parameter) => Admit(vertex, parameter);

    /// <summary>The same for a vertex that need not be in the graph; negative if it is not.</summary>
    internal virtual int TryAdmit(TVertex vertex, string parameter) =>
        IsOpen || vertex is null ? Admit(vertex, parameter) : Lookup(vertex);

    /// <summary>Whether the graph knows, without a search, that no route joins two vertices.</summary>
    internal virtual bool AreKnownApart(int source, int target) => false;

    /// <summary>Tells the graph of a search that found no route, so that it may answer the next one at once.</summary>
    internal virtual void NoteMiss(int source, int target)
    {
    }

    /// <summary>Throws if the graph counts its negative edges, and has any.</summary>
    internal virtual void RefuseNegativeEdges()
    {
    }

    /// <summary>Has a search's arrays grow along with an open map.</summary>
    internal virtual void Serve(IPerVertexArrays arrays)
    {
    }

    /// <summary>The index of a vertex; negative if there is none.</summary>
    private protected abstract int Lookup(TVertex vertex);

    private protected virtual string WhyUnknown(TVertex vertex) => "";

    /// <summary>Spares a dense graph's results a virtual call on each question. Older runtimes would box the vertex to ask.</summary>
    [MethodImpl(Jit.Inline)]
    private bool IsOwnIndex(TVertex vertex, out int index)
    {
#if NET
        index = typeof(TVertex) == typeof(int) ? Unsafe.As<TVertex, int>(ref vertex) : -1;
#else
        index = -1;
#endif
        return isDense && (uint)index < (uint)Count;
    }

    private int LookupOrThrow(TVertex vertex, string parameter)
    {
        const string NeverBuilt = ", which is empty. Its class has no method named OutEdges, so GraphGen stores its edges, and only "
            + "FromEdges or a Builder adds any. To search edges of your own, name the method that lists them OutEdges";
        var index = Lookup(vertex);
        return index >= 0 ? index : throw Errors.UnknownVertex(vertex, parameter, IsStored && Count == 0 ? NeverBuilt : WhyUnknown(vertex));
    }
}
