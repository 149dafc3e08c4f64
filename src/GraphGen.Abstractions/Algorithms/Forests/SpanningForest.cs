using GraphGen.Runtime;

namespace GraphGen;

/// <summary>A minimum spanning tree of each component.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TTotal">The type of the total: 64 bits wide for integer weights, else the type of a weight.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class SpanningForest<TVertex, TWeight, TTotal> : GraphResult
{
    internal SpanningForest()
    {
    }

    /// <summary>Whether a visitor ended the call early. The forest is then the edges chosen so far.</summary>
    public bool WasStopped => Ready(Forest).WasStopped;

    /// <summary>The chosen edges, in the order chosen.</summary>
    public Sequence<Edge<TVertex, TWeight>> Edges => Ready(Forest).Edges.AsSequence(this);

    /// <summary>The sum of their weights.</summary>
    public TTotal TotalWeight => Ready(Total);

    /// <summary>The number of trees. An isolated vertex is a tree.</summary>
    public int TreeCount => Ready(Forest).Vertices.Count - Edges.Count;

    internal GrowingForest<TVertex, TWeight> Forest { get; } = new();

    internal TTotal Total { get; set; } = default!;

    private protected override string Summary =>
        $"{Describe.Count(Edges.Count, "edge")} in {Describe.Count(TreeCount, "tree")}, "
        + $"total weight {Describe.Brief(TotalWeight)}{Describe.IfStopped(WasStopped)}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(WasStopped), WasStopped },
        { nameof(Edges), Edges },
        { nameof(TotalWeight), TotalWeight },
        { nameof(TreeCount), TreeCount },
    };
}
