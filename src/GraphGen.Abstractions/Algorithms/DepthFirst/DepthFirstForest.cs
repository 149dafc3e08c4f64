using System.Runtime.CompilerServices;
using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The trees of a depth-first search, with the times at which it entered and left each vertex.</summary>
/// <remarks>A vertex that is not in the graph gives <see cref="ArgumentException"/>.</remarks>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class DepthFirstForest<TVertex> : GraphResult
{
    private readonly VertexItems<TVertex> preOrder = new();
    private readonly VertexItems<TVertex> postOrder = new();

    internal DepthFirstForest()
    {
    }

    /// <summary>Whether a visitor ended the search early.</summary>
    public bool WasStopped => Ready(Search).WasStopped;

    /// <summary>The vertices in order of discovery.</summary>
    public Sequence<TVertex> PreOrder => preOrder.Over(this, Ready(Search).Vertices, Search.PreOrder, 0, Search.DiscoveredCount);

    /// <summary>The vertices in order of finishing.</summary>
    public Sequence<TVertex> PostOrder => postOrder.Over(this, Ready(Search).Vertices, Search.PostOrder, 0, Search.FinishedCount);

    internal TimedSearch<TVertex> Search { get; } = new();

    private protected override string Summary => $"{Describe.Vertices(PreOrder.Count)} reached{Describe.IfStopped(WasStopped)}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(WasStopped), WasStopped },
        { nameof(PreOrder), PreOrder },
        { nameof(PostOrder), PostOrder },
        { "Visits", Part.List(PreOrder, VisitOf) },
    };

    /// <summary>Whether the search discovered a vertex.</summary>
    public bool IsReached(TVertex vertex) => TimesOf(vertex).Discovery > 0;

    /// <summary>When the search entered a vertex. Discovery and finish share one clock, which starts at 1.</summary>
    /// <exception cref="InvalidOperationException">The vertex was not reached.</exception>
    [MethodImpl(Jit.Inline)]
    public int DiscoveryTime(TVertex vertex) => TimesOf(vertex).Discovery is > 0 and var time ? time : throw Errors.Unreached(vertex);

    /// <summary>When the search left a vertex.</summary>
    /// <exception cref="InvalidOperationException">The vertex was not reached, or the search was stopped before leaving it.</exception>
    [MethodImpl(Jit.Inline)]
    public int FinishTime(TVertex vertex) => TimesOf(vertex).Finish is > 0 and var time ? time : throw Errors.Unfinished(vertex);

    /// <summary>A vertex's parent in its tree. For a root or an unreached vertex, the vertex itself.</summary>
    public TVertex PredecessorOf(TVertex vertex) =>
        TimesOf(vertex) is { Discovery: > 0 } times ? Search.Vertices.VertexAt(times.Parent) : vertex;

    /// <summary>How far the search got with a vertex.</summary>
    public VertexColor ColorOf(TVertex vertex) => TimesOf(vertex) switch
    {
        { Finish: > 0 } => VertexColor.Black,
        { Discovery: > 0 } => VertexColor.Gray,
        _ => VertexColor.White,
    };

    [MethodImpl(Jit.Inline)]
    private VertexTimes TimesOf(TVertex vertex) =>
        Ready(Search).Vertices.Find(vertex) is >= 0 and var index && Search.Discovered[index] ? Search.Times[index] : default;

    private NamedParts VisitOf(TVertex vertex) => new()
    {
        { "Vertex", vertex },
        { "Predecessor", PredecessorOf(vertex) },
        { nameof(DiscoveryTime), DiscoveryTime(vertex) },
        { nameof(FinishTime), ColorOf(vertex) == VertexColor.Black ? Part.Of(FinishTime(vertex)) : null },
    };
}
