namespace GraphGen;

/// <summary>The priority queue of Dijkstra's algorithm. Prim and A* always use a comparison heap.</summary>
public enum HeapKind
{
    /// <summary>The fastest exact choice.</summary>
    Auto,

    /// <summary>A heap with two children per node.</summary>
    Binary,

    /// <summary>A heap with four children per node.</summary>
    Quaternary,

    /// <summary>The monotone radix heap, for integers, <see cref="float"/> and <see cref="double"/>.</summary>
    Radix,
}
