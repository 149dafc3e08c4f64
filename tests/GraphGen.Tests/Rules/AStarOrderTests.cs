namespace GraphGen.Tests.Rules;

/// <summary>A*'s queue has three parts. These graphs have enough ties and near ties to pass entries between all of them.</summary>
public class AStarOrderTests
{
    private const int Size = 3000;

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, 1e-9)]
    [InlineData(1e-3, 1)]
    [InlineData(1e6, 1e-3)]
    public void Each_examined_vertex_has_the_least_rank_and_then_the_longest_distance(double unit, double jitter)
    {
        var random = new Random(4);
        double Length(int steps) => (unit * random.Next(steps)) + (jitter * random.NextDouble());
        var edges = ArcList.Random(Size, 6).Arcs.Select(arc => (arc.Source, arc.Target, Length(3)));
        var graph = DoubleGraph.FromEdges(edges.Append((Size, Size, 0)));

        // The target is out of reach, so any estimate is valid, and the search empties its queue.
        var referee = new RankReferee([.. Enumerable.Range(0, Size + 1).Select(_ => Length(4))]);
        Assert.False(graph.AStar(0, Size, referee).Found);
        Assert.Empty(referee.Waiting);
        Assert.True(referee.Examined > Size);
    }
}

[GraphVisitor(typeof(DoubleGraph), GraphAlgorithm.AStar)]
internal sealed class RankReferee(double[] estimates)
{
    private readonly Dictionary<int, (double, double, int)> entryOf = new() { [0] = default };

    public SortedSet<(double Rank, double Nearness, int Vertex)> Waiting { get; } = [default];

    public int Examined { get; private set; }

    public double Estimate(int from, int to) => from == to ? 0 : estimates[from];

    public void EdgeRelaxed(int source, int target, double newDistance)
    {
        Waiting.Remove(entryOf.GetValueOrDefault(target, (0, 0, target)));
        Waiting.Add(entryOf[target] = (newDistance + estimates[target], -newDistance, target));
    }

    public void ExamineVertex(int vertex)
    {
        Assert.Equal(Waiting.Min with { Vertex = vertex }, entryOf[vertex]);
        Assert.True(Waiting.Remove(entryOf[vertex]));
        Examined++;
    }
}
