using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Minimum-cost flows of any graph. An undirected edge carries flow either way.</summary>
public static class MinimumCostFlowQueries
{
    private const GraphTraits Needs = GraphTraits.Numbers | GraphTraits.Vertices;

    /// <summary>
    /// Meets every demand (a negative supply) as cheaply as possible, with the weights as costs for each unit.
    /// The total has the weights' type. Where that is known to be a narrow integer, another overload gives a <see cref="long"/>.
    /// </summary>
    /// <exception cref="ArgumentException">A capacity is negative, or the supplies do not sum to zero.</exception>
    /// <exception cref="OverflowException">The total cost does not fit its type.</exception>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostFlowResult<TVertex, TWeight, TWeight> MinimumCostFlow<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        Func<Edge<TVertex, TWeight>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token = default,
        MinimumCostFlowResult<TVertex, TWeight, TWeight>? reuse = null) => Run(graph, capacityOf, supplyOf, token, reuse);

    /// <summary>Meets every demand (a negative supply) as cheaply as possible, with the weights as costs for each unit.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostFlowResult<TVertex, int, long> MinimumCostFlow<TVertex, TDistance>(
        this IGraph<TVertex, int, TDistance> graph,
        Func<Edge<TVertex, int>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token = default,
        MinimumCostFlowResult<TVertex, int, long>? reuse = null) => Run(graph, capacityOf, supplyOf, token, reuse);

    /// <summary>Meets every demand (a negative supply) as cheaply as possible, with the weights as costs for each unit.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostFlowResult<TVertex, uint, long> MinimumCostFlow<TVertex, TDistance>(
        this IGraph<TVertex, uint, TDistance> graph,
        Func<Edge<TVertex, uint>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token = default,
        MinimumCostFlowResult<TVertex, uint, long>? reuse = null) => Run(graph, capacityOf, supplyOf, token, reuse);

    /// <summary>Meets every demand (a negative supply) as cheaply as possible, with the weights as costs for each unit.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostFlowResult<TVertex, short, long> MinimumCostFlow<TVertex, TDistance>(
        this IGraph<TVertex, short, TDistance> graph,
        Func<Edge<TVertex, short>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token = default,
        MinimumCostFlowResult<TVertex, short, long>? reuse = null) => Run(graph, capacityOf, supplyOf, token, reuse);

    /// <summary>Meets every demand (a negative supply) as cheaply as possible, with the weights as costs for each unit.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostFlowResult<TVertex, ushort, long> MinimumCostFlow<TVertex, TDistance>(
        this IGraph<TVertex, ushort, TDistance> graph,
        Func<Edge<TVertex, ushort>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token = default,
        MinimumCostFlowResult<TVertex, ushort, long>? reuse = null) => Run(graph, capacityOf, supplyOf, token, reuse);

    /// <summary>Meets every demand (a negative supply) as cheaply as possible, with the weights as costs for each unit.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostFlowResult<TVertex, sbyte, long> MinimumCostFlow<TVertex, TDistance>(
        this IGraph<TVertex, sbyte, TDistance> graph,
        Func<Edge<TVertex, sbyte>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token = default,
        MinimumCostFlowResult<TVertex, sbyte, long>? reuse = null) => Run(graph, capacityOf, supplyOf, token, reuse);

    /// <summary>Meets every demand (a negative supply) as cheaply as possible, with the weights as costs for each unit.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostFlowResult<TVertex, byte, long> MinimumCostFlow<TVertex, TDistance>(
        this IGraph<TVertex, byte, TDistance> graph,
        Func<Edge<TVertex, byte>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token = default,
        MinimumCostFlowResult<TVertex, byte, long>? reuse = null) => Run(graph, capacityOf, supplyOf, token, reuse);

    private static MinimumCostFlowResult<TVertex, TWeight, TTotal> Run<TVertex, TWeight, TDistance, TTotal>(
        IGraph<TVertex, TWeight, TDistance> graph,
        Func<Edge<TVertex, TWeight>, long> capacityOf,
        Func<TVertex, long> supplyOf,
        CancellationToken token,
        MinimumCostFlowResult<TVertex, TWeight, TTotal>? reuse)
    {
        var view = Query.Of(graph, Needs, call: nameof(MinimumCostFlow));
        if (capacityOf is null || supplyOf is null)
        {
            throw Errors.Null(capacityOf is null ? nameof(capacityOf) : nameof(supplyOf));
        }

        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        result.Answer.Flows.Read(view, view.AllVertices(call), call.Workspace);
        var problem = call.Workspace.Get<CostProblem<TWeight>>();
        problem.Read(result.Answer.Flows.Table, capacityOf, supplyOf, token);
        result.Answer.Find(problem, call.Workspace, token);
        return call.Complete(result);
    }
}
