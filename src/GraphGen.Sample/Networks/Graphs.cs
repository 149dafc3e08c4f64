namespace GraphGen.Sample.Networks;

/// <summary>The graph without its weights.</summary>
[GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch | GraphAlgorithm.DepthFirstSearch
    | GraphAlgorithm.StronglyConnectedComponents | GraphAlgorithm.ConnectedComponents | GraphAlgorithm.TopologicalSort)]
internal sealed partial class Links;

/// <summary>A decimal holds any sum of 64-bit weights along a path exactly.</summary>
[GraphAlgorithms(Weight = typeof(long), Distance = typeof(decimal), Algorithms = GraphAlgorithm.Dijkstra | GraphAlgorithm.BellmanFord)]
internal sealed partial class WholeArcs;

[GraphAlgorithms(Weight = typeof(double), Algorithms = GraphAlgorithm.Dijkstra | GraphAlgorithm.BellmanFord)]
internal sealed partial class RealArcs;

/// <summary>Decimal weights, because the total of 64-bit ones may need more than 64 bits.</summary>
[GraphAlgorithms(Weight = typeof(decimal), Directed = false, Algorithms = GraphAlgorithm.Kruskal)]
internal sealed partial class WholeEdges;

[GraphAlgorithms(Weight = typeof(double), Directed = false, Algorithms = GraphAlgorithm.Kruskal)]
internal sealed partial class RealEdges;
