using GraphGen.Queries;

namespace GraphGen.Tests.Routes;

internal static class Saving
{
    public static byte[] ToBytes<TVertex, TWeight, TDistance>(this ContractionHierarchyResult<TVertex, TWeight, TDistance> hierarchy)
    {
        using var stream = new MemoryStream();
        hierarchy.Save(stream);
        return stream.ToArray();
    }

    public static ContractionHierarchyResult<TVertex, TWeight, TDistance> Load<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, byte[] bytes) => graph.LoadContractionHierarchy(new MemoryStream(bytes));

    /// <summary>Leaves every vertex with more than a few ways through it in the core, so that a small graph has one too.</summary>
    public static ContractionHierarchyResult<TVertex, TWeight, TDistance> HierarchyWithCore<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, int mostPairs)
    {
        var frozen = Runtime.FrozenGraph<TVertex, TWeight>.Of(Runtime.Query.Of(graph));
        var meter = new Runtime.ProgressMeter(progress: null, CancellationToken.None);
        return ContractionHierarchyResult<TVertex, TWeight, TDistance>.Prepare(frozen, new(frozen.Rows), null, meter, mostPairs);
    }

    /// <summary>A stream that cannot seek and gives a few bytes at a time, as a socket may.</summary>
    public sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 7));
    }
}
