namespace GraphGen;

/// <summary>How vertices get their indices.</summary>
public enum VertexIndexing
{
    /// <summary>
    /// An <see cref="int"/> is its own index. Other types go through the class's <c>IndexOf</c> and <c>VertexAt</c>,
    /// or in a stored graph are hashed.
    /// </summary>
    Dense,

    /// <summary>Vertices are numbered in order of first appearance, through a hash table.</summary>
    Hashed,
}
