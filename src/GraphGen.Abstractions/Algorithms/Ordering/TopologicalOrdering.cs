namespace GraphGen;

/// <summary>Which of the valid orders a topological sort returns.</summary>
public enum TopologicalOrdering
{
    /// <summary>Level after level, each in index order.</summary>
    ByLevel,

    /// <summary>In reverse finish time of a depth-first search.</summary>
    DepthFirst,

    /// <summary>Always the lowest index among the vertices that are ready.</summary>
    SmallestFirst,
}
