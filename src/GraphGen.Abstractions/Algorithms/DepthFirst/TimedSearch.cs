namespace GraphGen.Runtime;

/// <summary>
/// The arrays that a depth-first search fills. Only <see cref="Discovered"/> is cleared between searches; it says which times are valid.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TimedSearch<TVertex> : IPerVertexArrays
{
    public BitSet Discovered = new([]);
    public VertexTimes[] Times = [];
    public int[] PreOrder = [];
    public int[] PostOrder = [];

    private bool isRunning;

    internal TimedSearch()
    {
    }

    public VertexMap<TVertex> Vertices { get; private set; } = null!;

    internal int DiscoveredCount { get; private set; }

    internal int FinishedCount { get; private set; }

    internal bool WasStopped { get; private set; }

    public int IndexOfSource(TVertex source) => Vertices.Admit(source, nameof(source));

    public void End(int discoveredCount, int finishedCount, bool wasStopped) =>
        (DiscoveredCount, FinishedCount, WasStopped, isRunning) = (discoveredCount, finishedCount, wasStopped, false);

    void IPerVertexArrays.Grow(int vertexCount)
    {
        Arrays.Grow(ref Times, vertexCount);
        Arrays.Grow(ref PreOrder, vertexCount);
        Arrays.Grow(ref PostOrder, vertexCount);
        Discovered = Discovered.Grown(Times.Length);
    }

    internal TimedSearch<TVertex> Start(VertexMap<TVertex> vertices)
    {
        if (isRunning)
        {
            Discovered.Clear();
        }
        else
        {
            Discovered.Clear(PreOrder.AsSpan(0, DiscoveredCount));
        }

        (Vertices, isRunning) = (vertices, true);
        ((IPerVertexArrays)this).Grow(vertices.Count);
        vertices.Serve(this);
        return this;
    }
}
