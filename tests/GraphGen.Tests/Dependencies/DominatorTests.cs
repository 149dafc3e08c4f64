using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class DominatorTests
{
    [Fact]
    public void A_dominator_is_a_vertex_without_which_another_is_not_reached()
    {
        DominatorsResult<int>? tree = null;
        Assert.All(Multigraph.Samples(16), plain =>
        {
            Assert.All(plain.Searchable(), graph => AssertAgrees(plain, tree = graph.Dominators(0, tree)));
            Assert.All(plain.Undirected(), graph => AssertAgrees(plain.BothWays(), graph.Dominators(0)));
        });
    }

    [Theory, InlineData(3), InlineData(6), InlineData(30), InlineData(300)]
    public void That_holds_in_deep_trees(int span)
    {
        var random = new Random(span);
        int Near(int vertex) => Math.Clamp(vertex + random.Next(-span, span), 0, 299);
        var spine = Enumerable.Range(1, 299).Select(vertex => (Math.Max(vertex - random.Next(1, 3), 0), vertex));
        var plain = Multigraph.Of(300, [.. spine, .. Enumerable.Range(0, 75).Select(step => (4 * step, Near(4 * step)))]);
        AssertAgrees(plain, plain.Stored().Dominators(0));
    }

    /// <summary>Each leaf's dominator is the whole chain above its parent, which takes 10^11 steps to climb one by one.</summary>
    [Fact]
    public void A_long_climb_for_every_leaf_is_not_quadratic()
    {
        const int Length = 300_000;
        var chain = Enumerable.Range(1, Length - 1).Select(vertex => (vertex - 1, vertex));
        var leaves = Enumerable.Range(Length, Length).SelectMany(leaf => new[] { (Length - 1, leaf), (0, leaf) });
        var tree = Multigraph.Of(2 * Length, chain.Concat(leaves)).Stored().Dominators(0);
        Assert.DoesNotContain(Enumerable.Range(Length, Length), leaf => tree.ImmediateDominatorOf(leaf) != 0);
    }

    [Fact]
    public void A_bad_vertex_is_named()
    {
        var graph = IntGraph.Of("0>1");
        Assert.Throws<ArgumentException>("root", () => graph.Dominators(2));
        Assert.Throws<ArgumentException>("dominator", () => graph.Dominators(0).Dominates(2, 0));
        Assert.Contains("vertex 0", Assert.Throws<InvalidOperationException>(() => graph.Dominators(1).ImmediateDominatorOf(0)).Message);
    }

    private static void AssertAgrees(Multigraph plain, DominatorsResult<int> tree)
    {
        var reached = plain.Walker()([0]).Append(0).ToHashSet();
        var spared = plain.Vertices.Select(vertex => plain.Without(vertex).Walker()([0]).Append(0).ToHashSet()).ToList();
        bool Dominates(int above, int below) => reached.Contains(below) && (above == below || !spared[above].Contains(below));
        foreach (var vertex in plain.Vertices)
        {
            var dominators = plain.Vertices.Where(above => Dominates(above, vertex)).ToList();
            Assert.Equal(reached.Contains(vertex), tree.IsReached(vertex));
            Assert.Equal(dominators, plain.Vertices.Where(above => tree.Dominates(above, vertex)));
            if (dominators.Remove(vertex))
            {
                var nearest = dominators.SingleOrDefault(one => dominators.TrueForAll(other => Dominates(other, one)));
                Assert.Equal(nearest, tree.ImmediateDominatorOf(vertex));
            }
        }
    }
}
