namespace GraphGen.Runtime;

/// <summary>The arrays of a search whose number of vertices is not known when it starts.</summary>
internal interface IPerVertexArrays
{
    /// <summary>Makes room for the given number of vertices, keeping what is there.</summary>
    void Grow(int vertexCount);
}
