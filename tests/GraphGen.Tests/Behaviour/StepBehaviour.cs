using GraphGen.Queries;

namespace GraphGen.Tests.Behaviour;

public class StepBehaviour
{
    private static readonly int[] StepSizes = [1, 2, 7, 16];

    public static TheoryData<string> Variants => Variant.Names;

    [Theory, MemberData(nameof(Variants))]
    public void Every_step_size_gives_the_same_shortest_route(string variant)
    {
        void Check(Subject subject, Random random)
        {
            CheckSteps(subject.Instance, subject, random, hasEstimate: true);
            var blind = new Subject(subject.Graph, subject.Results, hasEstimate: false);
            CheckSteps(blind.Instance, blind, random, hasEstimate: false);
        }

        RandomGraphs.Check(variant, Signs.NonNegative, Check, sampleShare: 2);
        RandomGraphs.Check(variant, Signs.NonNegative, Check, mostVertices: 200, sampleShare: 20);
    }

    private static void CheckSteps<TV, TW, TD>(IGraph<TV, TW, TD> graph, Subject subject, Random random, bool hasEstimate)
    {
        var plain = subject.Graph;
        var (source, target) = (random.Next(plain.Count), random.Next(plain.Count));
        var (from, to) = ((TV)subject.Vertex(source), (TV)subject.Vertex(target));
        var exact = new ExactPaths(plain, [source]);
        subject.SetEstimates(ShortestPathBehaviour.AdmissibleEstimates(plain, target, random));

        Arc[] Finish(int stepSize)
        {
            var search = subject.Reusing<RouteSearch<TV, TW, TD>>(reuse => graph.BeginRoute(from, to, reuse));
            do
            {
                var partial = subject.Arcs(search.Route.Edges);
                Assert.Equal((true, true, false), (search.Route.Found, search.Route.IsPartial, search.IsFinished));
                Assert.True(hasEstimate || partial.Length == 0, "Without an estimate, the route stays at the source.");
                plain.AssertWalk(partial, source, subject.Index(search.Route.Vertices[^1]!));
                Assert.Equal(PlainGraph.Length(partial), Numbers.Exact(search.Route.Distance!));
            }
            while (!search.Step(stepSize));

            Assert.Equal((true, true, false), (search.IsFinished, search.Step(1), search.Route.IsPartial));
            Certificates.Route(subject, plain, search.Route, source, target, exact.Distances[target]);
            return subject.Arcs(search.Route.Edges);
        }

        if (exact.DoesNotFit(exact.Distances[target]))
        {
            Assert.All(StepSizes, size => Assert.Throws<OverflowException>(() => Finish(size)));
            return;
        }

        var inOneStep = Finish(int.MaxValue);
        Assert.All(StepSizes, size => Assert.Equal(inOneStep, Finish(size)));
    }
}
