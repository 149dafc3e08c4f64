using GraphGen.Queries;
using GraphGen.Runtime;

namespace GraphGen.Tests.Dependencies;

public class FeedbackEdgeTests
{
    [Fact]
    public void No_cycle_is_left_and_no_edge_could_stay() =>
        Assert.All(Multigraph.Samples(30), plain => Assert.All(plain.Directed(), graph => AssertMinimal(plain, graph)));

    [Theory, InlineData(1_000, 3_000, 1_000), InlineData(1_000, 4_000, 20), InlineData(300, 6_000, 300)]
    public void That_holds_where_many_vertices_have_to_move(int vertexCount, int edgeCount, int span)
    {
        var plain = Multigraph.Random(new(span), vertexCount, edgeCount, span, isAcyclic: false);
        AssertMinimal(plain, plain.Stored());
    }

    [Fact]
    public void Small_graphs_lose_hardly_more_than_they_must()
    {
        var samples = Multigraph.Samples(10).Select(plain => plain.Where(edge => edge.Source != edge.Target)).ToList();
        var (fewest, found) = (samples.Sum(Fewest), samples.Sum(plain => plain.Stored().FindFeedbackEdges().Count));
        Assert.InRange(found, fewest, fewest * 1.03);
    }

    [Fact]
    public void One_stray_edge_across_a_layered_graph_is_the_one_to_go()
    {
        var layers = from u in Enumerable.Range(0, 36) from step in Enumerable.Range(0, 4) select (u, (u / 4 * 4) + 4 + step);
        var edge = Assert.Single(Multigraph.Of(40, [.. layers, (38, 1)]).Stored().FindFeedbackEdges());
        Assert.Equal((38, 1), (edge.Source, edge.Target));
    }

    /// <summary>Each move to one place halves a gap between labels, so they run out again and again.</summary>
    [Fact]
    public void A_line_keeps_its_order_when_its_labels_run_out()
    {
        var (random, order) = (new Random(1), Enumerable.Range(0, 50).ToList());
        var line = new VertexLine([.. order]);
        for (var move = 0; move < 20_000; move++)
        {
            var (vertex, isAfter) = (order[random.Next(1, order.Count)], move / 500 % 2 == 0);
            (isAfter ? line.MoveAfter : (Action<int, int>)line.MoveBefore)(vertex, order[0]);
            order.Remove(vertex);
            order.Insert(isAfter ? 1 : 0, vertex);
            Assert.True(order.Zip(order.Skip(1)).All(pair => line.RankOf(pair.First) < line.RankOf(pair.Second)));
        }
    }

    private static void AssertMinimal(Multigraph plain, IGraph<int, int, int> graph)
    {
        var removed = graph.FindFeedbackEdges().Select(edge => graph.NumberOf(edge, plain)).ToList();
        var walk = (plain with { Edges = [.. plain.Edges.ExceptBy(removed, edge => edge.Weight)] }).Walker();
        var reached = plain.Vertices.Select(vertex => walk([vertex])).ToList();
        Assert.Distinct(removed);
        Assert.DoesNotContain(plain.Vertices, vertex => reached[vertex].Contains(vertex));
        Assert.All(removed.Select(number => plain.Edges[number]), edge =>
            Assert.True(edge.Source == edge.Target || reached[edge.Target].Contains(edge.Source)));
    }

    /// <summary>The best order of each set of vertices, from the best of those with one fewer.</summary>
    private static int Fewest(Multigraph plain)
    {
        var best = new int[1 << plain.VertexCount];
        for (var set = 1; set < best.Length; set++)
        {
            bool Has(int vertex) => (set >> vertex & 1) != 0;
            int Backward(int last) => plain.Edges.Count(edge => edge.Source == last && Has(edge.Target));
            best[set] = plain.Vertices.Where(Has).Min(last => best[set ^ (1 << last)] + Backward(last));
        }

        return best[^1];
    }
}
