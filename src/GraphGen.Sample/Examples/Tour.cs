namespace GraphGen.Sample.Examples;

/// <summary>Runs each example in turn. Together they call every algorithm.</summary>
internal static class Tour
{
    private static readonly (string Title, Action Run)[] Stops =
    [
        ("Routes on a road map: Dijkstra, BreadthFirstSearch", RoadMap.Run),
        ("Distances between all towns: FloydWarshall, Johnson", MileageChart.Run),
        ("A detour, by a visitor", Detour.Run),
        ("Build order: TopologicalSort", BuildOrder.Run),
        ("A build tool: Ancestors, FindRedundantEdges, CriticalPath, RunInOrderAsync", BuildTool.Run),
        ("Tangled modules: components, DepthFirstSearch", Modules.Run),
        ("The cheapest cabling: Kruskal, Prim", Cabling.Run),
        ("A tile map that changes: AStar, AStarClosest, BeginRoute", TileMap.Run),
        ("A grid of your own: AStar", GridPath.Run),
        ("A flow field: DijkstraTo", FlowField.Run),
        ("Currency arbitrage: FindNegativeCycle, BellmanFord", Arbitrage.Run),
        ("The widest path, by an algebra", WidestPath.Run),
        ("A puzzle, without listing its states", WaterJugs.Run),
    ];

    public static void Run()
    {
        foreach (var (title, run) in Stops)
        {
            Console.WriteLine($"== {title}");
            run();
            Console.WriteLine();
        }
    }
}
