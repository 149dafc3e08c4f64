using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The strong components of a graph, numbered so that no edge runs to a lower one.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
public sealed class StrongComponents<TVertex> : GraphResult
{
    internal StrongComponents() => Groups = new(this);

    /// <summary>The number of components.</summary>
    public int Count => Ready(Groups).Count;

    /// <summary>The edges between components: each pair of component numbers once, sorted.</summary>
    public Sequence<(int Source, int Target)> Condensation => Ready(Crossings).Between(Groups.Labels).AsSequence(this);

    internal VertexGroups<TVertex> Groups { get; }

    internal CrossingEdges Crossings { get; } = new();

    /// <summary>The number of a vertex's component.</summary>
    /// <exception cref="ArgumentException">The vertex is not in the graph.</exception>
    public int ComponentOf(TVertex vertex) => Ready(Groups).GroupOf(vertex);

    /// <summary>The vertices of a component, in index order.</summary>
    public Sequence<TVertex> Members(int component) => Ready(Groups).Members(component);
}
