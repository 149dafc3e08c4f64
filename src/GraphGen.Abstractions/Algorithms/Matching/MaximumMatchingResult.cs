using System.Diagnostics.CodeAnalysis;
using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>As many edges as can be chosen with no two sharing a vertex.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class MaximumMatchingResult<TVertex, TWeight> : GraphResult
{
    internal MaximumMatchingResult()
    {
    }

    /// <summary>The chosen edges, one for each pair. In a stored graph each points the way it was added.</summary>
    public Sequence<Edge<TVertex, TWeight>> Edges => Ready(Pairs).Edges.AsSequence(this);

    internal MatchedPairs<TVertex, TWeight> Pairs { get; } = new();

    private protected override string Summary => Describe.Count(Edges.Count, "pair");

    private protected override Part Parts => new NamedParts { { nameof(Edges), Edges } };

    /// <summary>Gets the vertex that a vertex is paired with; false if it is left over.</summary>
    public bool TryGetMate(TVertex vertex, [MaybeNullWhen(false)] out TVertex mate) => Ready(Pairs).TryGetMate(vertex, out mate);
}
