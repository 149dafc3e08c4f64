using System.Diagnostics.CodeAnalysis;
using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The shortest paths from one or more sources.</summary>
/// <remarks>
/// A vertex that is not in the graph gives <see cref="ArgumentException"/>. Under a negative cycle, whatever
/// depends on distances throws <see cref="NegativeCycleException"/>.
/// </remarks>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class PathTree<TVertex, TWeight, TDistance> : GraphResult
{
    internal PathTree() => Paths = new(this);

    /// <summary>Whether a visitor ended the search early. Only final distances then count as reached.</summary>
    public bool WasStopped => Paths.WasStopped;

    /// <summary>The reached vertices, nearest first.</summary>
    public Sequence<TVertex> Reached => Paths.Reached();

    /// <summary>
    /// The distances by vertex index, with infinity (<c>MaxValue</c> for integers and decimals) where unreached. Valid until the result is
    /// reused.
    /// </summary>
    public ReadOnlySpan<TDistance> Distances => Paths.Distances();

    /// <summary>Whether Bellman-Ford reached a negative cycle.</summary>
    public bool HasNegativeCycle => NegativeCycle.Count > 0;

    /// <summary>The edges of that cycle, in order; empty if there is none.</summary>
    public Sequence<Edge<TVertex, TWeight>> NegativeCycle => Paths.NegativeCycle();

    internal PathAnswers<TVertex, TWeight, TDistance> Paths { get; }

    private protected override string Summary => TreeDisplay.Summary(Paths);

    private protected override Part Parts => TreeDisplay.Parts(Paths, parentName: "Predecessor");

    /// <summary>Whether the search found a shortest path to a vertex.</summary>
    public bool IsReached(TVertex vertex) => Paths.TryGetDistance(vertex, out _);

    /// <summary>The length of the shortest path to a vertex.</summary>
    /// <exception cref="InvalidOperationException">The vertex was not reached.</exception>
    public TDistance DistanceTo(TVertex vertex) => Paths.Distance(vertex);

    /// <summary>Gets the length of the shortest path to a vertex, if it was reached.</summary>
    public bool TryGetDistance(TVertex vertex, [MaybeNullWhen(false)] out TDistance distance) => Paths.TryGetDistance(vertex, out distance);

    /// <summary>The vertex before this one on its path. For a source or an unreached vertex, the vertex itself.</summary>
    public TVertex PredecessorOf(TVertex vertex) => Paths.Parent(vertex);

    /// <summary>The vertices from the source to this one; empty if it was not reached.</summary>
    public Sequence<TVertex> PathTo(TVertex vertex) => Paths.Path(vertex);

    /// <summary>The edges from the source to this vertex; empty for a source or an unreached vertex.</summary>
    public Sequence<Edge<TVertex, TWeight>> EdgesTo(TVertex vertex) => Paths.Edges(vertex);

    /// <summary>How far the search got with a vertex.</summary>
    public VertexColor ColorOf(TVertex vertex) => Paths.ColorOf(vertex);

    /// <summary>A vertex's position in <see cref="Distances"/>.</summary>
    public int IndexOf(TVertex vertex) => Paths.Vertices.IndexOf(vertex);

    /// <summary>The vertex at a position in <see cref="Distances"/>.</summary>
    public TVertex VertexAt(int index) => Paths.Vertices.CheckedVertexAt(index);
}
