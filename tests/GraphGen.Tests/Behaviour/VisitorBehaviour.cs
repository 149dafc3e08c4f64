using System.Globalization;
using System.Numerics;

namespace GraphGen.Tests.Behaviour;

/// <summary>
/// Compares every event of a visitor that skips and stops at random with those of a plain reference, and what the result then
/// says.
/// </summary>
public class VisitorBehaviour
{
    public static TheoryData<string> Variants => Variant.Names;

    [Theory, MemberData(nameof(Variants))]
    public void Breadth_first_hooks_fire_in_order(string variant) => RandomGraphs.Check(variant, Signs.Any, (subject, random) =>
    {
        var graph = subject.Graph;
        var (script, sources) = (Script.Random(random), ShortestPathBehaviour.SomeVertices(graph, random));
        var tree = subject.Call("BreadthFirstSearch", subject.Sources(sources), subject.Spy("BreadthFirstSpy", script));
        CheckTree(subject, tree, sources, script, new PlainSearches(graph, script).BreadthFirst(sources), true);

        (script, var source, var target) = (Script.Random(random), random.Next(graph.Count), random.Next(graph.Count));
        var spy = subject.Spy("BreadthFirstSpy", script);
        var route = subject.Call("BreadthFirstSearch", subject.Vertex(source), subject.Vertex(target), spy);
        var expected = new PlainSearches(graph, script).BreadthFirst([source], target);
        Assert.Equal(expected.Events, script.Events);
        Certificates.Route(subject, graph, route, source, target, expected.Final[target], true);
    });

    [Theory, MemberData(nameof(Variants))]
    public void Depth_first_hooks_fire_in_order(string variant) => RandomGraphs.Check(variant, Signs.Any, (subject, random) =>
    {
        var script = Script.Random(random);
        var forest = subject.Call("DepthFirstSearch", subject.Spy("DepthFirstSpy", script));
        var expected = new PlainSearches(subject.Graph, script).DepthFirst(subject.Graph.Vertices);
        Assert.Equal(expected.Events, script.Events);
        Assert.Equal(script.HasStopped, (bool)forest.WasStopped);
        StructureBehaviour.CheckForest(subject, forest, expected);
    });

    [Theory, MemberData(nameof(Variants))]
    public void Dijkstra_hooks_fire_in_order(string variant) => RandomGraphs.Check(variant, Signs.NonNegative, (subject, random) =>
    {
        var graph = subject.Graph;
        var (script, sources) = (Script.Random(random), ShortestPathBehaviour.SomeVertices(graph, random));
        var tree = OrOverflow(() => subject.Call("Dijkstra", subject.Sources(sources), subject.Spy("BestFirstSpy", script)));
        var expected = new PlainSearches(graph, script).BestFirst(sources);
        Assert.Equal(expected.Events, script.Events);
        Assert.Equal(expected.Overflowed, tree is null);
        if (tree is not null)
        {
            CheckTree(subject, tree, sources, script, expected, false);
        }

        (script, var target) = (Script.Random(random), random.Next(graph.Count));
        tree = OrOverflow(() => subject.Call("DijkstraTo", subject.Vertex(target), subject.Spy("BestFirstSpy", script)));
        expected = new PlainSearches(graph, script).BestFirst([target], isBackward: true);
        Assert.Equal(expected.Events, script.Events);
        Assert.Equal(expected.Overflowed, tree is null);
        if (tree is not null)
        {
            Certificates.Destination(subject, graph, tree, target, expected.Final);
        }
    });

    [Theory, MemberData(nameof(Variants))]
    public void Route_hooks_fire_in_order(string variant) => RandomGraphs.Check(variant, Signs.NonNegative, (subject, random) =>
    {
        var graph = subject.Graph;
        var (script, source, target) = (Script.Random(random), random.Next(graph.Count), random.Next(graph.Count));
        var estimates = random.Next(2) == 0 ? null : ShortestPathBehaviour.AdmissibleEstimates(graph, target, random);
        subject.SetEstimates(estimates ?? []);
        var (method, spy) = (estimates is null ? "Dijkstra" : "AStar", subject.Spy("BestFirstSpy", script));
        var route = OrOverflow(() => subject.Call(method, subject.Vertex(source), subject.Vertex(target), spy));
        var expected = new PlainSearches(graph, script).BestFirst([source], target, estimates: estimates);
        Assert.Equal(expected.Events, script.Events);
        var exact = new ExactPaths(graph, [source]);
        if (!script.MaySkip && !script.HasStopped)
        {
            Assert.Equal(exact.DoesNotFit(exact.Distances[target]), route is null);
        }

        if (route is null)
        {
            Assert.True(expected.Overflowed);
            Assert.Null(expected.Final[target]);
            return;
        }

        Assert.Equal(script.HasStopped, (bool)route.WasStopped);
        Certificates.Route(subject, graph, route, source, target, expected.Final[target]);
    });

    [Theory, MemberData(nameof(Variants))]
    public void Spanning_forest_hooks_fire_in_order(string variant) => RandomGraphs.Check(variant, Signs.Any, (subject, random) =>
    {
        foreach (var isPrim in new[] { true, false })
        {
            var script = Script.Random(random);
            var (method, spy) = isPrim ? ("Prim", "BestFirstSpy") : ("Kruskal", "KruskalSpy");
            var forest = OrOverflow(() => subject.Call(method, subject.Spy(spy, script)));
            var plain = new PlainSearches(subject.Graph, script);
            var expected = isPrim ? plain.Prim() : plain.Kruskal();
            Assert.Equal(expected.Events, script.Events);
            Assert.Equal(StructureBehaviour.TotalOverflows(subject.Graph.Variant, expected.Chosen), forest is null);
            if (forest is not null)
            {
                static Arc Undirected(Arc arc) => arc.From < arc.To ? arc : arc.Reversed;
                Assert.Equal(expected.Chosen.Select(Undirected), ((Arc[])subject.Arcs(forest.Edges)).Select(Undirected));
                Assert.Equal(script.HasStopped, (bool)forest.WasStopped);
            }
        }
    });

    // Bellman-Ford may take edges in any order, so each event is checked against those before it.
    [Theory, MemberData(nameof(Variants))]
    public void Bellman_Ford_hooks_tell_the_truth_about_each_edge(string variant) =>
        RandomGraphs.Check(variant, Signs.Any, CheckBellmanFord);

    private static void CheckBellmanFord(Subject subject, Random random)
    {
        var graph = subject.Graph;
        var (script, source) = (Script.Random(random), random.Next(graph.Count));
        var exact = new ExactPaths(graph, [source], keep: arc => !script.Skips(arc.From, arc.To));
        dynamic Call(Script hooks) => subject.Call("BellmanFord", subject.Vertex(source), subject.Spy("BellmanFordSpy", hooks));
        if (exact.HasNegativeCycle || exact.Overflows)
        {
            Certificates.UnlessCycleOrOverflow(subject, [exact], () => Call(script.WithoutStop()), _ => Assert.Fail("It has no answer."));
            return;
        }

        var tree = Call(script);
        var (told, examined) = ReplayBellmanFord(graph, source, script);
        Assert.Equal(script.HasStopped, (bool)tree.WasStopped);
        Certificates.Tree(subject, graph, tree, new[] { source }, script.HasStopped ? new BigInteger?[graph.Count] : exact.Distances);
        if (!script.HasStopped)
        {
            Assert.Equal(exact.Distances, told);
            Assert.Equal(graph.Arcs.Where(arc => told[arc.From] is not null).ToHashSet(), examined);
        }
    }

    /// <returns>The distances that the events add up to, and the arcs that they examined.</returns>
    private static (BigInteger?[] Distances, HashSet<Arc> Examined) ReplayBellmanFord(PlainGraph graph, int source, Script script)
    {
        var (known, arcs) = (new BigInteger?[graph.Count], new HashSet<Arc>());
        known[source] = 0;
        for (var position = 0; position < script.Events.Count; position++)
        {
            var examined = script.Events[position];
            var id = int.Parse(examined.Values.Split(',')[1], CultureInfo.InvariantCulture);
            var arc = graph.Rows[examined.From].Single(arc => arc.Id == id);
            arcs.Add(arc);
            Assert.Equal(new("ExamineEdge", arc.From, arc.To, $"{arc.Weight},{arc.Id},{known[arc.From]}"), examined);
            if (!script.Skips(arc.From, arc.To) && ++position < script.Events.Count)
            {
                var sum = known[arc.From] + arc.Weight;
                var improves = sum <= graph.Variant.LargestDistance && !(sum >= known[arc.To]);
                known[arc.To] = improves ? sum : known[arc.To];
                var relaxed = examined with { Hook = "EdgeRelaxed", Values = $"{examined.Values},{sum}" };
                Assert.Equal(improves ? relaxed : examined with { Hook = "EdgeNotRelaxed" }, script.Events[position]);
            }
        }

        return (known, arcs);
    }

    private static dynamic? OrOverflow(Func<dynamic> call)
    {
        try
        {
            return call();
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static void CheckTree<TVertex, TWeight, TDistance>(
        Subject subject, PathTree<TVertex, TWeight, TDistance> tree, int[] sources, Script script, PlainSearches expected, bool countEdges)
    {
        Assert.Equal(expected.Events, script.Events);
        Assert.Equal(script.HasStopped, tree.WasStopped);
        Assert.Equal(expected.Colors, subject.Graph.Vertices.Select(index => tree.ColorOf((TVertex)subject.Vertex(index))));
        Certificates.Tree(subject, subject.Graph, tree, sources, expected.Final, countEdges);
    }
}
