using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>How long work takes at the least, where an edge runs from what comes first to what waits for it.</summary>
public static class CriticalPathQueries
{
    private const GraphTraits Needs = GraphTraits.Direction | GraphTraits.Vertices;
    private const string Answer = "critical path";

    /// <summary>Finds the longest path by the weights of its edges. A negative weight lets its target start before its source.</summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    /// <exception cref="ArgumentException">A weight is infinite or NaN.</exception>
    [Query(Needs | GraphTraits.Numbers, ReadsWeights = true)]
    public static CriticalPathResult<TVertex, TDistance> CriticalPath<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CriticalPathResult<TVertex, TDistance>? reuse = null)
    {
        var view = Query.Of(graph, Needs | GraphTraits.Numbers);
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var vertices = view.AllVertices(call);
        var rows = view.Rows(vertices, call.Workspace);
        var order = ForwardOrder.Of(rows, vertices, call.Workspace, Answer);
        RefuseBadWeights(rows, vertices);
        result.Start(vertices).Durations.AsSpan(0, vertices.Count).Clear();
        result.Plan(rows, order, byWeights: true);
        return call.Complete(result);
    }

    /// <summary>Finds the chain of vertices whose durations add up to the most. The weights of the edges are ignored.</summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    /// <exception cref="ArgumentException">A duration is negative.</exception>
    [Query(Needs)]
    public static CriticalPathResult<TVertex, int> CriticalPath<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        Func<TVertex, int> durationOf,
        CriticalPathResult<TVertex, int>? reuse = null) => ByDurations(graph, durationOf, reuse);

    /// <summary>Finds the chain of vertices whose durations add up to the most. The weights of the edges are ignored.</summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    /// <exception cref="ArgumentException">A duration is negative.</exception>
    [Query(Needs)]
    public static CriticalPathResult<TVertex, long> CriticalPath<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        Func<TVertex, long> durationOf,
        CriticalPathResult<TVertex, long>? reuse = null) => ByDurations(graph, durationOf, reuse);

    /// <summary>Finds the chain of vertices whose durations add up to the most. The weights of the edges are ignored.</summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    /// <exception cref="ArgumentException">A duration is negative, infinite or NaN.</exception>
    [Query(Needs)]
    public static CriticalPathResult<TVertex, double> CriticalPath<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        Func<TVertex, double> durationOf,
        CriticalPathResult<TVertex, double>? reuse = null) => ByDurations(graph, durationOf, reuse);

    /// <summary>Finds the chain of vertices whose durations add up to the most. The weights of the edges are ignored.</summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    /// <exception cref="ArgumentException">A duration is negative.</exception>
    [Query(Needs)]
    public static CriticalPathResult<TVertex, decimal> CriticalPath<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        Func<TVertex, decimal> durationOf,
        CriticalPathResult<TVertex, decimal>? reuse = null) => ByDurations(graph, durationOf, reuse);

    /// <summary>Finds the chain of vertices whose durations add up to the most. The weights of the edges are ignored.</summary>
    /// <exception cref="CycleException">The graph has a cycle.</exception>
    /// <exception cref="ArgumentException">A duration is negative.</exception>
    [Query(Needs)]
    public static CriticalPathResult<TVertex, TimeSpan> CriticalPath<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph,
        Func<TVertex, TimeSpan> durationOf,
        CriticalPathResult<TVertex, TimeSpan>? reuse = null) => ByDurations(graph, durationOf, reuse);

    private static CriticalPathResult<TVertex, TTime> ByDurations<TVertex, TWeight, TDistance, TTime>(
        IGraph<TVertex, TWeight, TDistance> graph, Func<TVertex, TTime> durationOf, CriticalPathResult<TVertex, TTime>? reuse)
    {
        var view = Query.Of(graph, Needs, call: nameof(CriticalPath));
        _ = durationOf ?? throw new ArgumentNullException(nameof(durationOf));
        var result = reuse ?? new();
        using var call = new CallScope(result, reuse is not null);
        var vertices = view.AllVertices(call);
        var rows = view.Rows(vertices, call.Workspace);
        var order = ForwardOrder.Of(rows, vertices, call.Workspace, Answer);
        var durations = result.Start(vertices).Durations;
        for (var index = 0; index < rows.VertexCount; index++)
        {
            var vertex = vertices.VertexAt(index);
            var duration = durations[index] = durationOf(vertex);
            if (!Times<TTime>.IsNumber(duration) || Times<TTime>.Less(duration, default!))
            {
                var fact = $"The duration of vertex {Describe.Value(vertex)} is {Describe.Value(duration)}";
                throw new ArgumentException($"{fact}, but it must be a finite number that is not negative.", nameof(durationOf));
            }
        }

        result.Plan(rows, order, byWeights: false);
        return call.Complete(result);
    }

    private static void RefuseBadWeights<TVertex, TWeight>(Rows<TWeight> rows, VertexMap<TVertex> vertices)
    {
        for (var arc = 0; Arithmetic<TWeight>.IsFloat && arc < rows.ArcCount; arc++)
        {
            if (!Times<TWeight>.IsNumber(rows.Weights[arc]))
            {
                var edge = rows.EdgeAt(rows.SourceOf(arc), arc).Between(vertices);
                throw new ArgumentException($"The edge {edge} has a weight that is not a finite number, so no path is the longest.");
            }
        }
    }
}
