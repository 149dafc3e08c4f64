namespace GraphGen.Runtime;

/// <summary>What a graph class has, and so also what a call may need. The analyzers know these values.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum GraphTraits
{
    None = 0,
    Direction = 1,
    Estimate = 2,

    /// <summary>Its weights are added as numbers, and not by an algebra.</summary>
    Numbers = 4,

    /// <summary>It can join two paths, not only extend one by an edge.</summary>
    JoinedDistances = 8,

    /// <summary>It can list its vertices, as an unbounded state space cannot.</summary>
    Vertices = 16,

    Weights = 32,
}
