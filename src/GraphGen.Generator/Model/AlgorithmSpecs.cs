namespace GraphGen.Generator.Model;

/// <summary>The generated algorithms. The list is closed: a new name in a user's class could capture one of their own.</summary>
internal static class AlgorithmSpecs
{
    private static readonly CallForm[] FromSources =
        [CallForm.Source, CallForm.SourceArray, CallForm.SourceSpan, CallForm.SourceEnumerable, CallForm.SourceList];

    private static readonly Hook[] BestFirstHooks =
    [
        Hook.InitializeVertex, Hook.DiscoverVertex, Hook.ExamineVertex, Hook.ExamineEdge,
        Hook.EdgeRelaxed, Hook.EdgeNotRelaxed, Hook.FinishVertex, Hook.WeightOf,
    ];

    public static readonly AlgorithmSpec BreadthFirstSearch = new(nameof(BreadthFirstSearch), [.. FromSources, CallForm.Pair])
    {
        Hooks =
        [
            Hook.InitializeVertex, Hook.DiscoverVertex, Hook.ExamineVertex, Hook.ExamineEdge,
            Hook.TreeEdge, Hook.NonTreeEdge, Hook.FinishVertex,
        ],
        HookDistance = HookDistance.EdgeCount,
    };

    public static readonly AlgorithmSpec DepthFirstSearch = new(nameof(DepthFirstSearch), CallForm.Whole, CallForm.Source)
    {
        Hooks =
        [
            Hook.InitializeVertex, Hook.StartVertex, Hook.DiscoverVertex, Hook.ExamineEdge, Hook.TreeEdge,
            Hook.BackEdge, Hook.ForwardOrCrossEdge, Hook.FinishEdge, Hook.FinishVertex,
        ],
        HasClock = true,
    };

    public static readonly AlgorithmSpec StronglyConnectedComponents = new(nameof(StronglyConnectedComponents), CallForm.Whole);

    public static readonly AlgorithmSpec Kosaraju = new(nameof(Kosaraju), CallForm.Whole);

    public static readonly AlgorithmSpec ConnectedComponents = new(nameof(ConnectedComponents), CallForm.Whole);

    public static readonly AlgorithmSpec TopologicalSort = new(nameof(TopologicalSort), CallForm.Ordered) { Needs = Needs.Direction };

    public static readonly AlgorithmSpec Kruskal = new(nameof(Kruskal), CallForm.Whole)
    {
        Needs = Needs.Numbers,
        Hooks = [Hook.ExamineEdge, Hook.TreeEdge, Hook.NonTreeEdge, Hook.WeightOf],
    };

    public static readonly AlgorithmSpec Prim = new(nameof(Prim), CallForm.Whole)
    {
        Needs = Needs.Numbers,
        Hooks = BestFirstHooks,
        HookDistance = HookDistance.ConnectingWeight,
    };

    public static readonly AlgorithmSpec Dijkstra = new(nameof(Dijkstra), [.. FromSources, CallForm.Within, CallForm.Pair, CallForm.To])
    {
        Hooks = BestFirstHooks,
        HookDistance = HookDistance.PathLength,
    };

    public static readonly AlgorithmSpec AStar = new(nameof(AStar), CallForm.Pair)
    {
        Needs = Needs.Estimate | Needs.JoinedDistances,
        Hooks = [.. BestFirstHooks, Hook.Estimate],
        HookDistance = HookDistance.PathLength,
    };

    public static readonly AlgorithmSpec BellmanFord = new(nameof(BellmanFord), [.. FromSources, CallForm.To])
    {
        Hooks = [Hook.ExamineEdge, Hook.EdgeRelaxed, Hook.EdgeNotRelaxed, Hook.WeightOf],
        HookDistance = HookDistance.PathLength,
    };

    public static readonly AlgorithmSpec FindNegativeCycle = new(nameof(FindNegativeCycle), CallForm.Whole);

    public static readonly AlgorithmSpec FloydWarshall = new(nameof(FloydWarshall), CallForm.Whole) { Needs = Needs.JoinedDistances };

    public static readonly AlgorithmSpec Johnson = new(nameof(Johnson), CallForm.Parallel) { Needs = Needs.Numbers };

    public static readonly IReadOnlyList<AlgorithmSpec> All =
    [
        BreadthFirstSearch, DepthFirstSearch, StronglyConnectedComponents, Kosaraju, ConnectedComponents, TopologicalSort,
        Kruskal, Prim, Dijkstra, AStar, BellmanFord, FindNegativeCycle, FloydWarshall, Johnson,
    ];
}
