namespace GraphGen.Runtime;

/// <summary>
/// Marks a graph class whose algorithms were generated, and tells the analyzers what its members imply.
/// Those may be private, and then no other assembly can see them.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GraphFactsAttribute : Attribute
{
    public bool IsWeighted { get; set; }

    public bool HasEstimate { get; set; }

    public bool ListsVertices { get; set; }

    public bool JoinsDistances { get; set; }

    /// <summary>The members of an unweighted graph's edges that look like a weight, with spaces between them.</summary>
    public string? UnreadWeights { get; set; }

    /// <summary>The members that the generator saw in files that a tool wrote, with spaces between them.</summary>
    public string? ToolWrittenMembers { get; set; }
}
