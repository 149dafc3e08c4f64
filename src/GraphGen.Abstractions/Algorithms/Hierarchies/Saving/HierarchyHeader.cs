using System.Buffers.Binary;

namespace GraphGen.Runtime;

/// <summary>The start of a saved hierarchy, as docs/hierarchy-format.md describes it. Every later release must go on reading it.</summary>
internal sealed class HierarchyHeader
{
    private const int Version = 1;

    /// <summary>0x89, "GGCH", CR, LF and 0x1A: a transfer as text would change the first byte or the line end.</summary>
    private const ulong Magic = 0x1A0A0D4843474789;

    /// <summary>The magic number and the version, which are all that another version is sure to share.</summary>
    private const int PrefixSize = sizeof(ulong) + sizeof(int);
    private const int FieldsSize = (7 * sizeof(int)) + (3 * sizeof(ulong));

    private const int DirectedFlag = 1;
    private const int NewWeightsFlag = 2;

    public bool IsDirected { get; set; }

    public bool HasNewWeights { get; set; }

    public int WeightType { get; set; }

    public int DistanceType { get; set; }

    public int VertexCount { get; set; }

    public int ArcCount { get; set; }

    public int CoreStart { get; set; }

    public int LinkCount { get; set; }

    public ulong EdgePrint { get; set; }

    /// <summary>The fingerprint of the graph's own weights.</summary>
    public ulong GraphWeightPrint { get; set; }

    /// <summary>The fingerprint of the weights that the hierarchy answers for.</summary>
    public ulong WeightPrint { get; set; }

    public static HierarchyHeader Read(Stream stream)
    {
        ReadPrefix(stream);
        var fields = SealedSection.Read(stream, FieldsSize);
        var flags = fields.ReadInt32();
        var header = new HierarchyHeader
        {
            IsDirected = (flags & DirectedFlag) != 0,
            HasNewWeights = (flags & NewWeightsFlag) != 0,
            WeightType = fields.ReadInt32(),
            DistanceType = fields.ReadInt32(),
            VertexCount = fields.ReadInt32(),
            ArcCount = fields.ReadInt32(),
            CoreStart = fields.ReadInt32(),
            LinkCount = fields.ReadInt32(),
            EdgePrint = fields.ReadUInt64(),
            GraphWeightPrint = fields.ReadUInt64(),
            WeightPrint = fields.ReadUInt64(),
        };
        var hasKnownFlags = (flags & ~(DirectedFlag | NewWeightsFlag)) == 0;
        return hasKnownFlags && header.IsConsistent() ? header : throw HierarchyErrors.Damaged("its header contradicts itself");
    }

    public void Write(ChecksumWriter writer)
    {
        writer.Write(Magic);
        writer.Write(Version);
        writer.EndSection();
        writer.Write((IsDirected ? DirectedFlag : 0) | (HasNewWeights ? NewWeightsFlag : 0));
        writer.Write(WeightType);
        writer.Write(DistanceType);
        writer.Write(VertexCount);
        writer.Write(ArcCount);
        writer.Write(CoreStart);
        writer.Write(LinkCount);
        writer.Write(EdgePrint);
        writer.Write(GraphWeightPrint);
        writer.Write(WeightPrint);
        writer.Seal();
    }

    private static void ReadPrefix(Stream stream)
    {
        var (prefix, magic) = (new byte[PrefixSize], new byte[sizeof(ulong)]);
        BinaryPrimitives.WriteUInt64LittleEndian(magic, Magic);
        var count = SealedSection.Fill(prefix, stream);
        if (!magic.AsSpan().StartsWith(prefix.AsSpan(0, Math.Min(count, magic.Length))))
        {
            throw HierarchyErrors.Foreign();
        }

        if (count < PrefixSize)
        {
            throw count == 0 ? HierarchyErrors.Empty() : HierarchyErrors.CutShort();
        }

        var version = BinaryPrimitives.ReadUInt32LittleEndian(prefix.AsSpan(magic.Length));
        if (version != Version)
        {
            throw version > Version ? HierarchyErrors.LaterFormat(version, Version) : HierarchyErrors.Damaged("its format version is 0");
        }
    }

    private bool IsConsistent() =>
        VertexCount is >= 0 and < Arrays.MaxLength / 2
        && CoreStart >= 0 && CoreStart <= VertexCount
        && LinkCount is >= 0 and <= Arrays.MaxLength
        && (HasNewWeights || WeightPrint == GraphWeightPrint);
}
