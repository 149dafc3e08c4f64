namespace GraphGen.Runtime;

/// <summary>Builds the exceptions, so that no message is formatted inside a loop's own code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Errors
{
    public static Exception NegativeEdge<TVertex, TWeight>(TVertex source, TVertex target, TWeight weight) => new NegativeEdgeException(
        $"The edge {Describe.Edge(source, target, weight)} is negative: it makes a path better, which Dijkstra, A* and all that is built "
        + "on them cannot handle. Use BellmanFord for shortest paths with such edges.");

    public static Exception NaNWeight<TVertex>(TVertex source, TVertex target) =>
        new ArgumentException($"The edge {Describe.Edge(source, target, double.NaN)} has a weight that is not a number.");

    public static Exception NaNEstimate<TVertex>(TVertex from, TVertex to) =>
        new ArgumentException($"Estimate({Describe.Value(from)}, {Describe.Value(to)}) returned NaN.");

    public static Exception TargetOutOfRange<TVertex>(TVertex source, TVertex target, int index, int vertexCount) => new ArgumentException(
        $"{OutEdges(source)} leads to {Describe.Value(target)}, which is not in the graph: "
        + $"its index is {Describe.Value(index)}, and VertexCount is {vertexCount}.");

    public static Exception NullRow<TVertex>(TVertex source) =>
        new InvalidOperationException($"{OutEdges(source)} returned null. Return an empty collection for a vertex without edges.");

    public static Exception NullEdge<TVertex>(TVertex source) =>
        new InvalidOperationException($"{OutEdges(source)} lists an edge that is null.");

    public static Exception CountBeyondBuffer<TVertex>(TVertex source, int count, int maxOutDegree) => new InvalidOperationException(
        $"{OutEdges(source)} returned the count {Describe.Value(count)}, but its buffer holds 0 to {maxOutDegree} edges (MaxOutDegree).");

    public static Exception ElementChanged<TVertex, TWeight>(Edge<TVertex, TWeight> edge, Exception? cause = null)
    {
        var message = $"{OutEdges(edge.Source)} does not have the edge {edge} at position {Describe.Value(edge.Id)}. "
            + "Either the graph has changed since the search, so search again; or the edge is another graph's; "
            + "or a visitor's WeightOf replaced its weight, so pass ignoreWeight: true.";
        return new InvalidOperationException(message, cause);
    }

    public static Exception Null(string parameter) => new ArgumentNullException(parameter);

    /// <summary>For the members of a graph class that has a compile-time error, should that error be suppressed.</summary>
    public static Exception FaultyGraph() =>
        new InvalidOperationException("GraphGen could not generate this graph class. See the GG errors of its build.");

    /// <summary>Passes on a count that a member of the user's returned, unless it is negative.</summary>
    internal static int CheckCount(int count, string member) =>
        count >= 0 ? count : throw new InvalidOperationException($"{member} is {Describe.Value(count)}, but it cannot be negative.");

    internal static Exception DistanceTooLarge<TVertex, TDistance>(TVertex vertex) => Overflow<TVertex, TDistance>(vertex, "too large");

    internal static Exception DistanceTooSmall<TVertex, TDistance>(TVertex vertex) =>
        Overflow<TVertex, TDistance>(vertex, "too far below zero");

    internal static Exception TotalTooLarge<TTotal>() =>
        new OverflowException($"The total weight of the spanning forest does not fit {typeof(TTotal).Name}.");

    internal static Exception NegativeCycle<TVertex, TWeight>(Sequence<Edge<TVertex, TWeight>> cycle)
    {
        var spelled = Describe.Cycle(cycle.Select(edge => edge.Source).ToList());
        return new NegativeCycleException(
            $"There are no shortest paths, because of the negative cycle {spelled}. Check HasNegativeCycle first.");
    }

    internal static Exception NoPath<TVertex>(TVertex source, TVertex target) =>
        new InvalidOperationException($"No path leads from {Describe.Value(source)} to {Describe.Value(target)}. Check IsReachable first.");

    internal static Exception Unreached<TVertex>(TVertex vertex) =>
        new InvalidOperationException($"The search did not reach vertex {Describe.Value(vertex)}. Check IsReached first.");

    internal static Exception Unfinished<TVertex>(TVertex vertex) =>
        new InvalidOperationException($"The search did not finish vertex {Describe.Value(vertex)}. Check ColorOf first.");

    internal static Exception UnknownVertex<TVertex>(TVertex vertex, string parameter, string why) => vertex is null
        ? new ArgumentNullException(parameter, "A vertex cannot be null.")
        : new ArgumentException($"Vertex {Describe.Value(vertex)} is not in the graph{why}.", parameter);

    internal static Exception OutOfRange(string parameter, int value, int count) =>
        new ArgumentOutOfRangeException(parameter, $"{Describe.Value(value)} is out of range: there are {count}, numbered from 0.");

    internal static Exception StaleSequence() => new InvalidOperationException(
        "This sequence belongs to a result that has since been passed as 'reuse'. Call ToArray() before that to keep it.");

    internal static Exception EditedDuringCall() =>
        new InvalidOperationException("The graph was edited while an algorithm ran on it. Collect the edits, and make them afterwards.");

    internal static Exception VertexChanged() =>
        new InvalidOperationException("Two vertices have become equal since they were added. A vertex must not change once it is a key.");

    private static string OutEdges<TVertex>(TVertex vertex) => $"OutEdges({Describe.Value(vertex)})";

    private static OverflowException Overflow<TVertex, TDistance>(TVertex vertex, string how) =>
        new($"The distance of vertex {Describe.Value(vertex)} is {how} for {typeof(TDistance).Name}. {Widen<TDistance>()}");

    private static string Widen<TDistance>() => Type.GetTypeCode(typeof(TDistance)) switch
    {
        TypeCode.Double or TypeCode.Decimal or TypeCode.Object => "There is no wider Distance type, so scale the weights down.",
        TypeCode.Single => "Set a wider Distance = typeof(double) in [GraphAlgorithms].",
        TypeCode.Int64 or TypeCode.UInt64 => "Set a wider Distance = typeof(decimal) in [GraphAlgorithms].",
        _ => "Set a wider Distance = typeof(long) in [GraphAlgorithms].",
    };
}
