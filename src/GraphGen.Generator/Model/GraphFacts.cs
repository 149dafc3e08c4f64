namespace GraphGen.Generator.Model;

/// <summary>What decides which algorithms a graph has and which suit it. Unlike a model, it can be read from a compiled class.</summary>
internal sealed record GraphFacts
{
    public const string Attribute = "GraphGen.Runtime.GraphFactsAttribute";

    public required bool IsWeighted { get; init; }

    public required bool HasEstimate { get; init; }

    public required bool ListsVertices { get; init; }

    /// <summary>Whether two distances can be added, as they always can without an algebra.</summary>
    public required bool JoinsDistances { get; init; }

    public required bool IsDirected { get; init; }

    public required bool HasAlgebra { get; init; }

    public required EquatableArray<AlgorithmSpec> Requested { get; init; }

    /// <summary>In an unweighted graph, the members of its edges that look like a weight, the likeliest first.</summary>
    public EquatableArray<string> UnreadWeights { get; init; }

    /// <summary>The members that the generator read although a tool wrote them, which shows that the tool ran before the build.</summary>
    public EquatableArray<string> ToolWrittenMembers { get; init; }

    public static GraphFacts Of(GraphModel graph) => new()
    {
        IsWeighted = graph.IsWeighted,
        HasEstimate = graph.Estimate is not null,
        ListsVertices = graph.ListsVertices,
        JoinsDistances = graph.Algebra is not { JoinsDistances: false },
        IsDirected = graph.IsDirected,
        HasAlgebra = graph.Algebra is not null,
        Requested = graph.Requested,
        UnreadWeights = graph.UnreadWeights,
        ToolWrittenMembers = graph.ToolWrittenMembers,
    };
}
