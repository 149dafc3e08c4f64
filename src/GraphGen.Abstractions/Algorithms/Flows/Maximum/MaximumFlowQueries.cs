using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Maximum flows and minimum cuts of any graph. An undirected edge carries flow either way.</summary>
public static class MaximumFlowQueries
{
    private const GraphTraits Needs = GraphTraits.Numbers | GraphTraits.Vertices;

    /// <summary>
    /// Sends as much as possible from a source to a sink, with the weights as capacities.
    /// The total has the weights' type. Where that is known to be a narrow integer, another overload gives a <see cref="long"/>.
    /// </summary>
    /// <exception cref="ArgumentException">A capacity is negative or NaN, or the source is the sink.</exception>
    /// <exception cref="OverflowException">The value does not fit its type, or is infinite.</exception>
    [Query(Needs, ReadsWeights = true)]
    public static MaximumFlowResult<TVertex, TWeight, TWeight> MaximumFlow<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token = default,
        MaximumFlowResult<TVertex, TWeight, TWeight>? reuse = null) => Run(graph, source, sink, token, reuse);

    /// <summary>Sends as much as possible from a source to a sink, with the weights as capacities.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MaximumFlowResult<TVertex, int, long> MaximumFlow<TVertex, TDistance>(
        this IGraph<TVertex, int, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token = default,
        MaximumFlowResult<TVertex, int, long>? reuse = null) => Run(graph, source, sink, token, reuse);

    /// <summary>Sends as much as possible from a source to a sink, with the weights as capacities.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MaximumFlowResult<TVertex, uint, long> MaximumFlow<TVertex, TDistance>(
        this IGraph<TVertex, uint, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token = default,
        MaximumFlowResult<TVertex, uint, long>? reuse = null) => Run(graph, source, sink, token, reuse);

    /// <summary>Sends as much as possible from a source to a sink, with the weights as capacities.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MaximumFlowResult<TVertex, short, long> MaximumFlow<TVertex, TDistance>(
        this IGraph<TVertex, short, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token = default,
        MaximumFlowResult<TVertex, short, long>? reuse = null) => Run(graph, source, sink, token, reuse);

    /// <summary>Sends as much as possible from a source to a sink, with the weights as capacities.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MaximumFlowResult<TVertex, ushort, long> MaximumFlow<TVertex, TDistance>(
        this IGraph<TVertex, ushort, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token = default,
        MaximumFlowResult<TVertex, ushort, long>? reuse = null) => Run(graph, source, sink, token, reuse);

    /// <summary>Sends as much as possible from a source to a sink, with the weights as capacities.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MaximumFlowResult<TVertex, sbyte, long> MaximumFlow<TVertex, TDistance>(
        this IGraph<TVertex, sbyte, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token = default,
        MaximumFlowResult<TVertex, sbyte, long>? reuse = null) => Run(graph, source, sink, token, reuse);

    /// <summary>Sends as much as possible from a source to a sink, with the weights as capacities.</summary>
    [Query(Needs, ReadsWeights = true)]
    public static MaximumFlowResult<TVertex, byte, long> MaximumFlow<TVertex, TDistance>(
        this IGraph<TVertex, byte, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token = default,
        MaximumFlowResult<TVertex, byte, long>? reuse = null) => Run(graph, source, sink, token, reuse);

    private static MaximumFlowResult<TVertex, TWeight, TTotal> Run<TVertex, TWeight, TDistance, TTotal>(
        IGraph<TVertex, TWeight, TDistance> graph,
        TVertex source,
        TVertex sink,
        CancellationToken token,
        MaximumFlowResult<TVertex, TWeight, TTotal>? reuse)
    {
        var view = Query.Of(graph, Needs, call: nameof(MaximumFlow));
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null, token);
        var vertices = view.AllVertices(call);
        var (from, to) = (vertices.IndexOf(source, nameof(source)), vertices.IndexOf(sink, nameof(sink)));
        if (from == to)
        {
            throw new ArgumentException($"The source and the sink are the same vertex, {Describe.Value(sink)}.", nameof(sink));
        }

        result.Answer.Flows.Read(view, vertices, call.Workspace);
        result.Answer.Find(from, to, call.Workspace, token);
        return call.Complete(result);
    }
}
