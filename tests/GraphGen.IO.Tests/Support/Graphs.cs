namespace GraphGen.IO.Tests.Support;

[GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class Dense;

[GraphAlgorithms(Weight = typeof(int), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class Weighted;

[GraphAlgorithms(Vertex = typeof(long), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class Hashed;

[GraphAlgorithms(
    Vertex = typeof(string),
    Algorithms = GraphAlgorithm.BreadthFirstSearch | GraphAlgorithm.TopologicalSort | GraphAlgorithm.StronglyConnectedComponents)]
internal sealed partial class Names;

[GraphAlgorithms(Vertex = typeof(string), Weight = typeof(double), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class Named;

[GraphAlgorithms(
    Vertex = typeof(string), Weight = typeof(int), Directed = false, NonNegativeWeights = true, Algorithms = GraphAlgorithm.Dijkstra)]
internal sealed partial class TwoWay;
