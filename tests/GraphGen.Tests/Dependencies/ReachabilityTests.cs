using GraphGen.Queries;
using GraphGen.Tests.Rules;

namespace GraphGen.Tests.Dependencies;

public class ReachabilityTests
{
    [Fact]
    public void Every_pair_agrees_with_a_search()
    {
        ReachabilityResult<int>? index = null;
        Assert.All(Multigraph.Samples(20).Concat(Multigraph.Samples(20, isAcyclic: true)), plain =>
        {
            Assert.All(plain.Directed(), graph => AssertAgrees(plain, index = graph.Reachability(reuse: index), plain.Vertices));
            Assert.All(plain.Undirected(), graph => AssertAgrees(plain.BothWays(), graph.Reachability(), plain.Vertices));
        });
    }

    /// <summary>With these sizes a part in ten or fewer is a landmark, so labels and searches have to answer.</summary>
    [Theory]
    [InlineData(6_000, 6_000, 6_000, true), InlineData(6_000, 30_000, 6_000, true), InlineData(20_000, 60_000, 40, true)]
    [InlineData(20_000, 100_000, 3_000, true), InlineData(20_000, 40_000, 8, false), InlineData(20_000, 24_000, 20_000, false)]
    public void A_graph_too_large_for_its_closure_agrees_on_several_threads(int vertexCount, int edgeCount, int span, bool isAcyclic)
    {
        var plain = Multigraph.Random(new(edgeCount), vertexCount, edgeCount, span, isAcyclic);
        var index = plain.Stored().Reachability();
        NewThread.RunTogether(3, thread => AssertAgrees(plain, index, Enumerable.Range(thread * 25, 25)));
    }

    [Fact]
    public void An_index_answers_as_of_its_call()
    {
        var graph = ListGraph.Of("0>1 1>2");
        var index = graph.Reachability();
        graph.Rows[1].Clear();
        Assert.Equal((true, false), (index.CanReach(0, 2), graph.Reachability().CanReach(0, 2)));
    }

    [Theory, InlineData(1), InlineData(4), InlineData(20)]
    public void Building_allocates_less_than_ten_times_the_graph(int degree)
    {
        const int EdgeCount = 200_000;
        var graph = Multigraph.Random(new(degree), EdgeCount / degree, EdgeCount, EdgeCount, isAcyclic: true).Stored();
        var unweightedBytes = (8L * EdgeCount) + (4L * EdgeCount / degree);
        NewThread.Run(() =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            graph.Reachability();
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 1, 10 * unweightedBytes);
        });
    }

    [Fact]
    public void A_bad_vertex_is_named()
    {
        var index = IntGraph.Of("0>1").Reachability();
        Assert.Throws<ArgumentException>("source", () => index.CanReach(2, 2));
        Assert.Throws<ArgumentException>("target", () => index.CanReach(0, -1));
    }

    private static void AssertAgrees(Multigraph plain, ReachabilityResult<int> index, IEnumerable<int> sources)
    {
        var walk = plain.Walker();
        foreach (var source in sources)
        {
            var reached = walk([source]);
            reached.Add(source);
            Assert.DoesNotContain(plain.Vertices, target => index.CanReach(source, target) != reached.Contains(target));
        }
    }
}
