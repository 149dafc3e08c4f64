namespace GraphGen;

/// <summary>Dijkstra's algorithm or A* met an edge that makes a path shorter. The message names the edge.</summary>
public sealed class NegativeEdgeException : InvalidOperationException
{
    internal NegativeEdgeException(string message)
        : base(message)
    {
    }
}
