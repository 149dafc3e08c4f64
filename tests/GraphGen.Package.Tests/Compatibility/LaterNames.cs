namespace GraphGen.Package.Tests.Compatibility;

/// <summary>Names that GraphGen takes after release 0.1.0, or may take. A user may have had any of them first.</summary>
internal static class LaterNames
{
    /// <summary>The arguments that <see cref="Calls"/> name, with the types that GraphGen's call would take.</summary>
    public static readonly Dictionary<string, string> ArgumentTypes = new()
    {
        ["v"] = "int",
        ["vertices"] = "IEnumerable<int>",
        ["isGoal"] = "Func<int, bool>",
        ["numberOf"] = "Func<int, int>",
        ["supplyOf"] = "Func<int, long>",
        ["capacityOf"] = "Func<Edge<int, int>, long>",
        ["work"] = "Func<int, CancellationToken, Task>",
        ["token"] = "CancellationToken",
        ["options"] = "ParallelOptions",
        ["progress"] = "IProgress<double>",
        ["ordering"] = "TopologicalOrdering",
        ["stream"] = "Stream",
        ["edge"] = "Edge<int, int>",
        ["edges"] = "Sequence<Edge<int, int>>",
    };

    /// <summary>Further overloads of methods that the release generates.</summary>
    public static readonly string[] Overloads =
    [
        "Dijkstra(v, isGoal)", "Dijkstra(v, vertices)", "Dijkstra(v, options)", "DijkstraTo(vertices)", "AStar(v, isGoal, numberOf)",
        "BreadthFirstSearch(v, isGoal)", "BreadthFirstSearch(v, vertices)", "BreadthFirstSearch(v, options)",
        "BellmanFord(v, token)", "FindNegativeCycle(token)",
        "FloydWarshall(token)", "FloydWarshall(options)", "Johnson(token)", "Johnson(options)", "FromEdges(edges)",
    ];

    /// <summary>One without parentheses is a property.</summary>
    public static readonly string[] Calls =
    [
        // Searches
        "AStarClosest(v, v)", "BeginRoute(v, v)", "BreadthFirstSearchTo(v)", "BreadthFirstSearchTo(vertices)",
        "AllShortestRoutes(v, v)", "AllShortestRoutes(v, isGoal)", "ElementOf(edge)",

        // Graphs that change
        "AddVertex(v)", "AddEdge(v, v, v)", "RemoveEdge(v)", "RemoveVertex(v)", "SetWeight(v, v)", "EdgeAt(v)",
        "TryGetEdge(v, v, out edge)", "InEdges(v)", "Clear()", "Cells",

        // Dependencies and structure
        "ReverseTopologicalSort()", "ReverseTopologicalSort(ordering)", "Descendants(v)", "Descendants(vertices)",
        "Ancestors(v)", "Ancestors(vertices)", "RunInOrderAsync(work)", "CriticalPath()", "CriticalPath(numberOf)",
        "AcyclicShortestPaths(v)", "FindCycles()", "FindFeedbackEdges()", "FindRedundantEdges()", "Reachability()",
        "Dominators(v)", "BiconnectedComponents()",

        // Many routes on one map
        "ContractionHierarchy()", "ContractionHierarchy(progress, token)", "LoadContractionHierarchy(stream)", "ShortestRoutes(v, v)",

        // Flows and matching
        "MaximumFlow(v, v)", "MinimumCostFlow(capacityOf, supplyOf)", "Bipartition()", "MaximumMatching()", "MinimumCostAssignment()",
    ];

    /// <summary>Types that a user may import beside <c>using GraphGen;</c>, so that namespace can never have them.</summary>
    public static readonly string[] Types =
    [
        "IGraph", "IGraph<V>", "IGraph<V, W>", "Grid", "Grid<V>", "Queries", "RunInOrderOptions",
        "RouteSearch", "RouteSearch<V, W, D>", "TiedRoutes", "TiedRoutes<V, W, D>", "ContractionHierarchy<V, W, D>",
        "ReachabilityResult<V>", "DominatorsResult<V>", "CriticalPathResult<V, D>", "MaximumFlowResult<V, W, D>",
    ];

    /// <summary>Types that namespace <c>GraphGen</c> takes. One in the user's own namespace hides it, from generated code too.</summary>
    public static readonly string[] HidingTypes = ["IGraph<V, W, D>", "GridMoves"];
}
