using System.Numerics;
using GraphGen.Queries;

namespace GraphGen.Tests.Behaviour;

public class GoalBehaviour
{
    public static TheoryData<string> Variants => Variant.Names;

    [Theory, MemberData(nameof(Variants))]
    public void Each_search_ends_at_a_nearest_goal(string variant)
    {
        void Check(Subject subject, Random random) => CheckGoals(subject.Instance, subject, random);
        RandomGraphs.Check(variant, Signs.NonNegative, Check);
        RandomGraphs.Check(variant, Signs.NonNegative, Check, mostVertices: 300, sampleShare: 30);
    }

    [Theory, MemberData(nameof(Variants))]
    public void The_closest_route_ends_at_the_target_or_at_the_nearest_of_least_estimate(string variant) =>
        RandomGraphs.Check(variant, Signs.NonNegative, (subject, random) => CheckClosest(subject.Instance, subject, random));

    [Theory, MemberData(nameof(Variants))]
    public void A_tree_toward_several_targets_leads_to_the_nearest(string variant)
    {
        void Check(Subject subject, Random random) => CheckTargets(subject.Instance, subject, random);
        RandomGraphs.Check(variant, Signs.NonNegative, Check);
        RandomGraphs.Check(variant, Signs.NonNegative, Check, mostVertices: 300, sampleShare: 30);
    }

    private static void CheckGoals<TV, TW, TD>(IGraph<TV, TW, TD> graph, Subject subject, Random random)
    {
        var plain = subject.Graph;
        var (source, goals) = (random.Next(plain.Count), ShortestPathBehaviour.SomeVertices(plain, random));
        var (start, listed) = ((TV)subject.Vertex(source), goals.Select(goal => (TV)subject.Vertex(goal)).ToList());
        var remaining = new ExactPaths(plain.Transposed(), goals).Distances;
        var estimates = remaining.Select(rest => rest <= plain.Variant.LargestDistance && random.Next(2) == 0 ? rest!.Value : 0).ToList();
        TD Estimate(TV vertex) => (TD)Numbers.As(typeof(TD), estimates[subject.Index(vertex!)]);

        void Check<TLength>(bool countEdges, Func<Route<TV, TW, TLength>?, Route<TV, TW, TLength>> call)
        {
            var exact = new ExactPaths(plain, [source], countEdges);
            var nearest = goals.Min(goal => exact.Distances[goal]);
            if (!countEdges && exact.DoesNotFit(nearest))
            {
                Assert.Throws<OverflowException>(() => subject.Reusing(call));
                return;
            }

            var route = subject.Reusing(call);
            var end = subject.Indices(route.Vertices).LastOrDefault(-1);
            Assert.Equal((nearest is not null, false), (goals.Contains(end), route.IsPartial));
            Certificates.Route(subject, plain, route, source, end, nearest, countEdges);
        }

        Check<TD>(countEdges: false, reuse => graph.Dijkstra(start, listed.Contains, reuse));
        Check<TD>(countEdges: false, reuse => graph.Dijkstra(start, listed, reuse));
        Check<TD>(countEdges: false, reuse => graph.AStar(start, listed.Contains, Estimate, reuse));
        Check<int>(countEdges: true, reuse => graph.BreadthFirstSearch(start, listed.Contains, reuse));
        Check<int>(countEdges: true, reuse => graph.BreadthFirstSearch(start, listed.Select(goal => goal), reuse));
    }

    private static void CheckClosest<TV, TW, TD>(IGraph<TV, TW, TD> graph, Subject subject, Random random)
    {
        var plain = subject.Graph;
        var (source, target) = (random.Next(plain.Count), random.Next(plain.Count));
        var exact = new ExactPaths(plain, [source]);
        var isReachable = exact.Distances[target] is not null;
        var estimates = isReachable
            ? ShortestPathBehaviour.AdmissibleEstimates(plain, target, random)
            : [.. plain.Vertices.Select(_ => (BigInteger)random.Next(3))];
        subject.SetEstimates(estimates);
        Route<TV, TW, TD> Call() =>
            subject.Reusing<Route<TV, TW, TD>>(reuse => graph.AStarClosest((TV)subject.Vertex(source), (TV)subject.Vertex(target), reuse));
        if (isReachable ? exact.DoesNotFit(exact.Distances[target]) : exact.Overflows)
        {
            Assert.Throws<OverflowException>(Call);
            return;
        }

        var route = Call();
        var end = subject.Index(route.Vertices[^1]!);
        (BigInteger, BigInteger?) Closeness(int vertex) => (estimates[vertex], exact.Distances[vertex]);
        Assert.Equal(!isReachable, route.IsPartial);
        Assert.Equal(isReachable ? Closeness(target) : plain.ReachableFrom(source).Min(Closeness), Closeness(end));
        Certificates.Route(subject, plain, route, source, isReachable ? target : end, exact.Distances[end]);
    }

    private static void CheckTargets<TV, TW, TD>(IGraph<TV, TW, TD> graph, Subject subject, Random random)
    {
        var plain = subject.Graph;
        var targets = ShortestPathBehaviour.SomeVertices(plain, random);
        var listed = targets.Select(target => (TV)subject.Vertex(target)).ToHashSet();
        var exact = new ExactPaths(plain.Transposed(), targets);
        Certificates.UnlessCycleOrOverflow(
            subject,
            [exact],
            () => subject.Reusing<DestinationTree<TV, TW, TD>>(reuse => graph.DijkstraTo(listed, reuse)),
            tree => Certificates.Destinations(subject, plain, tree, targets, exact.Distances, false));

        var byEdges = subject.Reusing<DestinationTree<TV, TW, int>>(
            reuse => listed.Count == 1 ? graph.BreadthFirstSearchTo(listed.Single(), reuse) : graph.BreadthFirstSearchTo(listed, reuse));
        var hops = new ExactPaths(plain.Transposed(), targets, countEdges: true).Distances;
        Certificates.Destinations(subject, plain, byEdges, targets, hops, countEdges: true);
    }
}
