using GraphGen.Queries;

namespace GraphGen.Tests.Behaviour;

/// <summary>The other suites hold the generated methods against a reference. This one holds the calls on <c>IGraph</c> to those.</summary>
public class InterfaceBehaviour
{
    public static TheoryData<string> Variants => Variant.Names;

    [Theory, MemberData(nameof(Variants))]
    public void Generic_code_gets_the_answers_of_the_generated_methods(string variant) =>
        RandomGraphs.Check(variant, Signs.Any, sampleShare: 3, check: (subject, random) =>
        {
            subject.SetEstimates(subject.Graph.Vertices.Select(_ => System.Numerics.BigInteger.Zero));
            CheckPaths(subject.Instance, subject, random);
            CheckStructure(subject.Instance, subject);
        });

    private static void CheckPaths<TV, TW, TD>(IGraph<TV, TW, TD> graph, Subject subject, Random random)
    {
        var all = subject.Graph.Vertices.Select(index => (TV)subject.Vertex(index)).ToArray();
        var (from, to) = (all[random.Next(all.Length)], all[random.Next(all.Length)]);
        TV[] both = [from, to];
        var radius = (TD)Numbers.As(typeof(TD), 9);
        IEnumerable<object?> Tree<TLength>(PathTree<TV, TW, TLength> tree) =>
            tree.HasNegativeCycle ? [.. tree.NegativeCycle] : [.. all.SelectMany(vertex => tree.EdgesTo(vertex)), .. tree.Reached];
        IEnumerable<object?> Toward(DestinationTree<TV, TW, TD> tree) =>
            tree.HasNegativeCycle ? [.. tree.NegativeCycle] : [.. all.SelectMany(vertex => tree.EdgesFrom(vertex))];
        IEnumerable<object?> Path<TLength>(Route<TV, TW, TLength> route) => route.Found ? [route.Distance!, .. route.Edges] : [];
        IEnumerable<object?> Table(AllPairs<TV, TW, TD> table) =>
            table.HasNegativeCycle ? [.. table.NegativeCycle] : [.. all.SelectMany(vertex => table.Path(from, vertex))];

        AssertSame(subject, Tree, () => graph.BreadthFirstSearch(from), "BreadthFirstSearch", from!);
        AssertSame(subject, Tree, () => graph.BreadthFirstSearch(both), "BreadthFirstSearch", both);
        AssertSame(subject, Path, () => graph.BreadthFirstSearch(from, to), "BreadthFirstSearch", from!, to!);
        AssertSame(subject, Tree, () => graph.Dijkstra(from), "Dijkstra", from!);
        AssertSame(subject, Tree, () => graph.Dijkstra(both), "Dijkstra", both);
        AssertSame(subject, Path, () => graph.Dijkstra(from, to), "Dijkstra", from!, to!);
        AssertSame(subject, Tree, () => graph.DijkstraWithin(from, radius), "DijkstraWithin", from!, radius!);
        AssertSame(subject, Toward, () => graph.DijkstraTo(to), "DijkstraTo", to!);
        AssertSame(subject, Path, () => graph.AStar(from, to), "AStar", from!, to!);
        AssertSame(subject, Tree, () => graph.BellmanFord(from), "BellmanFord", from!);
        AssertSame(subject, Tree, () => graph.BellmanFord(both), "BellmanFord", both);
        AssertSame(subject, Toward, () => graph.BellmanFordTo(to), "BellmanFordTo", to!);
        AssertSame(subject, cycle => [.. cycle], () => graph.FindNegativeCycle(), "FindNegativeCycle");
        AssertSame(subject, Table, () => graph.FloydWarshall(), "FloydWarshall");
        AssertSame(subject, Table, () => graph.Johnson(CancellationToken.None), "Johnson", 1);
    }

    private static void CheckStructure<TV, TW, TD>(IGraph<TV, TW, TD> graph, Subject subject)
    {
        TV first = subject.Vertex(0);
        IEnumerable<object?> Walk(DepthFirstForest<TV> forest) => [.. forest.PreOrder, .. forest.PostOrder];
        IEnumerable<object?> Strong(StrongComponents<TV> parts) => [parts.Count, parts.ComponentOf(first), .. parts.Condensation];

        AssertSame(subject, Walk, () => graph.DepthFirstSearch(), "DepthFirstSearch");
        AssertSame(subject, Walk, () => graph.DepthFirstSearch(first), "DepthFirstSearch", first!);
        AssertSame(subject, Strong, () => graph.StronglyConnectedComponents(), "StronglyConnectedComponents");
        AssertSame(subject, Strong, () => graph.Kosaraju(), "Kosaraju");
        AssertSame(subject, parts => [parts.Count, .. parts.Members(0)], () => graph.ConnectedComponents(), "ConnectedComponents");
        if (subject.Graph.Variant.IsDirected)
        {
            IEnumerable<object?> Order(TopologicalOrder<TV> order) => order.Cycle.Count > 0 ? [.. order.Cycle] : [.. order.Order];
            AssertSame(subject, Order, () => graph.TopologicalSort(), "TopologicalSort", TopologicalOrdering.ByLevel);
        }

        // Generic code gets a forest's total in the type of its weights, which the generated methods widen if it is narrow.
        if (Numbers.Max(typeof(TW)) >= long.MaxValue)
        {
            IEnumerable<object?> Forest(SpanningForest<TV, TW, TW> forest) => [forest.TotalWeight!, .. forest.Edges];
            AssertSame(subject, Forest, () => graph.Kruskal(), "Kruskal");
            AssertSame(subject, Forest, () => graph.Prim(), "Prim");
        }
    }

    private static void AssertSame<TResult>(
        Subject subject,
        Func<TResult, IEnumerable<object?>> read,
        Func<TResult> query,
        string method,
        object? first = null,
        object? second = null)
    {
        List<object?> Outcome(Func<TResult> call)
        {
            try
            {
                return [.. read(call())];
            }
            catch (Exception refusal) when (refusal is OverflowException or NegativeEdgeException)
            {
                return [refusal.Message];
            }
        }

        Assert.Equal(Outcome(() => subject.Call(method, [.. new[] { first, second }.OfType<object>()])), Outcome(query));
    }
}
