using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Saves a hierarchy as its <see cref="Outline"/>, so that files do not depend on how searches lay it out.</summary>
internal static class HierarchyWriter
{
    public static void Write<TWeight, TDistance>(
        Stream stream, Hierarchy<TDistance> hierarchy, WeightedRows<TWeight> edges, bool isDirected)
    {
        var writer = new ChecksumWriter(stream);
        HeaderOf(hierarchy, edges, isDirected).Write(writer);
        foreach (var vertex in hierarchy.Order)
        {
            writer.Write(vertex);
        }

        for (var rank = 0; rank < hierarchy.VertexCount; rank++)
        {
            var (leaving, entering) = (hierarchy.StepsOf(rank, leaving: true), hierarchy.StepsOf(rank, leaving: false));
            writer.Write(leaving.Limit - leaving.First);
            writer.Write(entering.Limit - entering.First);
        }

        WriteLinks(writer, hierarchy, edges.Rows);
        if (edges.NewWeights is not null)
        {
            WriteWeights(writer, edges);
        }

        writer.Seal();
        stream.Flush();
    }

    [MethodImpl(Jit.HotLoop)]
    public static void WriteWeights<TWeight>(ChecksumWriter writer, WeightedRows<TWeight> edges)
    {
        for (var arc = 0; arc < edges.Rows.ArcCount; arc++)
        {
            SavedNumbers.Write(writer, edges.WeightOf(arc));
        }
    }

    private static HierarchyHeader HeaderOf<TWeight, TDistance>(
        Hierarchy<TDistance> hierarchy, WeightedRows<TWeight> edges, bool isDirected)
    {
        var ofGraph = Fingerprints.OfWeights(new WeightedRows<TWeight>(edges.Rows));
        return new()
        {
            IsDirected = isDirected,
            HasNewWeights = edges.NewWeights is not null,
            WeightType = SavedNumbers.CodeOf<TWeight>(),
            DistanceType = SavedNumbers.CodeOf<TDistance>(),
            VertexCount = hierarchy.VertexCount,
            ArcCount = edges.Rows.ArcCount,
            CoreStart = hierarchy.CoreStart,
            LinkCount = hierarchy.Links.Length,
            EdgePrint = Fingerprints.OfEdges(edges.Rows),
            GraphWeightPrint = ofGraph,
            WeightPrint = edges.NewWeights is null ? ofGraph : Fingerprints.OfWeights(edges),
        };
    }

    [MethodImpl(Jit.HotLoop)]
    private static void WriteLinks<TDistance>(ChecksumWriter writer, Hierarchy<TDistance> hierarchy, Rows rows)
    {
        // A shortcut passes the rank where its first half ends. That half is a lower link, so its end is known by then.
        var ends = Arrays.Allocate<int>(hierarchy.Links.Length);
        var (others, link) = (new GrowingList<int>(), 0);
        for (var list = 0; list < 2 * hierarchy.VertexCount; list++)
        {
            var (rank, leaving) = (list / 2, list == Outline.Leaving(list / 2));
            ListOthers(hierarchy, rank, leaving, others);
            foreach (var other in others.AsSpan())
            {
                var halves = hierarchy.Links[link];
                var endOfFirst = halves.First < 0 ? hierarchy.Ranks[rows.Targets[~halves.First]] : ends[halves.First];
                writer.Write(other);
                writer.Write(halves.IsEdge ? halves.First : endOfFirst);
                ends[link++] = leaving ? other : rank;
            }
        }
    }

    private static void ListOthers<TDistance>(Hierarchy<TDistance> hierarchy, int rank, bool leaving, GrowingList<int> others)
    {
        others.Clear();
        var (first, limit) = hierarchy.StepsOf(rank, leaving);
        foreach (ref readonly var step in hierarchy.Steps.AsSpan(first, limit - first))
        {
            others.Add(step.Other);
        }

        Array.Sort(others.Items, 0, others.Count);
    }
}
