namespace GraphGen;

/// <summary>The algorithms, each named as its method. A flag also covers the method's <c>…To</c> and <c>…Within</c> forms.</summary>
[Flags]
public enum GraphAlgorithm
{
    /// <summary>No algorithm.</summary>
    None = 0,

    /// <summary>Paths with the fewest edges.</summary>
    BreadthFirstSearch = 1 << 0,

    /// <summary>Discovery and finish times, and the classes of edges.</summary>
    DepthFirstSearch = 1 << 1,

    /// <summary>Strong components, by the fastest method.</summary>
    StronglyConnectedComponents = 1 << 2,

    /// <summary>Strong components, by Kosaraju's method.</summary>
    Kosaraju = 1 << 3,

    /// <summary>Components, with direction ignored.</summary>
    ConnectedComponents = 1 << 4,

    /// <summary>An order in which every edge runs forward, or a cycle.</summary>
    TopologicalSort = 1 << 5,

    /// <summary>A minimum spanning forest, from the lightest edge up.</summary>
    Kruskal = 1 << 6,

    /// <summary>A minimum spanning forest, grown tree by tree.</summary>
    Prim = 1 << 7,

    /// <summary>Shortest paths without negative edges.</summary>
    Dijkstra = 1 << 8,

    /// <summary>One shortest path, guided by an estimate.</summary>
    AStar = 1 << 9,

    /// <summary>Shortest paths with negative edges.</summary>
    BellmanFord = 1 << 10,

    /// <summary>A negative cycle anywhere in the graph.</summary>
    FindNegativeCycle = 1 << 11,

    /// <summary>Shortest paths between all pairs, for dense graphs.</summary>
    FloydWarshall = 1 << 12,

    /// <summary>Shortest paths between all pairs, for sparse graphs.</summary>
    Johnson = 1 << 13,

    /// <summary>Every algorithm that applies to the graph.</summary>
    All = ~0,
}
