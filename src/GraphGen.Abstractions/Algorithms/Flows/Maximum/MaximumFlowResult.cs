using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>As much flow as can go from a source to a sink, and the bottleneck that allows no more.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a capacity.</typeparam>
/// <typeparam name="TTotal">The type of an amount of flow: 64 bits wide for integer capacities, else the type of a capacity.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class MaximumFlowResult<TVertex, TWeight, TTotal> : GraphResult
{
    internal MaximumFlowResult()
    {
    }

    /// <summary>How much flows from the source to the sink.</summary>
    public TTotal Value => Ready(Answer).Value;

    /// <summary>
    /// Every edge from the source's side to the sink's. All are full, and their capacities add up to <see cref="Value"/>.
    /// Of the minimum cuts it is the one nearest to the source.
    /// </summary>
    public Sequence<Edge<TVertex, TWeight>> MinimumCut => Ready(Answer).Cut.AsSequence(this);

    internal FlowAndCut<TVertex, TWeight, TTotal> Answer { get; } = new();

    private protected override string Summary => $"value {Describe.Brief(Value)}, a cut of {Describe.Count(MinimumCut.Count, "edge")}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(Value), Value },
        { nameof(MinimumCut), MinimumCut },
        { "SourceSide", Answer.SourceSideToPart() },
        { "Flows", Answer.Flows.ToPart() },
    };

    /// <summary>How much flows from an edge's source to its target. It is negative if an undirected edge is used the other way.</summary>
    /// <exception cref="ArgumentException">The graph had no edge with these ends and this id.</exception>
    public TTotal FlowOn(Edge<TVertex, TWeight> edge) => Ready(Answer).Flows.On(edge);

    /// <summary>Whether a vertex lies before <see cref="MinimumCut"/>, so that the source could still send more to it.</summary>
    public bool IsOnSourceSide(TVertex vertex) => Ready(Answer).IsOnSourceSide(vertex);
}
