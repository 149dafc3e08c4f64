namespace GraphGen.Runtime;

/// <summary>
/// A block of Floyd-Warshall's pivot rows, each as it stood at its own step. Applying the whole block to one row after
/// another keeps both in the cache, and computes exactly what the textbook's order does.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PivotRows<TDistance>
{
    public const int BlockSize = 32;

    private TDistance[] distances = [];
    private int[] parents = [];
    private int width;

    public PivotRows<TDistance> Reset(int vertexCount)
    {
        width = vertexCount;
        Arrays.Ensure(ref distances, BlockSize * width);
        Arrays.Ensure(ref parents, BlockSize * width);
        return this;
    }

    public Span<TDistance> DistancesOf(int pivot) => distances.AsSpan(pivot % BlockSize * width, width);

    public Span<int> ParentsOf(int pivot) => parents.AsSpan(pivot % BlockSize * width, width);
}
