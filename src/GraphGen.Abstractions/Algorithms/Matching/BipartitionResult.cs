using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Two sides such that every edge joins one to the other, or the odd cycle that rules them out.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class BipartitionResult<TVertex> : GraphResult
{
    private readonly VertexItems<TVertex> cycle = new();

    internal BipartitionResult()
    {
    }

    /// <summary>Whether the graph has two such sides.</summary>
    public bool IsBipartite => Ready(Sides).OddCycle.Count == 0;

    /// <summary>The vertices of a cycle of odd length, each once and in order, direction ignored; empty if there is none.</summary>
    public Sequence<TVertex> OddCycle => cycle.Over(this, Ready(Vertices), Sides.OddCycle.Items, 0, Sides.OddCycle.Count);

    internal TwoColouring Sides { get; } = new();

    internal VertexMap<TVertex> Vertices { get; set; } = null!;

    private protected override string Summary => IsBipartite
        ? $"{Describe.Vertices(Side(isLeft: true).Count())} on the left, {Describe.Value(Side(isLeft: false).Count())} on the right"
        : $"none, because of the odd cycle {Describe.Brief(OddCycle, " -> ")} -> {Describe.Brief(OddCycle[0])}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(IsBipartite), IsBipartite },
        { "Left", IsBipartite ? ToPart([.. Side(isLeft: true)]) : null },
        { "Right", IsBipartite ? ToPart([.. Side(isLeft: false)]) : null },
        { nameof(OddCycle), OddCycle },
    };

    /// <summary>Whether a vertex is on the same side as the first vertex of its component.</summary>
    /// <exception cref="CycleException">The graph is not bipartite.</exception>
    public bool IsOnLeft(TVertex vertex)
    {
        if (!IsBipartite)
        {
            throw new CycleException(
                $"The graph has no two sides, because of the odd cycle {Describe.Cycle(OddCycle)}. Check IsBipartite first.");
        }

        return Sides.IsOnLeft(Vertices.IndexOf(vertex));
    }

    private IEnumerable<int> Side(bool isLeft) => Enumerable.Range(0, Sides.VertexCount).Where(index => Sides.IsOnLeft(index) == isLeft);

    private Part ToPart(int[] indices) => Part.List(indices.Length, place => Vertices.VertexAt(indices[place]));
}
