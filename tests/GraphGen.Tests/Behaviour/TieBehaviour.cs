using System.Numerics;
using GraphGen.Queries;

namespace GraphGen.Tests.Behaviour;

public class TieBehaviour
{
    public static TheoryData<string> Variants => Variant.Names;

    [Theory, MemberData(nameof(Variants))]
    public void The_tied_routes_are_all_the_shortest_walks(string variant) =>
        RandomGraphs.Check(variant, Signs.NonNegative, (subject, random) => CheckTies(subject.Instance, subject, random), mostVertices: 7);

    private static void CheckTies<TV, TW, TD>(IGraph<TV, TW, TD> graph, Subject subject, Random random)
    {
        var plain = subject.Graph;
        var (source, goals) = (random.Next(plain.Count), ShortestPathBehaviour.SomeVertices(plain, random));
        var exact = new ExactPaths(plain, [source], keep: arc => !goals.Contains(arc.From));
        var nearest = goals.Min(goal => exact.Distances[goal]);
        TiedRoutes<TV, TW, TD> Call() => subject.Reusing<TiedRoutes<TV, TW, TD>>(reuse => goals is [var target]
            ? graph.AllShortestRoutes((TV)subject.Vertex(source), (TV)subject.Vertex(target), reuse)
            : graph.AllShortestRoutes((TV)subject.Vertex(source), vertex => goals.Contains(subject.Index(vertex!)), reuse));

        if (exact.DoesNotFit(nearest))
        {
            Assert.Throws<OverflowException>(Call);
            return;
        }

        if (ShortestWalks(plain, source, goals) is not { } walks)
        {
            Assert.Throws<CycleException>(Call);
            return;
        }

        var ties = Call();
        static string Spell(Arc[] walk) => string.Join(" ", walk.Select(arc => (arc.From, arc.To, arc.Weight, arc.Id)));
        var routes = ties.Routes.ToList();
        var vertices = walks.SelectMany(walk => walk.Select(arc => arc.To).Append(source)).Distinct();
        Assert.Equal(nearest, ties.Found ? Numbers.Exact(ties.Distance!) : null);
        Assert.Equal(walks.Count, ties.Count);
        Assert.Equal(walks.Select(Spell).Order(), routes.Select(route => Spell(subject.Arcs(route.Edges))).Order());
        Assert.Equal(vertices.Order(), subject.Indices(ties.Vertices).Order());
        Assert.All(routes, route => Certificates.Route(subject, plain, route, source, subject.Index(route.Vertices[^1]!), nearest));
    }

    /// <summary>Follows every edge that brings a goal as much nearer as it is long. Null if such a walk meets a vertex twice.</summary>
    private static List<Arc[]>? ShortestWalks(PlainGraph graph, int source, int[] goals)
    {
        BigInteger?[] remaining = new ExactPaths(graph.Transposed(), goals).Distances;
        var (walks, open) = (new List<Arc[]>(), new Stack<Arc[]>(remaining[source] is null ? [] : [[]]));
        while (open.TryPop(out var walk))
        {
            var end = walk.Length == 0 ? source : walk[^1].To;
            if (Array.Exists(walk, arc => arc.From == end))
            {
                return null;
            }

            if (goals.Contains(end))
            {
                walks.Add(walk);
                continue;
            }

            foreach (var arc in graph.Rows[end].Where(arc => arc.Weight + remaining[arc.To] == remaining[end]))
            {
                open.Push([.. walk, arc]);
            }
        }

        return walks;
    }
}
