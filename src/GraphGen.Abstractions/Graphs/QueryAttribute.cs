namespace GraphGen.Runtime;

/// <summary>
/// Tells the analyzers what a call in <c>GraphGen.Queries</c> needs of a graph, so that they need no list of those calls.
/// The call passes the same to <see cref="Query.Of"/>, for graphs whose class is not known where it is written.
/// </summary>
/// <param name="needs">What the graph must have.</param>
/// <param name="algorithm">The generated algorithm whose loop it runs, if any.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
internal sealed class QueryAttribute(GraphTraits needs = GraphTraits.None, GraphAlgorithm algorithm = GraphAlgorithm.None) : Attribute
{
    public GraphTraits Needs { get; } = needs;

    public GraphAlgorithm Algorithm { get; } = algorithm;

    /// <summary>Whether its answer depends on the weights. Set it where the algorithm does not already say so.</summary>
    public bool ReadsWeights { get; set; }

    /// <summary>Whether a negative edge makes it throw, as it does Dijkstra. Set it where the algorithm does not already say so.</summary>
    public bool RefusesNegativeEdges { get; set; }

    /// <summary>Whether it runs A* on a graph that has it, and then does not need its algorithm.</summary>
    public bool PrefersAStar { get; set; }
}
