using System.Numerics;

namespace GraphGen.Tests.Display;

[GraphAlgorithms(Vertex = typeof((int X, int Y)), Weight = typeof(double), Algorithms = GraphAlgorithm.Dijkstra)]
internal sealed partial class TupleGraph;

[GraphAlgorithms(Vertex = typeof(Town), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class TownGraph;

[GraphAlgorithms(Vertex = typeof(BigInteger), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class BigGraph;

[GraphAlgorithms(Vertex = typeof(Vector2), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class VectorGraph;

[GraphAlgorithms(Mutable = true, Weight = typeof(int))]
internal sealed partial class EditedGraph;

[GraphAlgorithms(Grid = GridMoves.Four, Algorithms = GraphAlgorithm.AStar | GraphAlgorithm.Dijkstra)]
internal sealed partial class TileGraph;

[GraphVisitor(typeof(IntGraph), GraphAlgorithm.DepthFirstSearch)]
internal sealed class StopOnDiscovering(int last)
{
    public VisitAction DiscoverVertex(int vertex) => vertex == last ? VisitAction.Stop : VisitAction.Continue;
}

[GraphVisitor(typeof(UndirectedGraph), GraphAlgorithm.Kruskal)]
internal sealed class StopAtWeight(int limit)
{
    public VisitAction ExamineEdge(int source, int target, int weight) => weight >= limit ? VisitAction.Stop : VisitAction.Continue;
}

internal class Town(string? name)
{
    public string? Name => name;

    public Town? Twin { get; set; }

    public override string ToString() => name ?? throw new FormatException();
}

internal sealed class Capital(string name) : Town(name)
{
    public string Secret { get; } = "not for the wire";
}
