using GraphGen.Runtime;

namespace GraphGen;

/// <summary>An order in which every edge runs forward, or the cycle that rules one out.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class TopologicalOrder<TVertex> : GraphResult
{
    private readonly VertexItems<TVertex> order = new();
    private readonly VertexItems<TVertex> cycle = new();

    internal TopologicalOrder() => Sort = new(this);

    /// <summary>Whether the graph has no cycle.</summary>
    public bool IsAcyclic => Ready(Sort).Cycle.Count == 0;

    /// <summary>Every vertex, each before those that its edges lead to.</summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    public Sequence<TVertex> Order => order.Over(this, Acyclic.Vertices, Sort.Order, 0, Sort.Vertices.Count);

    /// <summary>
    /// Batches that can run side by side: a vertex is in the first level after all its predecessors. Each is in index order.
    /// </summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    public Sequence<Sequence<TVertex>> Levels => new(this, Acyclic.Levels, 0, Sort.Levels.Count);

    /// <summary>The vertices of one cycle, each once, in edge order; empty if there is none.</summary>
    public Sequence<TVertex> Cycle => cycle.Over(this, Ready(Sort).Vertices, Sort.Cycle.Items, 0, Sort.Cycle.Count);

    internal LevelSort<TVertex> Sort { get; }

    private protected override string Summary => IsAcyclic
        ? $"[{Describe.Brief(Order, ", ")}] in {Describe.Count(Levels.Count, "level")}"
        : $"none, because of the cycle {Describe.Brief(Cycle, " -> ")} -> {Describe.Brief(Cycle[0])}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(IsAcyclic), IsAcyclic },
        { nameof(Order), IsAcyclic ? Part.Of(Order) : null },
        { nameof(Levels), IsAcyclic ? Part.Of(Levels) : null },
        { nameof(Cycle), Cycle },
    };

    private LevelSort<TVertex> Acyclic => IsAcyclic
        ? Sort
        : throw new CycleException(
            $"The graph has no topological order, because of the cycle {Describe.Cycle(Cycle)}. Check IsAcyclic first.");
}
