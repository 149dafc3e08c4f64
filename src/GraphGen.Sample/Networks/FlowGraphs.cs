namespace GraphGen.Sample.Networks;

/// <summary>Decimal capacities, because a flow through 64-bit ones may need more than 64 bits.</summary>
[GraphAlgorithms(Weight = typeof(decimal), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
internal sealed partial class WholePipes;
