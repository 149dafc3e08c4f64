using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The connected components of a graph, with direction ignored, numbered by their lowest vertex index.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
public sealed class Components<TVertex> : GraphResult
{
    internal Components() => Groups = new(this);

    /// <summary>The number of components.</summary>
    public int Count => Ready(Groups).Count;

    internal VertexGroups<TVertex> Groups { get; }

    /// <summary>The number of a vertex's component.</summary>
    /// <exception cref="ArgumentException">The vertex is not in the graph.</exception>
    public int ComponentOf(TVertex vertex) => Ready(Groups).GroupOf(vertex);

    /// <summary>The vertices of a component, in index order.</summary>
    public Sequence<TVertex> Members(int component) => Ready(Groups).Members(component);
}
