namespace GraphGen;

/// <summary>Gives a graph class overloads whose loops call this type's hooks directly.</summary>
/// <param name="graph">A class of this project that has <see cref="GraphAlgorithmsAttribute"/>.</param>
/// <param name="algorithms">The algorithms to watch.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class GraphVisitorAttribute(Type graph, GraphAlgorithm algorithms) : Attribute
{
    /// <summary>The class that gains the overloads.</summary>
    public Type Graph { get; } = graph;

    /// <summary>The algorithms that gain overloads.</summary>
    public GraphAlgorithm Algorithms { get; } = algorithms;
}
