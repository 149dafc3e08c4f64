using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Vertices numbered in order of first appearance. Unlike a dictionary beside a list, it holds each vertex once,
/// and empties in time proportional to its count and not its capacity.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class HashedVertexMap<TVertex> : VertexMap<TVertex>
{
    private readonly KeyHash<TVertex>? wideHash = KeyHash<TVertex>.IfNeeded;
    private Entry[] entries = [];

    /// <summary>One more than the index of each chain's first entry, so that zero is an empty chain.</summary>
    private int[] chains = new int[2];
    private int chainShift = 31;
    private IEqualityComparer<TVertex>? comparer;
    private IPerVertexArrays? served;
    private bool isOpen = true;

    internal override bool IsOpen => isOpen;

    /// <summary>Whether vertices can neither change nor throw when compared, so that it cannot matter when they are numbered.</summary>
    internal bool HasPlainKeys => comparer is null && (typeof(TVertex).IsPrimitive || typeof(TVertex) == typeof(string));

    /// <summary>Empties the map, and opens it to new vertices.</summary>
    public HashedVertexMap<TVertex> Reset(IEqualityComparer<TVertex>? comparer)
    {
        foreach (var entry in entries.AsSpan(0, Count))
        {
            chains[ChainOf(entry.Hash)] = 0;
        }

        Array.Clear(entries, 0, Count);
        Count = 0;
        this.comparer = comparer;
        served = null;
        isOpen = true;
        return this;
    }

    /// <summary>Declares that the map has every vertex of the graph.</summary>
    public HashedVertexMap<TVertex> Close()
    {
        isOpen = false;
        return this;
    }

    public override TVertex VertexAt(int index) => entries[index].Vertex;

    /// <summary>The index of a vertex, which is numbered now if it is new.</summary>
    public int Number(TVertex vertex) =>
        vertex is null ? throw Errors.UnknownVertex(vertex, nameof(vertex), "") : Number(vertex, HashOf(vertex));

    /// <summary>Numbers vertices in order, a step of the lookup at a time for all of them, so that their cache misses overlap.</summary>
    [MethodImpl(Jit.HotLoop)]
    internal void NumberAll(ReadOnlySpan<TVertex> vertices, Span<int> indices)
    {
        for (var i = 0; i < vertices.Length; i++)
        {
            FastArray.Of(chains).Prefetch(ChainOf(indices[i] = HashOf(vertices[i])));
        }

        foreach (var hash in indices.Slice(0, vertices.Length))
        {
            FastArray.Of(entries).Prefetch(chains[ChainOf(hash)] - 1);
        }

        for (var i = 0; i < vertices.Length; i++)
        {
            indices[i] = Number(vertices[i], hash: indices[i]);
        }
    }

    internal HashedVertexMap<TVertex> Copy() => new()
    {
        Count = Count,
        entries = entries.AsSpan(0, Count).ToArray(),
        chains = chains.AsSpan().ToArray(),
        chainShift = chainShift,
        comparer = comparer,
    };

    internal override int Admit(TVertex vertex, string parameter) =>
        isOpen && vertex is not null ? Number(vertex) : IndexOf(vertex, parameter);

    internal override void Serve(IPerVertexArrays arrays) => served = isOpen ? arrays : served;

    private protected override int Lookup(TVertex vertex) => vertex is null ? -1 : Lookup(vertex, HashOf(vertex));

    private protected override string WhyUnknown(TVertex vertex) => isOpen ? ", as far as the search saw it" : "";

    // Naming the default comparer at the call lets the JIT inline it for value types.
    [MethodImpl(Jit.Inline)]
    private int HashOf(TVertex vertex) =>
        comparer is not null ? comparer.GetHashCode(vertex!)
        : wideHash is not null ? wideHash.GetHashCode(vertex)
        : EqualityComparer<TVertex>.Default.GetHashCode(vertex!);

    [MethodImpl(Jit.Inline)]
    private bool AreEqual(TVertex left, TVertex right) =>
        comparer is null ? EqualityComparer<TVertex>.Default.Equals(left, right) : comparer.Equals(left, right);

    // Multiplying by 2^32 over the golden ratio spreads keys that differ only in their high or low bits.
    private int ChainOf(int hash) => (int)((uint)hash * 0x9E3779B9u >> chainShift);

    private int Number(TVertex vertex, int hash) => Lookup(vertex, hash) is >= 0 and var index ? index : Append(vertex, hash);

    private int Lookup(TVertex vertex, int hash)
    {
        var index = chains[ChainOf(hash)] - 1;
        while (index >= 0)
        {
            ref var entry = ref entries[index];
            if (entry.Hash == hash && AreEqual(entry.Vertex, vertex))
            {
                break;
            }

            index = entry.Next;
        }

        return index;
    }

    private int Append(TVertex vertex, int hash)
    {
        if (!isOpen)
        {
            throw new ArgumentException($"OutEdges leads to {Describe.Value(vertex)}, which Vertices does not list.");
        }

        var index = Count;
        Arrays.Grow(ref entries, index + 1);
        served?.Grow(index + 1);
        if (index == chains.Length / 2 && chainShift > 2)
        {
            Rehash(chainShift - 1);
        }

        entries[index] = new() { Vertex = vertex, Hash = hash };
        Link(index);
        return Count++;
    }

    private void Rehash(int shift)
    {
        chains = new int[1 << (32 - shift)];
        chainShift = shift;
        for (var index = 0; index < Count; index++)
        {
            Link(index);
        }
    }

    private void Link(int index)
    {
        ref var chain = ref chains[ChainOf(entries[index].Hash)];
        entries[index].Next = chain - 1;
        chain = index + 1;
    }

    private struct Entry
    {
        public TVertex Vertex;
        public int Hash;
        public int Next;
    }
}
