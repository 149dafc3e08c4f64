namespace GraphGen;

/// <summary>A distance was asked for that a negative cycle leaves undefined. The message spells the cycle out.</summary>
public sealed class NegativeCycleException : InvalidOperationException
{
    internal NegativeCycleException(string message)
        : base(message)
    {
    }
}
