using System.Numerics;

namespace GraphGen.Tests.Behaviour;

/// <summary>Checks that results hold the expected distances, and that every path in them is real and adds up.</summary>
internal static class Certificates
{
    public static void Tree<TVertex, TWeight, TDistance>(
        Subject subject,
        PlainGraph graph,
        PathTree<TVertex, TWeight, TDistance> tree,
        IReadOnlyList<int> sources,
        BigInteger?[] expected,
        bool countEdges = false)
    {
        AssertNearestFirst(subject.Indices(tree.Reached), expected);
        foreach (var index in graph.Vertices)
        {
            TVertex vertex = subject.Vertex(index);
            var (path, edges) = (subject.Indices(tree.PathTo(vertex)), subject.Arcs(tree.EdgesTo(vertex)));
            Assert.Equal(expected[index], tree.TryGetDistance(vertex, out var distance) ? Numbers.Exact(distance!) : null);
            Assert.Equal(expected[index] is not null, tree.IsReached(vertex));
            Assert.Equal(path.Length > 1 ? path[^2] : index, subject.Index(tree.PredecessorOf(vertex)!));
            if (expected[index] is null)
            {
                Assert.Empty(path);
                Assert.Empty(edges);
                continue;
            }

            Assert.Contains(path[0], sources);
            Assert.Equal(distance, tree.Distances[tree.IndexOf(vertex)]);
            AssertPath(graph, path, edges, index, expected[index], countEdges);
        }

        var marker = typeof(TDistance).GetField("PositiveInfinity") ?? typeof(TDistance).GetField("MaxValue");
        var infinity = (TDistance)marker!.GetValue(null)!;
        Assert.Equal(tree.Reached.Count, tree.Distances.ToArray().Count(distance => !infinity!.Equals(distance)));
    }

    public static void Destination<TVertex, TWeight, TDistance>(
        Subject subject, PlainGraph graph, DestinationTree<TVertex, TWeight, TDistance> tree, int target, BigInteger?[] expected) =>
        Destinations(subject, graph, tree, [target], expected, countEdges: false);

    public static void Destinations<TVertex, TWeight, TDistance>(
        Subject subject,
        PlainGraph graph,
        DestinationTree<TVertex, TWeight, TDistance> tree,
        int[] targets,
        BigInteger?[] expected,
        bool countEdges)
    {
        AssertNearestFirst(subject.Indices(tree.Reached), expected);
        foreach (var index in graph.Vertices)
        {
            TVertex vertex = subject.Vertex(index);
            var path = subject.Indices(tree.PathFrom(vertex));
            Assert.Equal(expected[index], tree.IsReached(vertex) ? Numbers.Exact(tree.DistanceFrom(vertex)!) : null);
            Assert.Equal(path.Length > 1 ? path[1] : index, subject.Index(tree.NextOf(vertex)!));
            Assert.Equal(expected[index] is null ? -1 : index, path.FirstOrDefault(-1));
            Assert.Equal(Math.Max(path.Length - 1, 0), tree.EdgesFrom(vertex).Count);
            if (expected[index] is not null)
            {
                Assert.Contains(path[^1], targets);
                AssertPath(graph, path, subject.Arcs(tree.EdgesFrom(vertex)), path[^1], expected[index], countEdges);
            }
        }
    }

    public static void Route<TVertex, TWeight, TDistance>(
        Subject subject,
        PlainGraph graph,
        Route<TVertex, TWeight, TDistance> route,
        int source,
        int target,
        BigInteger? expected,
        bool countEdges = false)
    {
        var path = subject.Indices(route.Vertices);
        Assert.Equal(expected, route.Found ? Numbers.Exact(route.Distance!) : null);
        Assert.Equal(expected is null ? -1 : source, path.FirstOrDefault(-1));
        Assert.Equal(Math.Max(path.Length - 1, 0), route.Edges.Count);
        if (expected is not null)
        {
            AssertPath(graph, path, subject.Arcs(route.Edges), target, expected, countEdges);
        }
    }

    /// <summary>Checks a call that may meet a negative cycle or an overflow, and passes on a result that has distances.</summary>
    public static void UnlessCycleOrOverflow(Subject subject, IReadOnlyList<ExactPaths> exact, Func<dynamic> call, Action<dynamic> check)
    {
        var hasCycle = exact.Any(paths => paths.HasNegativeCycle);
        dynamic result;
        try
        {
            result = call();
        }
        catch (OverflowException)
        {
            var mayOverflow = hasCycle ? !exact.Any(paths => paths.MustFindCycle) : exact.Any(paths => paths.Overflows);
            Assert.True(mayOverflow, "There is no overflow to report.");
            return;
        }

        Assert.Equal(hasCycle, (bool)result.HasNegativeCycle);
        if (hasCycle)
        {
            Arc[] cycle = subject.Arcs(result.NegativeCycle);
            subject.Graph.AssertNegativeCycle(cycle);
            Assert.Contains(exact, paths => paths.Distances[cycle[0].From] is not null);
            return;
        }

        Assert.False(exact.Any(paths => paths.Overflows), "An overflow went unreported.");
        check(result);
    }

    private static void AssertNearestFirst(int[] reached, BigInteger?[] expected)
    {
        Assert.Distinct(reached);
        Assert.Equal(expected.Where(distance => distance is not null).Order(), reached.Select(vertex => expected[vertex]));
    }

    private static void AssertPath(PlainGraph graph, int[] path, Arc[] edges, int end, BigInteger? length, bool countEdges)
    {
        graph.AssertWalk(edges, path[0], end);
        Assert.Equal(path, edges.Select(edge => edge.From).Append(end));
        Assert.Distinct(path);
        Assert.Equal(length, countEdges ? edges.Length : PlainGraph.Length(edges));
    }
}
