namespace GraphGen;

/// <summary>A topological order was asked of a graph that has a cycle. The message spells the cycle out.</summary>
public sealed class CycleException : InvalidOperationException
{
    internal CycleException(string message)
        : base(message)
    {
    }
}
