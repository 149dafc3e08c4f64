using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The strong components of a graph, numbered so that no edge runs to a lower one.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class StrongComponents<TVertex> : GraphResult
{
    internal StrongComponents() => Partition = new(this);

    /// <summary>The number of components.</summary>
    public int Count => Ready(Partition).Count;

    /// <summary>The edges between components: each pair of component numbers once, sorted.</summary>
    public Sequence<(int Source, int Target)> Condensation => Ready(Crossings).Between(Partition.Labels).AsSequence(this);

    /// <summary>The members of every component, by its number.</summary>
    public Sequence<Sequence<TVertex>> Groups => new(this, Ready(Partition), 0, Partition.Count);

    internal VertexGroups<TVertex> Partition { get; }

    internal CrossingEdges Crossings { get; } = new();

    private protected override string Summary =>
        $"{Describe.Vertices(Partition.Vertices.Count)} in {Describe.Count(Count, "component")}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(Count), Count },
        { nameof(Condensation), Condensation },
        { nameof(Groups), Groups },
        { nameof(IsCyclic), Crossings.KnowsSelfLoops ? Part.List(Count, IsCyclic) : null },
    };

    /// <summary>The number of a vertex's component.</summary>
    /// <exception cref="ArgumentException">The vertex is not in the graph.</exception>
    public int ComponentOf(TVertex vertex) => Ready(Partition).GroupOf(vertex);

    /// <summary>The vertices of a component, in index order.</summary>
    public Sequence<TVertex> Members(int component) => Ready(Partition).Members(component);

    /// <summary>Whether a component holds a cycle: it has several vertices, or one with an edge to itself.</summary>
    public bool IsCyclic(int component) =>
        Members(component).Count > 1 || Crossings.HasSelfLoop(Partition.FirstIndexIn(component));
}
