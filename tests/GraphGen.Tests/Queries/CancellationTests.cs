using GraphGen.Queries;

namespace GraphGen.Tests.Queries;

/// <summary>Each graph cancels the call itself, at a known point of its work, and counts the work that follows.</summary>
public partial class CancellationTests
{
    private const int Size = 200;

    [Fact]
    public void A_token_that_is_already_cancelled_leaves_the_reused_result_as_it_was()
    {
        var graph = IntGraph.Of("0>1:2");
        var (tree, cancelled) = (graph.BellmanFord(0), new CancellationToken(canceled: true));

        var error = Assert.Throws<OperationCanceledException>(() => graph.BellmanFord(1, cancelled, tree));

        Assert.Equal((cancelled, 2), (error.CancellationToken, tree.DistanceTo(1)));
    }

    [Theory]
    [InlineData("BellmanFord", 50), InlineData("FindNegativeCycle", 50), InlineData("FloydWarshall", 50), InlineData("Johnson", 50)]
    [InlineData("FloydWarshall", Size + 10), InlineData("Johnson", Size + 10), InlineData("Johnson", 2 * Size)]
    public void A_call_stops_within_a_few_rows(string method, int cancelAtRead)
    {
        using var source = new CancellationTokenSource();
        var graph = new Ring(source, cancelAtRead);
        Func<object> call = method switch
        {
            "BellmanFord" => () => graph.BellmanFord(0, source.Token),
            "FindNegativeCycle" => () => graph.FindNegativeCycle(source.Token),
            "FloydWarshall" => () => graph.FloydWarshall(source.Token),
            _ => () => graph.Johnson(source.Token),
        };

        Assert.Throws<OperationCanceledException>(call);

        Assert.InRange(graph.Reads, cancelAtRead, cancelAtRead + 64);
        Assert.Equal(Size - 1, graph.BellmanFord(0).DistanceTo(Size - 1));
    }

    [Fact]
    public void Floyd_Warshall_stops_in_the_middle_of_its_table()
    {
        const int CancelAt = 20_000;
        using var source = new CancellationTokenSource();
        var graph = Counted.FromEdges(Enumerable.Range(0, Size).Select(vertex => (vertex, (vertex + 1) % Size, 1)));
        var sums = 0;
        Counted.OnSum = () => (++sums == CancelAt ? source : null)?.Cancel();

        Assert.Throws<OperationCanceledException>(() => graph.FloydWarshall(source.Token));

        Assert.InRange(sums, CancelAt, CancelAt + (64 * Size));
    }

    [GraphAlgorithms]
    internal sealed partial class Ring(CancellationTokenSource source, int cancelAtRead)
    {
        public int Reads { get; private set; }

        private static int VertexCount => Size;

        private (int Target, int Weight)[] OutEdges(int vertex)
        {
            if (++Reads == cancelAtRead)
            {
                source.Cancel();
            }

            return [((vertex + 1) % Size, 1)];
        }
    }

    [GraphAlgorithms(Weight = typeof(int), Algebra = typeof(Counted), Algorithms = GraphAlgorithm.FloydWarshall)]
    internal sealed partial class Counted
    {
        private const int Zero = 0;
        private const int Infinity = int.MaxValue;

        public static Action OnSum { get; set; } = () => { };

        private static int Combine(int distance, int weight)
        {
            OnSum();
            return distance + weight;
        }

        private static bool Less(int a, int b) => a < b;
    }
}
