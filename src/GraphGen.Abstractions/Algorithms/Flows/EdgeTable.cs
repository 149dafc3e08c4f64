using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Every edge of a graph once, numbered from 0, and the way back from an <see cref="Edge{TVertex, TWeight}"/> to its number.
/// It is a copy, so a result that holds one answers as of its call.
/// </summary>
internal sealed class EdgeTable<TVertex, TWeight>
{
    private IndexedEdge<TWeight>[] edges = [];
    private bool isStored;

    // The rest serves graphs that are not stored, where an id means something only within a row.
    private int[] offsets = [];

    /// <summary>Row by row in order of id: the id in the upper half, and the number (its complement if backward) in the lower.</summary>
    private long[] listings = [];

    /// <summary>The id of each undirected edge in the row of its target.</summary>
    private int[] backwardIds = [];

    public VertexMap<TVertex> Vertices { get; private set; } = null!;

    public int VertexCount { get; private set; }

    public int Count { get; private set; }

    public bool IsDirected { get; private set; }

    public ReadOnlySpan<IndexedEdge<TWeight>> Edges => edges.AsSpan(0, Count);

    public void Read<TDistance>(GraphView<TVertex, TWeight, TDistance> view, VertexMap<TVertex> vertices, Workspace workspace)
    {
        var rows = view.Rows(vertices, workspace);
        (Vertices, VertexCount, IsDirected, isStored) = (vertices, rows.VertexCount, view.IsDirected, view.Storage is not null);
        if (view.Storage is { } storage)
        {
            Count = storage.EdgeCount;
            Arrays.Ensure(ref edges, Count);
            storage.CopyEdgesTo(edges);
        }
        else
        {
            ReadListings(rows, IsDirected ? null : workspace.Get<ListingPairs<TWeight>>().Find(rows, vertices));
        }
    }

    /// <summary>An undirected edge as it is seen from its target.</summary>
    public IndexedEdge<TWeight> Backward(int number)
    {
        var edge = edges[number];
        return new(edge.Target, edge.Source, edge.Weight, isStored ? edge.Id : backwardIds[number]);
    }

    /// <summary>The number of an edge, or its complement if an undirected one is given from its other end.</summary>
    public int Find(Edge<TVertex, TWeight> edge)
    {
        var (source, target) = (Vertices.Find(edge.Source), Vertices.Find(edge.Target));
        if (Find(source, target, edge.Id) is { } number)
        {
            return number;
        }

        // Other results turn an undirected edge round and leave it its id.
        return (IsDirected ? null : ~Find(target, source, edge.Id)) ?? throw new ArgumentException(
            $"The edge {edge} with id {Describe.Value(edge.Id)} was not in the graph when the flow was found.", nameof(edge));
    }

    private int? Find(int source, int target, int id)
    {
        if ((isStored ? ((uint)id < (uint)Count ? id : null) : FindListing(source, id)) is not { } number)
        {
            return null;
        }

        var edge = number < 0 ? edges[~number].Reversed() : edges[number];
        return edge.Source == source && edge.Target == target ? number : null;
    }

    private int? FindListing(int source, int id)
    {
        if ((uint)source >= (uint)VertexCount)
        {
            return null;
        }

        var end = offsets[source + 1];
        var found = Array.BinarySearch(listings, offsets[source], end - offsets[source], (long)id << 32);
        var place = found < 0 ? ~found : found;
        return place < end && listings[place] >> 32 == id ? (int)listings[place] : null;
    }

    /// <summary>An undirected edge is numbered at its first listing, and <paramref name="twins"/> leads from the second to that.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void ReadListings(Rows<TWeight> rows, int[]? twins)
    {
        Arrays.Ensure(ref offsets, VertexCount + 1);
        Array.Copy(rows.Offsets, offsets, VertexCount + 1);
        Arrays.Ensure(ref edges, rows.ArcCount);
        Arrays.Ensure(ref listings, rows.ArcCount);
        Arrays.Ensure(ref backwardIds, IsDirected ? 0 : rows.ArcCount);
        Count = 0;
        for (var source = 0; source < VertexCount; source++)
        {
            for (var arc = offsets[source]; arc < offsets[source + 1]; arc++)
            {
                var edge = rows.EdgeAt(source, arc);
                var number = twins is not null && edge.Target < source ? ~(int)listings[twins[arc]] : Count++;
                listings[arc] = ((long)edge.Id << 32) | (uint)number;
                if (number >= 0)
                {
                    edges[number] = edge;
                }
                else
                {
                    backwardIds[~number] = edge.Id;
                }
            }
        }

        for (var source = 0; source < VertexCount; source++)
        {
            Array.Sort(listings, offsets[source], offsets[source + 1] - offsets[source]);
        }
    }
}
