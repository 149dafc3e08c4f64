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
}
