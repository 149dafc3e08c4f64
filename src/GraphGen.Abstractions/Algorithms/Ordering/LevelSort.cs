namespace GraphGen.Runtime;

/// <summary>What a topological sort fills: a level for each vertex and an order, or else a cycle.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LevelSort<TVertex>
{
    public int[] Order = [];

    internal LevelSort(GraphResult owner) => Levels = new(owner);

    public VertexGroups<TVertex> Levels { get; }

    public VertexMap<TVertex> Vertices => Levels.Vertices;

    internal GrowingList<int> Cycle { get; } = new();

    public void OrderByLevel() => Array.Copy(Levels.Grouped(), Order, Vertices.Count);

    /// <summary>Takes the cycle that an edge closes, from the end of a depth-first path back to one of its vertices.</summary>
    public void ReportCycle(FrameStack path, int last, int first)
    {
        Cycle.Add(last);
        for (var depth = path.Depth - 1; last != first; depth--)
        {
            Cycle.Add(last = path.VertexAt(depth));
        }

        Cycle.AsSpan().Reverse();
    }

    internal LevelSort<TVertex> Start(VertexMap<TVertex> vertices, TopologicalOrdering ordering)
    {
        if (ordering is < TopologicalOrdering.ByLevel or > TopologicalOrdering.SmallestFirst)
        {
            throw new ArgumentOutOfRangeException(nameof(ordering), $"{Describe.Value(ordering)} is not a TopologicalOrdering.");
        }

        Arrays.Ensure(ref Order, vertices.Count);
        Levels.Start(vertices);
        Cycle.Clear();
        return this;
    }
}
