using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Checksums of a graph that are the same on every machine. They leave out names and ids, on which no link depends.</summary>
internal static class Fingerprints
{
    [MethodImpl(Jit.HotLoop)]
    public static ulong OfEdges(Rows rows)
    {
        var writer = new ChecksumWriter(Stream.Null);
        for (var source = 0; source < rows.VertexCount; source++)
        {
            writer.Write(rows.Offsets[source + 1] - rows.Offsets[source]);
            for (var arc = rows.Offsets[source]; arc < rows.Offsets[source + 1]; arc++)
            {
                writer.Write(rows.Targets[arc]);
            }
        }

        return writer.EndSection();
    }

    public static ulong OfWeights<TWeight>(WeightedRows<TWeight> edges)
    {
        var writer = new ChecksumWriter(Stream.Null);
        HierarchyWriter.WriteWeights(writer, edges);
        return writer.EndSection();
    }
}
