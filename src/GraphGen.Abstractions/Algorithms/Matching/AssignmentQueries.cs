using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Cheapest assignments in any bipartite graph. Direction is ignored.</summary>
public static class AssignmentQueries
{
    private const GraphTraits Needs = GraphTraits.Numbers | GraphTraits.Vertices;

    /// <summary>
    /// Pairs off as many vertices as possible, and of all ways to do that takes the lightest.
    /// The total has the weights' type. Where that is known to be a narrow integer, another overload gives a <see cref="long"/>.
    /// </summary>
    /// <exception cref="CycleException">The graph has a cycle of odd length.</exception>
    /// <exception cref="OverflowException">The total weight does not fit its type.</exception>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostAssignmentResult<TVertex, TWeight, TWeight> MinimumCostAssignment<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        CancellationToken token = default,
        MinimumCostAssignmentResult<TVertex, TWeight, TWeight>? reuse = null) => Run(graph, token, reuse);

    /// <summary>Pairs off as many vertices as possible, and of all ways to do that takes the lightest.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostAssignmentResult<TVertex, int, long> MinimumCostAssignment<TVertex, TDistance>(
        this IGraph<TVertex, int, TDistance> graph,
        CancellationToken token = default,
        MinimumCostAssignmentResult<TVertex, int, long>? reuse = null) => Run(graph, token, reuse);

    /// <summary>Pairs off as many vertices as possible, and of all ways to do that takes the lightest.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostAssignmentResult<TVertex, uint, long> MinimumCostAssignment<TVertex, TDistance>(
        this IGraph<TVertex, uint, TDistance> graph,
        CancellationToken token = default,
        MinimumCostAssignmentResult<TVertex, uint, long>? reuse = null) => Run(graph, token, reuse);

    /// <summary>Pairs off as many vertices as possible, and of all ways to do that takes the lightest.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostAssignmentResult<TVertex, short, long> MinimumCostAssignment<TVertex, TDistance>(
        this IGraph<TVertex, short, TDistance> graph,
        CancellationToken token = default,
        MinimumCostAssignmentResult<TVertex, short, long>? reuse = null) => Run(graph, token, reuse);

    /// <summary>Pairs off as many vertices as possible, and of all ways to do that takes the lightest.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostAssignmentResult<TVertex, ushort, long> MinimumCostAssignment<TVertex, TDistance>(
        this IGraph<TVertex, ushort, TDistance> graph,
        CancellationToken token = default,
        MinimumCostAssignmentResult<TVertex, ushort, long>? reuse = null) => Run(graph, token, reuse);

    /// <summary>Pairs off as many vertices as possible, and of all ways to do that takes the lightest.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostAssignmentResult<TVertex, sbyte, long> MinimumCostAssignment<TVertex, TDistance>(
        this IGraph<TVertex, sbyte, TDistance> graph,
        CancellationToken token = default,
        MinimumCostAssignmentResult<TVertex, sbyte, long>? reuse = null) => Run(graph, token, reuse);

    /// <summary>Pairs off as many vertices as possible, and of all ways to do that takes the lightest.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MinimumCostAssignmentResult<TVertex, byte, long> MinimumCostAssignment<TVertex, TDistance>(
        this IGraph<TVertex, byte, TDistance> graph,
        CancellationToken token = default,
        MinimumCostAssignmentResult<TVertex, byte, long>? reuse = null) => Run(graph, token, reuse);

    private static MinimumCostAssignmentResult<TVertex, TWeight, TTotal> Run<TVertex, TWeight, TDistance, TTotal>(
        IGraph<TVertex, TWeight, TDistance> graph,
        CancellationToken token,
        MinimumCostAssignmentResult<TVertex, TWeight, TTotal>? reuse)
    {
        var view = Query.Of(graph, Needs, call: nameof(MinimumCostAssignment));
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        result.Total = Assignment.Find<TVertex, TWeight, TDistance, TTotal>(view, result.Pairs, call, token);
        return call.Complete(result);
    }
}
