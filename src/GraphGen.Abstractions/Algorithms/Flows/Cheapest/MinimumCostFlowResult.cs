using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The cheapest flow that meets every supply and demand, if any does.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a cost.</typeparam>
/// <typeparam name="TTotal">The type of the total: 64 bits wide for integer costs, else the type of a cost.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class MinimumCostFlowResult<TVertex, TWeight, TTotal> : GraphResult
{
    internal MinimumCostFlowResult()
    {
    }

    /// <summary>Whether the capacities let every demand be met.</summary>
    public bool IsFeasible => Ready(Answer).IsFeasible;

    /// <summary>The sum over all edges of the cost times the amount that flows.</summary>
    /// <exception cref="InvalidOperationException">There is no such flow.</exception>
    public TTotal TotalCost => Feasible.TotalCost;

    internal CheapestFlow<TVertex, TWeight, TTotal> Answer { get; } = new();

    private protected override string Summary => IsFeasible ? $"total cost {Describe.Brief(TotalCost)}" : "not feasible";

    private protected override Part Parts => new NamedParts
    {
        { nameof(IsFeasible), IsFeasible },
        { nameof(TotalCost), IsFeasible ? Part.Of(TotalCost) : null },
        { "Flows", IsFeasible ? Answer.Flows.ToPart() : null },
    };

    private CheapestFlow<TVertex, TWeight, TTotal> Feasible => IsFeasible
        ? Answer
        : throw new InvalidOperationException("No flow meets every demand within the capacities. Check IsFeasible first.");

    /// <summary>How much flows from an edge's source to its target. It is negative if an undirected edge is used the other way.</summary>
    /// <exception cref="ArgumentException">The graph had no edge with these ends and this id.</exception>
    /// <exception cref="InvalidOperationException">There is no such flow.</exception>
    public long FlowOn(Edge<TVertex, TWeight> edge) => Feasible.Flows.On(edge);
}
