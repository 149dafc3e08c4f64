using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Finds which two listings of an undirected graph are one edge, where their ids do not tell.
/// Among parallel edges of one weight, the first from one end goes with the first from the other.
/// </summary>
internal sealed class ListingPairs<TWeight>
{
    private Listing[] listings = [];
    private int[] ends = [];
    private int[] twins = [];

    /// <summary>For each arc that leads to a lower vertex, the arc that leads back.</summary>
    [MethodImpl(Jit.HotLoop)]
    public int[] Find<TVertex>(Rows<TWeight> rows, VertexMap<TVertex> vertices)
    {
        GroupByLowerEnd(rows);
        Arrays.Ensure(ref twins, rows.ArcCount);
        for (int lower = 0, start = 0; lower < rows.VertexCount; start = ends[lower++])
        {
            // The upward listings came first, from the lower end's own row. Sorted alike, the two halves must be the same.
            var middle = start;
            while (middle < ends[lower] && listings[middle].Arc < rows.Offsets[lower + 1])
            {
                middle++;
            }

            Array.Sort(listings, start, middle - start);
            Array.Sort(listings, middle, ends[lower] - middle);
            for (int up = start, down = middle; up < middle || down < ends[lower]; up++, down++)
            {
                var order = up == middle ? 1 : down == ends[lower] ? -1 : listings[up].CompareEdges(listings[down]);
                if (order != 0)
                {
                    var arc = listings[order < 0 ? up : down].Arc;
                    throw Unpaired(rows.EdgeAt(rows.SourceOf(arc), arc).Between(vertices));
                }

                twins[listings[down].Arc] = listings[up].Arc;
            }
        }

        return twins;
    }

    private static InvalidOperationException Unpaired<TVertex>(Edge<TVertex, TWeight> edge) => new(
        $"The graph is undirected, but OutEdges({Describe.Value(edge.Target)}) does not list the edge {edge} back with the same weight. "
        + "List each edge from both its ends, or remove Directed = false.");

    [MethodImpl(Jit.HotLoop)]
    private void GroupByLowerEnd(Rows<TWeight> rows)
    {
        Arrays.Ensure(ref listings, rows.ArcCount);
        Arrays.Ensure(ref ends, rows.VertexCount + 1);
        Array.Clear(ends, 0, rows.VertexCount + 1);
        for (var source = 0; source < rows.VertexCount; source++)
        {
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                ends[Math.Min(source, rows.Targets[arc]) + 1] += source == rows.Targets[arc] ? 0 : 1;
            }
        }

        CountingSort.Accumulate(ends, rows.VertexCount);
        for (var source = 0; source < rows.VertexCount; source++)
        {
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                var edge = rows.EdgeAt(source, arc);
                if (source != edge.Target)
                {
                    listings[ends[Math.Min(source, edge.Target)]++] = new(Math.Max(source, edge.Target), edge.Weight, edge.Id, arc);
                }
            }
        }
    }

    private readonly record struct Listing(int UpperEnd, TWeight Weight, int Id, int Arc) : IComparable<Listing>
    {
        public int CompareEdges(Listing other) =>
            UpperEnd != other.UpperEnd ? UpperEnd.CompareTo(other.UpperEnd) : Comparer<TWeight>.Default.Compare(Weight, other.Weight);

        public int CompareTo(Listing other) => CompareEdges(other) is not 0 and var order ? order : Id.CompareTo(other.Id);
    }
}
