namespace GraphGen;

/// <summary>
/// The <c>Builder</c> of any stored graph, or a mutable graph itself: for code that fills graphs of classes it does not know.
/// </summary>
/// <typeparam name="TGraph">The graph class.</typeparam>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight; <see cref="int"/> in an unweighted graph.</typeparam>
public interface IGraphBuilder<out TGraph, TVertex, TWeight>
{
    /// <summary>Whether an edge runs one way only.</summary>
    bool IsDirected { get; }

    /// <summary>Whether the graph keeps weights. If not, <see cref="AddEdge"/> ignores its weight.</summary>
    bool IsWeighted { get; }

    /// <summary>Whether each vertex is an <see cref="int"/> that is its own index, so that adding one adds all below it.</summary>
    bool IsDense { get; }

    /// <summary>Adds a vertex, unless it is there already.</summary>
    void AddVertex(TVertex vertex);

    /// <summary>Adds an edge, and its ends if they are new.</summary>
    /// <returns>The edge's id: 0, 1, 2 and so on.</returns>
    int AddEdge(TVertex source, TVertex target, TWeight weight);

    /// <summary>Makes an immutable graph of what has been added so far. A mutable graph returns itself.</summary>
    TGraph Build();
}
