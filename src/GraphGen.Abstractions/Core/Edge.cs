using GraphGen.Runtime;

namespace GraphGen;

/// <summary>An edge, as results name it.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <param name="source">The vertex that the edge leaves.</param>
/// <param name="target">The vertex that the edge enters.</param>
/// <param name="weight">The edge's weight.</param>
/// <param name="id">The edge's number.</param>
[JsonConverter(typeof(ResultConverter))]
public readonly struct Edge<TVertex, TWeight>(TVertex source, TVertex target, TWeight weight, int id)
    : IEquatable<Edge<TVertex, TWeight>>, IReadableFromJson
{
    /// <summary>The vertex that the edge leaves.</summary>
    public TVertex Source { get; } = source;

    /// <summary>The vertex that the edge enters.</summary>
    public TVertex Target { get; } = target;

    /// <summary>The edge's weight; 1 in an unweighted graph.</summary>
    public TWeight Weight { get; } = weight;

    /// <summary>
    /// In a stored or mutable graph, what <c>AddEdge</c> returned. In your own graph, the position in <c>OutEdges(Source)</c>.
    /// On a grid, the direction.
    /// </summary>
    public int Id { get; } = id;

    Part IHasParts.Parts => new NamedParts
    {
        { nameof(Source), Source },
        { nameof(Target), Target },
        { nameof(Weight), Weight },
        { nameof(Id), Id },
    };

    private (int, TVertex, TVertex, TWeight) Fields => (Id, Source, Target, Weight);

    /// <summary>Whether all four parts are equal.</summary>
    public static bool operator ==(Edge<TVertex, TWeight> left, Edge<TVertex, TWeight> right) => left.Equals(right);

    /// <summary>Whether any of the four parts differs.</summary>
    public static bool operator !=(Edge<TVertex, TWeight> left, Edge<TVertex, TWeight> right) => !left.Equals(right);

    /// <summary>Splits the edge into its ends and its weight.</summary>
    public void Deconstruct(out TVertex source, out TVertex target, out TWeight weight) =>
        (source, target, weight) = (Source, Target, Weight);

    /// <inheritdoc/>
    public bool Equals(Edge<TVertex, TWeight> other) => Fields.Equals(other.Fields);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Edge<TVertex, TWeight> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Fields.GetHashCode();

    /// <summary>The edge as <c>source -> target (weight)</c>.</summary>
    public override string ToString() => Describe.Edge(Source, Target, Weight);

#if NET
    JsonConverter IReadableFromJson.CreateConverter() => new EdgeConverter<TVertex, TWeight>();
#endif
}
