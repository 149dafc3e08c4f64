namespace GraphGen.Tests.Flows;

[GraphAlgorithms(Weight = typeof(long), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class Pipes;

[GraphAlgorithms(Weight = typeof(long), Directed = false, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class TwoWayPipes;

[GraphAlgorithms(Weight = typeof(long), Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class HashedPipes;

[GraphAlgorithms(Weight = typeof(ulong), Directed = false, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class UnsignedPipes;

[GraphAlgorithms(Weight = typeof(byte), Directed = false, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class BytePipes;

[GraphAlgorithms(Weight = typeof(TimeSpan), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class TimedPipes;

[GraphAlgorithms(Weight = typeof(float), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class FloatPipes;

[GraphAlgorithms(Mutable = true, Weight = typeof(long), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class MutablePipes;

[GraphAlgorithms(Mutable = true, Weight = typeof(long), Directed = false, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class MutableTwoWayPipes;

[GraphAlgorithms(Grid = GridMoves.Four, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class Floor;

[GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class OwnPipes(List<(int Target, long Weight)>[] rows)
{
    public int VertexCount => rows.Length;

    private List<(int Target, long Weight)> OutEdges(int vertex) => rows[vertex];
}

/// <summary>It lists its vertices backward, so that no vertex is its own index.</summary>
[GraphAlgorithms(Directed = false, Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class OwnTwoWayPipes(List<(int Target, long Weight)>[] rows)
{
    public IEnumerable<int> Vertices => Enumerable.Range(0, rows.Length).Reverse();

    private List<(int Target, long Weight)> OutEdges(int vertex) => rows[vertex];
}
