using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

/// <summary>What the calls on dependency graphs have in common when they cannot answer.</summary>
public partial class RefusalTests
{
    private static readonly Action<IGraph<int, int, int>>[] NeedingNoCycle =
    [
        graph => graph.CriticalPath(),
        graph => graph.CriticalPath(_ => 1),
        graph => graph.FindRedundantEdges(),
        graph => graph.RunInOrderAsync((_, _) => Task.CompletedTask),
        graph => graph.RunInOrderAsync((_, _) => Task.CompletedTask, new() { Reverse = true }),
    ];

    private static readonly Action<IGraph<int, int, int>>[] NeedingDirectionAndVertices =
        [.. NeedingNoCycle, graph => graph.ReverseTopologicalSort(), graph => graph.FindCycles(), graph => graph.FindFeedbackEdges()];

    private static readonly Multigraph OneEdge = Multigraph.Of(2, [(0, 1)]);

    [Fact]
    public void A_cycle_is_spelled_out() =>
        Assert.All(Multigraph.Samples().Where(plain => plain.Vertices.Any(plain.HasCycleThrough)).Take(60), plain =>
            Assert.All(plain.Directed(), graph =>
                Assert.All(NeedingNoCycle, call => plain.AssertSpellsACycle(Assert.Throws<CycleException>(() => call(graph))))));

    [Fact]
    public void An_undirected_graph_has_no_order() =>
        AssertRefused(OneEdge.Undirected()[0], "undirected", [.. NeedingDirectionAndVertices, graph => graph.AcyclicShortestPaths(0)]);

    [Fact]
    public void A_graph_that_lists_no_vertices_cannot_answer_for_all()
    {
        Action<IGraph<int, int, int>>[] others =
            [graph => graph.Ancestors(0), graph => graph.Reachability(), graph => graph.BiconnectedComponents()];
        AssertRefused(new Kinds.Unlisted(OneEdge), "Add a Vertices member", [.. NeedingDirectionAndVertices, .. others]);
    }

    [Fact]
    public void A_cancelled_token_stops_a_call()
    {
        var (graph, token) = (OneEdge.Stored(), new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => graph.FindRedundantEdges(token));
        Assert.Throws<OperationCanceledException>(() => graph.FindFeedbackEdges(token));
        Assert.Throws<OperationCanceledException>(() => graph.Reachability(token));
        Assert.Throws<OperationCanceledException>(() => graph.FindCycles(token).Count());
    }

    [Fact]
    public void A_cancellation_stops_the_reading_of_the_users_own_graph()
    {
        Action<IGraph<int, int, int>, CancellationToken>[] calls =
        [
            (graph, token) => graph.FindRedundantEdges(token),
            (graph, token) => graph.FindFeedbackEdges(token),
            (graph, token) => graph.Reachability(token),
        ];
        Assert.All(calls, call =>
        {
            using var source = new CancellationTokenSource();
            var graph = new CancelledOnReading(source);
            Assert.Throws<OperationCanceledException>(() => call(graph, source.Token));
            Assert.InRange(graph.Reads, 1, 100);
        });
    }

    private static void AssertRefused(IGraph<int, int, int> graph, string reason, Action<IGraph<int, int, int>>[] calls) =>
        Assert.All(calls, call => Assert.Contains(reason, Assert.Throws<NotSupportedException>(() => call(graph)).Message));

    [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class CancelledOnReading(CancellationTokenSource source)
    {
        public int VertexCount { get; } = 1000;

        public int Reads { get; private set; }

        private int[] OutEdges(int vertex)
        {
            Reads++;
            source.Cancel();
            return [vertex];
        }
    }
}
