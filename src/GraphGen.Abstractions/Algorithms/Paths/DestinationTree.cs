using System.Diagnostics.CodeAnalysis;
using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The shortest paths from every vertex to one target.</summary>
/// <remarks>
/// A vertex that is not in the graph gives <see cref="ArgumentException"/>. Under a negative cycle, whatever
/// depends on distances throws <see cref="NegativeCycleException"/>.
/// </remarks>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class DestinationTree<TVertex, TWeight, TDistance> : GraphResult
{
    internal DestinationTree() => Paths = new(this);

    /// <summary>Whether a visitor ended the search early. Only final distances then count as reached.</summary>
    public bool WasStopped => Paths.WasStopped;

    /// <summary>The vertices that reach the target, nearest first.</summary>
    public Sequence<TVertex> Reached => Paths.Reached();

    /// <summary>Whether Bellman-Ford found a negative cycle that reaches the target.</summary>
    public bool HasNegativeCycle => NegativeCycle.Count > 0;

    /// <summary>The edges of that cycle, in order; empty if there is none.</summary>
    public Sequence<Edge<TVertex, TWeight>> NegativeCycle => Paths.NegativeCycle();

    internal PathAnswers<TVertex, TWeight, TDistance> Paths { get; }

    private protected override string Summary => TreeDisplay.Summary(Paths);

    private protected override Part Parts => TreeDisplay.Parts(Paths, parentName: "Next");

    /// <summary>Whether the search found a shortest path from a vertex to the target.</summary>
    public bool IsReached(TVertex vertex) => Paths.TryGetDistance(vertex, out _);

    /// <summary>The length of the shortest path from a vertex to the target.</summary>
    /// <exception cref="InvalidOperationException">The vertex does not reach the target.</exception>
    public TDistance DistanceFrom(TVertex vertex) => Paths.Distance(vertex);

    /// <summary>Gets the length of the shortest path from a vertex to the target, if there is one.</summary>
    public bool TryGetDistance(TVertex vertex, [MaybeNullWhen(false)] out TDistance distance) => Paths.TryGetDistance(vertex, out distance);

    /// <summary>The next step toward the target. For the target or an unreached vertex, the vertex itself.</summary>
    public TVertex NextOf(TVertex vertex) => Paths.Parent(vertex);

    /// <summary>The vertices from this one to the target; empty if there is no path.</summary>
    public Sequence<TVertex> PathFrom(TVertex vertex) => Paths.Path(vertex);

    /// <summary>The edges from this vertex to the target; empty for the target or if there is no path.</summary>
    public Sequence<Edge<TVertex, TWeight>> EdgesFrom(TVertex vertex) => Paths.Edges(vertex);
}
