using System.Numerics;

namespace GraphGen.Tests.Behaviour;

public class ShortestPathBehaviour
{
    public static TheoryData<string> Variants => Variant.Names;

    [Theory, MemberData(nameof(Variants))]
    public void Breadth_first_search_counts_edges(string variant) => RandomGraphs.Check(variant, Signs.Any, CheckBreadthFirst);

    [Theory, MemberData(nameof(Variants))]
    public void Dijkstra_is_exact_in_every_form_or_reports_an_overflow(string variant) =>
        RandomGraphs.Check(variant, Signs.NonNegative, CheckDijkstra);

    [Theory, MemberData(nameof(Variants))]
    public void Larger_graphs_get_the_same_answers(string variant) =>
        RandomGraphs.Check(variant, Signs.NonNegative, mostVertices: 400, sampleShare: 15, check: (subject, random) =>
        {
            CheckBreadthFirst(subject, random);
            CheckDijkstra(subject, random);
        });

    [Theory, MemberData(nameof(Variants))]
    public void Dijkstra_refuses_each_negative_edge_that_it_could_scan(string variant) =>
        RandomGraphs.Check(variant, Signs.Any, (subject, random) =>
        {
            var graph = subject.Graph;
            var source = random.Next(graph.Count);
            var fitting = new ExactPaths(graph, [source], keep: arc => arc.Weight >= 0);
            bool IsScanned(Arc arc) => graph.Variant.IsStored || fitting.Distances[arc.From] <= graph.Variant.LargestDistance;
            object Call() => subject.Call("Dijkstra", subject.Vertex(source));
            if (graph.Arcs.Any(arc => arc.Weight < 0 && IsScanned(arc)))
            {
                Assert.Throws<NegativeEdgeException>(Call);
                return;
            }

            CheckTree(subject, [source], fitting, Call);
        });

    [Theory, MemberData(nameof(Variants))]
    public void AStar_is_exact_for_any_estimate_that_never_overshoots(string variant) =>
        RandomGraphs.Check(variant, Signs.NonNegative, (subject, random) =>
        {
            var graph = subject.Graph;
            var (source, target) = (random.Next(graph.Count), random.Next(graph.Count));
            subject.SetEstimates(AdmissibleEstimates(graph, target, random));
            CheckRoute(subject, "AStar", source, target);
        });

    [Theory, MemberData(nameof(Variants))]
    public void Bellman_Ford_is_exact_or_reports_a_real_cycle_or_an_overflow(string variant) =>
        RandomGraphs.Check(variant, Signs.Any, (subject, random) =>
        {
            var graph = subject.Graph;
            var sources = SomeVertices(graph, random);
            CheckTree(subject, sources, new(graph, sources), () => subject.Call("BellmanFord", subject.Sources(sources)));
            CheckDestination(subject, "BellmanFordTo", random.Next(graph.Count));
        });

    [Theory, MemberData(nameof(Variants))]
    public void A_negative_cycle_is_found_anywhere(string variant) => RandomGraphs.Check(variant, Signs.Any, (subject, _) =>
    {
        var exact = new ExactPaths(subject.Graph, subject.Graph.Vertices);
        if (exact is { HasNegativeCycle: false, Overflows: true })
        {
            Assert.Throws<OverflowException>(() => (object)subject.Call("FindNegativeCycle"));
            return;
        }

        Arc[] cycle = subject.Arcs(subject.Call("FindNegativeCycle"));
        Assert.Equal(exact.HasNegativeCycle, cycle.Length > 0);
        if (cycle.Length > 0)
        {
            subject.Graph.AssertNegativeCycle(cycle);
        }
    });

    [Theory, MemberData(nameof(Variants))]
    public void Both_all_pairs_methods_are_exact(string variant)
    {
        RandomGraphs.Check(variant, Signs.Any, CheckAllPairs, sampleShare: 2);

        // Enough vertices for whole vectors and more than one block of pivots.
        RandomGraphs.Check(variant, Signs.NonNegative, CheckAllPairs, mostVertices: 70, sampleShare: 30);
    }

    [Theory, MemberData(nameof(Variants))]
    public void A_visitor_supplies_the_weights_of_one_call(string variant) => RandomGraphs.Check(variant, Signs.Any, (subject, random) =>
    {
        var graph = subject.Graph.Reweighed();
        var (source, target) = (random.Next(graph.Count), random.Next(graph.Count));
        var (from, to) = (new ExactPaths(graph, [source]).Distances, new ExactPaths(graph.Transposed(), [target]).Distances);
        foreach (var method in new[] { "Dijkstra", "BellmanFord" })
        {
            Certificates.Tree(subject, graph, subject.Call(method, subject.Vertex(source), subject.Reweigher()), new[] { source }, from);
            Certificates.Destination(subject, graph, subject.Call(method + "To", subject.Vertex(target), subject.Reweigher()), target, to);
        }

        var route = subject.Call("Dijkstra", subject.Vertex(source), subject.Vertex(target), subject.Reweigher());
        Certificates.Route(subject, graph, route, source, target, from[target]);
    });

    internal static int[] SomeVertices(PlainGraph graph, Random random)
    {
        var count = random.Next(6) switch { 0 => 0, 1 => 3, _ => 1 };
        return [.. Enumerable.Range(0, count).Select(_ => random.Next(graph.Count))];
    }

    /// <summary>Each is the true remaining distance or nothing, so that they are far from consistent.</summary>
    internal static BigInteger[] AdmissibleEstimates(PlainGraph graph, int target, Random random)
    {
        var remaining = new ExactPaths(graph.Transposed(), [target]).Distances;
        return [.. remaining.Select(rest => rest <= graph.Variant.LargestDistance && random.Next(2) == 0 ? rest!.Value : 0)];
    }

    private static void CheckBreadthFirst(Subject subject, Random random)
    {
        var graph = subject.Graph;
        var sources = SomeVertices(graph, random);
        var tree = subject.Call("BreadthFirstSearch", subject.Sources(sources));
        Certificates.Tree(subject, graph, tree, sources, new ExactPaths(graph, sources, countEdges: true).Distances, true);

        var (source, target) = (random.Next(graph.Count), random.Next(graph.Count));
        var route = subject.Call("BreadthFirstSearch", subject.Vertex(source), subject.Vertex(target));
        var hops = new ExactPaths(graph, [source], countEdges: true).Distances[target];
        Certificates.Route(subject, graph, route, source, target, hops, true);
    }

    private static void CheckDijkstra(Subject subject, Random random)
    {
        var graph = subject.Graph;
        var sources = SomeVertices(graph, random);
        CheckTree(subject, sources, new(graph, sources), () => subject.Call("Dijkstra", subject.Sources(sources)));

        var (source, target) = (random.Next(graph.Count), random.Next(graph.Count));
        CheckDestination(subject, "DijkstraTo", target);
        CheckRoute(subject, "Dijkstra", source, target);

        var exact = new ExactPaths(graph, [source]).Distances;
        var radius = exact[target] <= graph.Variant.LargestDistance ? exact[target]!.Value : 0;
        var near = subject.Call("DijkstraWithin", subject.Vertex(source), Numbers.As(graph.Variant.Distance, radius));
        Certificates.Tree(subject, graph, near, new[] { source }, exact.Select(distance => distance <= radius ? distance : null).ToArray());
    }

    private static void CheckTree(Subject subject, int[] sources, ExactPaths exact, Func<dynamic> call)
    {
        void Check(dynamic tree) => Certificates.Tree(subject, subject.Graph, tree, sources, exact.Distances);
        Certificates.UnlessCycleOrOverflow(subject, [exact], call, Check);
    }

    private static void CheckDestination(Subject subject, string method, int target)
    {
        var exact = new ExactPaths(subject.Graph.Transposed(), [target]);
        void Check(dynamic tree) => Certificates.Destination(subject, subject.Graph, tree, target, exact.Distances);
        Certificates.UnlessCycleOrOverflow(subject, [exact], () => subject.Call(method, subject.Vertex(target)), Check);
    }

    private static void CheckRoute(Subject subject, string method, int source, int target)
    {
        var exact = new ExactPaths(subject.Graph, [source]);
        object Call() => subject.Call(method, subject.Vertex(source), subject.Vertex(target));
        if (exact.DoesNotFit(exact.Distances[target]))
        {
            Assert.Throws<OverflowException>(Call);
            return;
        }

        Certificates.Route(subject, subject.Graph, (dynamic)Call(), source, target, exact.Distances[target]);
    }

    private static void CheckAllPairs(Subject subject, Random random)
    {
        var exact = subject.Graph.Vertices.Select(source => new ExactPaths(subject.Graph, [source])).ToList();
        void Check(dynamic table) => CheckTable(subject, table, exact);
        Certificates.UnlessCycleOrOverflow(subject, exact, () => subject.Call("FloydWarshall"), Check);
        Certificates.UnlessCycleOrOverflow(subject, exact, () => subject.Call("Johnson", random.Next(1, 3)), Check);
    }

    private static void CheckTable<TVertex, TWeight, TDistance>(
        Subject subject, AllPairs<TVertex, TWeight, TDistance> table, List<ExactPaths> exact)
    {
        var graph = subject.Graph;
        foreach (var (from, to) in graph.Vertices.SelectMany(from => graph.Vertices.Select(to => (from, to))))
        {
            var (source, target) = ((TVertex)subject.Vertex(from), (TVertex)subject.Vertex(to));
            var path = subject.Indices(table.Path(source, target));
            var expected = exact[from].Distances[to];
            var lightestArcs = path.Zip(path.Skip(1), (u, v) => graph.Rows[u].Where(arc => arc.To == v).MinBy(arc => arc.Weight)!);
            Assert.Equal(expected, table.IsReachable(source, target) ? Numbers.Exact(table.Distance(source, target)!) : null);
            Assert.Equal(expected is null ? (-1, -1) : (from, to), (path.FirstOrDefault(-1), path.LastOrDefault(-1)));
            Assert.Equal(expected ?? 0, PlainGraph.Length(lightestArcs));
        }
    }
}
