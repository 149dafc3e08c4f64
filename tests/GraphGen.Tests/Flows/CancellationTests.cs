using GraphGen.Queries;
using GraphGen.Runtime;

namespace GraphGen.Tests.Flows;

public partial class CancellationTests
{
    [Theory]
    [InlineData("MaximumFlow"), InlineData("MinimumCostFlow")]
    [InlineData("Bipartition"), InlineData("MaximumMatching"), InlineData("MinimumCostAssignment")]
    public void A_call_notices_a_cancellation_after_it_has_begun_and_the_next_one_works(string name)
    {
        using var source = new CancellationTokenSource();
        var graph = new Chain(source);
        Func<CancellationToken, bool> isRight = name switch
        {
            "MaximumFlow" => token => graph.MaximumFlow(0, 3, token).Value == 1,
            "MinimumCostFlow" => token => graph.MinimumCostFlow(_ => 1, _ => 0, token).IsFeasible,
            "Bipartition" => token => graph.Bipartition(token).IsBipartite,
            "MaximumMatching" => token => graph.MaximumMatching(token).Edges.Count == 2,
            _ => token => graph.MinimumCostAssignment(token).TotalWeight == 2,
        };
        Assert.Equal(source.Token, Assert.Throws<OperationCanceledException>(() => isRight(source.Token)).CancellationToken);
        Assert.True(isRight(CancellationToken.None));
    }

    [Theory, InlineData(true), InlineData(false)]
    public void Both_cost_methods_notice_a_cancellation_after_the_last_callback(bool isSimplex)
    {
        using var source = new CancellationTokenSource();
        var flow = new MinimumCostFlowResult<int, int, long> { Answer = { Method = isSimplex ? CostMethod.Simplex : CostMethod.Scaling } };
        Assert.Throws<OperationCanceledException>(() => IntGraph.Of("0>1").MinimumCostFlow(Cancel, v => 1 - (2 * v), source.Token, flow));

        long Cancel(Edge<int, int> edge)
        {
            source.Cancel();
            return 1;
        }
    }

    /// <summary>Cancels as soon as it is read.</summary>
    [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class Chain(CancellationTokenSource source)
    {
        public int VertexCount { get; } = 4;

        private int[] OutEdges(int vertex)
        {
            source.Cancel();
            return vertex + 1 < VertexCount ? [vertex + 1] : [];
        }
    }
}
