using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The connected components of a graph, with direction ignored, numbered by their lowest vertex index.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class Components<TVertex> : GraphResult
{
    internal Components() => Partition = new(this);

    /// <summary>The number of components.</summary>
    public int Count => Ready(Partition).Count;

    /// <summary>The members of every component, by its number.</summary>
    public Sequence<Sequence<TVertex>> Groups => new(this, Ready(Partition), 0, Partition.Count);

    internal VertexGroups<TVertex> Partition { get; }

    private protected override string Summary =>
        $"{Describe.Vertices(Partition.Vertices.Count)} in {Describe.Count(Count, "component")}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(Count), Count },
        { nameof(Groups), Groups },
    };

    /// <summary>The number of a vertex's component.</summary>
    /// <exception cref="ArgumentException">The vertex is not in the graph.</exception>
    public int ComponentOf(TVertex vertex) => Ready(Partition).GroupOf(vertex);

    /// <summary>The vertices of a component, in index order.</summary>
    public Sequence<TVertex> Members(int component) => Ready(Partition).Members(component);
}
