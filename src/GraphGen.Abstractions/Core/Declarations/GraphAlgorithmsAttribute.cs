namespace GraphGen;

/// <summary>
/// Generates graph algorithms into a partial class. If the class declares <c>OutEdges</c>, they read it in place;
/// otherwise GraphGen stores the graph and adds a <c>Builder</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class GraphAlgorithmsAttribute : Attribute
{
    /// <summary>The type of a vertex. By default the parameter of <c>OutEdges</c>, else <see cref="int"/>.</summary>
    public Type? Vertex { get; set; }

    /// <summary>The type of an edge's weight. By default it comes from <c>OutEdges</c>, else each edge weighs 1.</summary>
    public Type? Weight { get; set; }

    /// <summary>The type of a path's length. By default <see cref="Weight"/>, or <see cref="int"/> if that is narrower.</summary>
    public Type? Distance { get; set; }

    /// <summary>
    /// A type with static <c>Zero</c>, <c>Infinity</c>, <c>Combine(distance, weight)</c> and <c>Less(a, b)</c>,
    /// which replace addition and comparison.
    /// </summary>
    public Type? Algebra { get; set; }

    /// <summary>
    /// The field or property of an element of <c>OutEdges</c> that holds its target, such as <c>nameof(Flight.To)</c>.
    /// By default <c>Target</c>. Setting it gives the class <c>ElementOf(edge)</c>.
    /// </summary>
    public string? TargetMember { get; set; }

    /// <summary>
    /// The field or property of an element of <c>OutEdges</c> that holds its weight, such as <c>nameof(Flight.Price)</c>.
    /// By default <c>Weight</c>. Setting it gives the class <c>ElementOf(edge)</c>.
    /// </summary>
    public string? WeightMember { get; set; }

    /// <summary>The priority queue of Dijkstra's algorithm.</summary>
    public HeapKind Heap { get; set; }

    /// <summary>Whether edges run one way, as they do by default.</summary>
    public bool Directed { get; set; } = true;

    /// <summary>Promises that no weight is negative. It silences GG0003, and never removes the run-time check.</summary>
    public bool NonNegativeWeights { get; set; }

    /// <summary>How vertices are numbered.</summary>
    public VertexIndexing Indexing { get; set; }

    /// <summary>Makes the class a grid with this rule of movement. It gains <c>Cells</c>, to size and edit the map.</summary>
    public GridMoves Grid { get; set; }

    /// <summary>Whether GraphGen stores the graph so that it can be edited: the class gains <c>AddEdge</c> and its like.</summary>
    public bool Mutable { get; set; }

    /// <summary>The algorithms to generate. By default, all that apply.</summary>
    public GraphAlgorithm Algorithms { get; set; } = GraphAlgorithm.All;
}
