namespace GraphGen.Tests.Rules;

/// <summary>
/// The calls that the rules for all algorithms are checked on. <see cref="AlgorithmTableTests"/> fails if one is missing.
/// </summary>
internal static class AlgorithmTable
{
    private const string ReachesAll = "result.Reached.Count == n";
    private const string TreeToTarget = "result.DistanceTo(target) == edges && result.PathTo(target).Count == n";
    private const string TreeFromSource = "result.DistanceFrom(source) == edges && result.PathFrom(source).Count == n";
    private const string WholeRoute = "result.Distance == edges && result.Vertices.Count == n";
    private const string FinishesFromTheEnd = "result.PreOrder.Count == n && (n == 0 || result.PostOrder[0] == target)";
    private const string AllApart = "result.Count == n && result.Condensation.Count == edges";
    private const string OneToALevel = "result.Levels.Count == n";
    private const string WholeForest = "result.TotalWeight == edges && result.Edges.Count == edges && result.TreeCount == n - edges";
    private const string WholeTable = "result.NegativeCycle.Count == 0 && (n == 0 || result.Path(source, target).Count == n)";
    private const string RouteByHierarchy = "n == 0 || result.Route(source, target).Edges.Count == edges";
    private const int SmallEnoughForATable = 500;

    public static readonly IReadOnlyList<AlgorithmRow> Rows =
    [
        new("BreadthFirstSearch(source)", TreeToTarget),
        new("BreadthFirstSearch(sources)", ReachesAll),
        new("BreadthFirstSearch(source, target)", WholeRoute),
        new("DepthFirstSearch()", FinishesFromTheEnd),
        new("DepthFirstSearch(source)", FinishesFromTheEnd),
        new("Dijkstra(source)", TreeToTarget),
        new("Dijkstra(sources)", ReachesAll),
        new("Dijkstra(source, visitor)", TreeToTarget),
        new("Dijkstra(source, target)", WholeRoute),
        new("DijkstraWithin(source, 900)", "result.Reached.Count == 901"),
        new("DijkstraTo(target)", TreeFromSource),
        new("AStar(source, target)", WholeRoute),
        new("Dijkstra(source, static vertex => vertex == 900)", "result.Distance == 900"),
        new("Dijkstra(source, targets)", WholeRoute),
        new("BreadthFirstSearch(source, static vertex => vertex < 0)", "!result.Found"),
        new("BreadthFirstSearch(source, targets)", WholeRoute),
        new("AStar(source, static vertex => vertex == 900, static _ => 0)", "result.Distance == 900"),
        new("AStarClosest(source, target)", WholeRoute) { TargetMayBeAbsent = true },
        new("BeginRoute(source, target)", "result.Route.Distance == edges") { Then = "result.Step(int.MaxValue)" },
        new("AllShortestRoutes(source, target)", "result.Count == 1 && result.Routes.Single().Edges.Count == edges"),
        new("DijkstraTo(targets)", ReachesAll),
        new("BreadthFirstSearchTo(target)", TreeFromSource),
        new("BellmanFord(source)", TreeToTarget),
        new("BellmanFord(sources)", ReachesAll),
        new("BellmanFordTo(target)", TreeFromSource),
        new("FindNegativeCycle()", "result.Count == 0"),
        new("FloydWarshall()", WholeTable) { LongestChain = SmallEnoughForATable },
        new("Johnson()", WholeTable) { LongestChain = SmallEnoughForATable },
        new("Johnson(2)", WholeTable) { LongestChain = SmallEnoughForATable, HasReuse = false },
        new("StronglyConnectedComponents()", AllApart),
        new("Kosaraju()", AllApart),
        new("ConnectedComponents()", "result.Count == n - edges && (n == 0 || result.Members(0).Count == n)"),
        new("TopologicalSort()", OneToALevel),
        new("TopologicalSort(TopologicalOrdering.DepthFirst)", OneToALevel),
        new("TopologicalSort(TopologicalOrdering.SmallestFirst)", OneToALevel),
        new("ReverseTopologicalSort()", OneToALevel),
        new("Descendants(source)", "result.Count == edges") { HasReuse = false },
        new("Descendants(sources)", "result.Count == edges") { HasReuse = false },
        new("Ancestors(target)", "result.Count == edges") { HasReuse = false },
        new("RunInOrderAsync((_, _) => System.Threading.Tasks.Task.CompletedTask)", "result.Wait(-1)") { HasReuse = false },
        new("CriticalPath()", "result.Length == edges && result.Vertices.Count == n") { RefusesCycles = true },
        new("CriticalPath(_ => 1)", "result.Length == n && result.Vertices.Count == n") { RefusesCycles = true, HasReuse = false },
        new("AcyclicShortestPaths(source)", TreeToTarget) { RefusesCycles = true },
        new("FindCycles()", "!result.Any()") { HasReuse = false },
        new("FindFeedbackEdges()", "result.Count == 0") { HasReuse = false },
        new("FindRedundantEdges()", "result.Count == 0") { HasReuse = false },
        new("Reachability()", "n == 0 || (result.CanReach(source, target) && !result.CanReach(target, source))"),
        new("Dominators(source)", "result.ImmediateDominatorOf(target) == target - 1 && result.Dominates(1, target)"),
        new("BiconnectedComponents()", "result.Count == edges && result.Bridges.Count == edges"),
        new("ContractionHierarchy()", RouteByHierarchy) { HasReuse = false },
        new("LoadContractionHierarchy(AlgorithmTable.Saved(graph.ContractionHierarchy().Save))", RouteByHierarchy) { HasReuse = false },
        new("ShortestRoutes(source, target)", "result.Single().Distance == edges") { HasReuse = false },
        new("Kruskal()", WholeForest),
        new("Prim()", WholeForest),
        new("MaximumFlow(source, target)", "result.Value == 1 && result.MinimumCut.Count == 1") { LongestChain = 100_000 },
        new("MinimumCostFlow(_ => 1, _ => 0)", "result.IsFeasible && result.TotalCost == 0") { LongestChain = 100_000 },
        new("Bipartition()", "result.IsBipartite && (n == 0 || result.IsOnLeft(target) == (n % 2 == 1))"),
        new("MaximumMatching()", "result.Edges.Count == n / 2") { LongestChain = 100_000 },
        new("MinimumCostAssignment()", "result.TotalWeight == n / 2") { LongestChain = 100_000, NeedsTwoSides = true },
    ];

    public static TheoryData<string> Calls => CallsThat(_ => true);

    public static TheoryData<string> CallsThat(Func<AlgorithmRow, bool> holds) => [.. Rows.Where(holds).Select(row => row.Call)];

    public static AlgorithmRow Row(string call) => Rows.Single(row => row.Call == call);

    public static Stream Saved(Action<Stream> save)
    {
        var stream = new MemoryStream();
        save(stream);
        stream.Position = 0;
        return stream;
    }
}
