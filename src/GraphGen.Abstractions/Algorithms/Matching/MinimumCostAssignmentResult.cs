using System.Diagnostics.CodeAnalysis;
using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Of the largest matchings of a bipartite graph, the lightest.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TTotal">The type of the total: 64 bits wide for integer weights, else the type of a weight.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class MinimumCostAssignmentResult<TVertex, TWeight, TTotal> : GraphResult
{
    internal MinimumCostAssignmentResult()
    {
    }

    /// <summary>The chosen edges, one for each pair. In a stored graph each points the way it was added.</summary>
    public Sequence<Edge<TVertex, TWeight>> Edges => Ready(Pairs).Edges.AsSequence(this);

    /// <summary>The sum of their weights.</summary>
    public TTotal TotalWeight => Ready(Total);

    internal MatchedPairs<TVertex, TWeight> Pairs { get; } = new();

    internal TTotal Total { get; set; } = default!;

    private protected override string Summary => $"{Describe.Count(Edges.Count, "pair")}, total weight {Describe.Brief(TotalWeight)}";

    private protected override Part Parts => new NamedParts { { nameof(Edges), Edges }, { nameof(TotalWeight), TotalWeight } };

    /// <summary>Gets the vertex that a vertex is paired with; false if it is left over.</summary>
    public bool TryGetMate(TVertex vertex, [MaybeNullWhen(false)] out TVertex mate) => Ready(Pairs).TryGetMate(vertex, out mate);
}
