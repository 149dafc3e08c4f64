using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class RedundantEdgeTests
{
    [Fact]
    public void An_edge_is_redundant_if_a_longer_path_or_an_earlier_twin_implies_it() =>
        Assert.All(Multigraph.Samples(16, isAcyclic: true), plain => Assert.All(plain.Directed(), graph =>
            Assert.Equal(Redundant(plain), graph.FindRedundantEdges().Select(edge => graph.NumberOf(edge, plain)).Order())));

    /// <summary>A batch has at most 4,096 targets.</summary>
    [Theory, InlineData(14_000, 42_000, 14_000), InlineData(14_000, 30_000, 6)]
    public void Batches_of_targets_fit_together(int vertexCount, int edgeCount, int span)
    {
        var plain = Multigraph.Random(new(span), vertexCount, edgeCount, span, isAcyclic: true);
        Assert.Equal(Redundant(plain), plain.Stored().FindRedundantEdges().Select(edge => edge.Id).Order());
    }

    [Fact]
    public void Of_a_long_chain_with_shortcuts_just_the_chain_stays()
    {
        const int Length = 20_000;
        var random = new Random(1);
        var chain = Enumerable.Range(1, Length - 1).Select(vertex => (vertex - 1, vertex));
        var shortcuts = Enumerable.Range(2, Length - 2).Select(vertex => (random.Next(vertex - 1), vertex));
        var redundant = Multigraph.Of(Length, shortcuts.Concat(chain)).Stored().FindRedundantEdges();
        Assert.Equal(Enumerable.Range(0, Length - 2), redundant.Select(edge => edge.Id).Order());
    }

    private static List<int> Redundant(Multigraph plain)
    {
        var walk = plain.Walker();
        var redundant =
            from row in plain.Edges.GroupBy(edge => edge.Source)
            let implied = walk(row.Select(edge => edge.Target))
            from edge in row
            where implied.Contains(edge.Target) || row.First(twin => twin.Target == edge.Target) != edge
            select edge.Weight;
        return [.. redundant.Order()];
    }
}
