using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Reads what follows the header of a saved hierarchy. Its links are checked later, as they are laid out.</summary>
internal static class HierarchyReader
{
    public static (Outline Outline, WeightedRows<TWeight> Edges) Read<TWeight, TDistance>(
        Stream stream, HierarchyHeader header, Rows<TWeight> rows, bool isDirected)
    {
        if (Difference<TWeight, TDistance>(header, rows, isDirected) is { } difference)
        {
            throw HierarchyErrors.OtherGraph(difference);
        }

        var numberCount = (3L * header.VertexCount) + (2L * header.LinkCount);
        var weightBytes = header.HasNewWeights ? (long)header.ArcCount * SavedNumbers.SizeOf<TWeight>() : 0;
        var body = SealedSection.Read(stream, (numberCount * sizeof(int)) + weightBytes);
        var outline = ReadOutline(body, header);
        return (outline, header.HasNewWeights ? ReadWeights(body, header, rows) : new(rows));
    }

    /// <summary>How the graph differs from the one that the hierarchy was saved for; null if it does not.</summary>
    private static string? Difference<TWeight, TDistance>(HierarchyHeader header, Rows<TWeight> rows, bool isDirected)
    {
        if (header.WeightType != SavedNumbers.CodeOf<TWeight>() || header.DistanceType != SavedNumbers.CodeOf<TDistance>())
        {
            var (weight, distance) = (SavedNumbers.NameOf(header.WeightType), SavedNumbers.NameOf(header.DistanceType));
            return $"its Weight and Distance were {weight} and {distance}, not {typeof(TWeight).Name} and {typeof(TDistance).Name}";
        }

        if (header.IsDirected != isDirected)
        {
            return header.IsDirected ? "that one was directed" : "that one was undirected";
        }

        if (header.VertexCount != rows.VertexCount)
        {
            return $"that one had {header.VertexCount} vertices, and this one has {rows.VertexCount}";
        }

        if (header.ArcCount != rows.ArcCount || header.EdgePrint != Fingerprints.OfEdges(rows))
        {
            return "its edges differ, or were listed in another order";
        }

        var weights = Fingerprints.OfWeights(new WeightedRows<TWeight>(rows));
        return weights == header.GraphWeightPrint || weights == header.WeightPrint ? null : "its weights differ";
    }

    [MethodImpl(Jit.HotLoop)]
    private static Outline ReadOutline(SealedSection body, HierarchyHeader header)
    {
        var order = Arrays.Allocate<int>(header.VertexCount);
        for (var rank = 0; rank < order.Length; rank++)
        {
            order[rank] = body.ReadInt32();
        }

        var (starts, total) = (new int[(2 * order.Length) + 1], 0L);
        for (var list = 1; list < starts.Length; list++)
        {
            // Counts are unsigned, so if their total is right, no start before it has wrapped.
            total += (uint)body.ReadInt32();
            starts[list] = (int)total;
        }

        if (total != header.LinkCount)
        {
            throw HierarchyErrors.Damaged("its lists do not add up to its number of links");
        }

        var links = Arrays.Allocate<Outline.Link>(header.LinkCount);
        for (var link = 0; link < links.Length; link++)
        {
            links[link] = new(other: body.ReadInt32(), via: body.ReadInt32());
        }

        return new(order, header.CoreStart, starts, links);
    }

    [MethodImpl(Jit.HotLoop)]
    private static WeightedRows<TWeight> ReadWeights<TWeight>(SealedSection body, HierarchyHeader header, Rows<TWeight> rows)
    {
        var weights = new TWeight[rows.ArcCount];
        for (var arc = 0; arc < weights.Length; arc++)
        {
            if (!SavedNumbers.TryRead(body, out weights[arc]))
            {
                throw HierarchyErrors.Damaged("a weight is negative, or no number of its type");
            }
        }

        var edges = new WeightedRows<TWeight>(rows, weights);
        return Fingerprints.OfWeights(edges) == header.WeightPrint ? edges : throw HierarchyErrors.Damaged("its weights have changed");
    }
}
