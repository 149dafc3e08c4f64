using System.Collections;
using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The edges of a negative cycle, in order; empty if the graph has none.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class NegativeCycle<TVertex, TWeight> : GraphResult, IReadOnlyList<Edge<TVertex, TWeight>>
{
    internal NegativeCycle()
    {
    }

    /// <summary>The number of edges; 0 if there is no negative cycle.</summary>
    public int Count => Edges.Count;

    internal EdgeItems<TVertex, TWeight> Items { get; } = new();

    private protected override string Summary => Edges.ToString();

    private protected override Part Parts => Part.List(Edges, edge => edge);

    private Sequence<Edge<TVertex, TWeight>> Edges => Ready(Items).AsSequence(this);

    /// <summary>The edge at a position.</summary>
    public Edge<TVertex, TWeight> this[int index] => Edges[index];

    /// <summary>Copies the edges, so that they outlive a reuse of the result.</summary>
    public Edge<TVertex, TWeight>[] ToArray() => Edges.ToArray();

    /// <summary>Walks the edges without allocating.</summary>
    public Sequence<Edge<TVertex, TWeight>>.Enumerator GetEnumerator() => Edges.GetEnumerator();

    /// <summary>Lists the edges, or says why there is no answer. It never throws.</summary>
    public override string ToString() => IsComplete ? Describe.Safely(() => Summary) : base.ToString();

    IEnumerator<Edge<TVertex, TWeight>> IEnumerable<Edge<TVertex, TWeight>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
