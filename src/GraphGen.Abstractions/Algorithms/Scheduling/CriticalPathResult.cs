using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The longest path of an acyclic graph, and when each vertex can start if any number may run side by side.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TTime">The type of a duration, or the graph's distance type.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class CriticalPathResult<TVertex, TTime> : GraphResult
{
    private readonly Timetable<TTime> table = new();
    private readonly VertexItems<TVertex> path = new();
    private VertexMap<TVertex> vertices = null!;

    internal CriticalPathResult()
    {
    }

    /// <summary>The length of the longest path: the least time in which all can finish. It is zero for an empty graph.</summary>
    public TTime Length => Ready(table).Length;

    /// <summary>The vertices of one longest path, in order.</summary>
    public Sequence<TVertex> Vertices => path.Over(this, Ready(vertices), table.Path.Items, 0, table.Path.Count);

    private protected override string Summary =>
        Vertices.Count == 0 ? "no vertices" : $"{Describe.Brief(Vertices, " -> ")}, length {Describe.Brief(Length)}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(Length), Length },
        { nameof(Vertices), Vertices },
        { "Schedule", Part.List(vertices.Count, TimesAt) },
    };

    /// <summary>The earliest time, counted from zero, at which a vertex can start.</summary>
    /// <exception cref="ArgumentException">The vertex is not in the graph.</exception>
    public TTime EarliestStart(TVertex vertex) => Ready(table).Starts[vertices.IndexOf(vertex)];

    /// <summary>How much later a vertex can start without delaying the whole. It is exactly zero on the critical path.</summary>
    /// <exception cref="ArgumentException">The vertex is not in the graph.</exception>
    public TTime Slack(TVertex vertex) => Ready(table).Slacks[vertices.IndexOf(vertex)];

    internal Timetable<TTime> Start(VertexMap<TVertex> map)
    {
        vertices = map;
        return table.Reset(map.Count);
    }

    internal void Plan<TWeight>(Rows<TWeight> rows, ReadOnlySpan<int> order, bool byWeights)
    {
        if (table.TryPlan(rows, order, byWeights, out var late))
        {
            return;
        }

        var vertex = vertices.VertexAt(late);
        throw byWeights
            ? Errors.DistanceTooLarge<TVertex, TTime>(vertex)
            : new OverflowException($"The time at which vertex {Describe.Value(vertex)} finishes is too large for {typeof(TTime).Name}. "
                + "Return a wider type from durationOf, or use a larger unit.");
    }

    private NamedParts TimesAt(int index) => new()
    {
        { "Vertex", Ready(vertices).VertexAt(index) },
        { nameof(EarliestStart), table.Starts[index] },
        { nameof(Slack), table.Slacks[index] },
    };
}
