using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public partial class CriticalPathTests
{
    private static readonly NameGraph Project =
        NameGraph.FromEdges(("plan", "build"), ("plan", "docs"), ("build", "ship"), ("docs", "ship"));

    private static readonly Dictionary<string, int> Hours = new() { ["plan"] = 2, ["build"] = 5, ["docs"] = 1, ["ship"] = 1 };

    [Theory, InlineData(0), InlineData(-4)]
    public void By_weights_the_times_are_those_of_the_longest_paths(int least)
    {
        CriticalPathResult<int, int>? plan = null;
        Assert.All(Multigraph.Samples(9, isAcyclic: true).Select(plain => plain.Weighted(least, 6)), plain =>
            Assert.All(plain.Directed(), graph => AssertAgrees(plain, _ => 0, plan = graph.CriticalPath(plan))));
    }

    [Fact]
    public void By_durations_the_weights_do_not_count() => Assert.All(Multigraph.Samples(9, isAcyclic: true), plain =>
    {
        int DurationOf(int vertex) => (vertex + plain.Edges.Count) * 7 % 5;
        Assert.All(plain.Directed(), graph => AssertAgrees(plain.Weighted(0, 0), DurationOf, graph.CriticalPath(DurationOf)));
    });

    [Fact]
    public void A_duration_may_have_any_of_five_types()
    {
        Assert.Equal((8, 7, 4), Figures(Project.CriticalPath(task => Hours[task])));
        Assert.Equal((8L << 40, 7L << 40, 4L << 40), Figures(Project.CriticalPath(task => (long)Hours[task] << 40)));
        Assert.Equal((4, 3.5, 2), Figures(Project.CriticalPath(task => Hours[task] / 2.0)));
        Assert.Equal((0.8m, 0.7m, 0.4m), Figures(Project.CriticalPath(task => Hours[task] / 10m)));
        var (length, start, slack) = Figures(Project.CriticalPath(task => TimeSpan.FromHours(Hours[task])));
        Assert.Equal((8, 7, 4), (length.TotalHours, start.TotalHours, slack.TotalHours));

        static (T, T, T) Figures<T>(CriticalPathResult<string, T> plan) => (plan.Length, plan.EarliestStart("ship"), plan.Slack("docs"));
    }

    [Fact]
    public void Weights_may_be_time_spans()
    {
        var graph = Timed.FromEdges((0, 1, TimeSpan.FromDays(2)), (1, 2, TimeSpan.FromDays(-1)), (0, 2, TimeSpan.FromDays(3)));
        Assert.Equal((3, 1), (graph.CriticalPath().Length.Days, graph.CriticalPath().Slack(1).Days));
        Assert.Equal(1, graph.AcyclicShortestPaths(0).DistanceTo(2).Days);
    }

    [Fact]
    public void An_unweighted_graph_counts_edges() => Assert.Equal(2, Project.CriticalPath().Length);

    [Fact]
    public void Milestones_at_both_ends_are_on_the_path() =>
        Assert.Equal(["plan", "build", "ship"], Project.CriticalPath(task => task == "build" ? 1 : 0).Vertices);

    [Fact]
    public void Rounding_gives_no_critical_vertex_slack_and_none_a_negative_one() =>
        Assert.All(Multigraph.Samples(40, isAcyclic: true), plain =>
        {
            var plan = plain.Stored().CriticalPath(vertex => 0.1 * Math.Pow(1.7, vertex % 11));
            Assert.All(plan.Vertices, vertex => Assert.Equal(0, plan.Slack(vertex)));
            Assert.All(plain.Vertices, vertex => Assert.True(plan.Slack(vertex) >= 0));
        });

    [Theory, InlineData(-1), InlineData(double.NaN), InlineData(double.PositiveInfinity)]
    public void A_bad_duration_names_its_vertex(double duration)
    {
        var error = Assert.Throws<ArgumentException>("durationOf", () => Project.CriticalPath(task => task == "docs" ? duration : 1));
        Assert.Contains("vertex docs", error.Message);
    }

    [Fact]
    public void A_negative_time_span_and_a_null_function_are_refused()
    {
        Assert.Throws<ArgumentException>("durationOf", () => Project.CriticalPath(_ => TimeSpan.FromTicks(-1)));
        Assert.Throws<ArgumentNullException>("durationOf", () => Project.CriticalPath((Func<string, int>)null!));
    }

    [Theory, InlineData("NaN"), InlineData("Infinity"), InlineData("-Infinity")]
    public void A_bad_weight_names_its_edge(string weight) =>
        Assert.Contains("1 -> 2", Assert.Throws<ArgumentException>(() => DoubleGraph.Of($"0>1 1>2:{weight}").CriticalPath()).Message);

    [Fact]
    public void No_sum_wraps()
    {
        Action[] calls =
        [
            () => Project.CriticalPath(_ => int.MaxValue - 1),
            () => Project.CriticalPath(_ => long.MaxValue - 1),
            () => Project.CriticalPath(_ => double.MaxValue),
            () => Project.CriticalPath(_ => decimal.MaxValue - 1),
            () => Project.CriticalPath(_ => TimeSpan.FromTicks(long.MaxValue - 1)),
        ];
        Assert.All(calls, call => Assert.Contains("vertex build", Assert.Throws<OverflowException>(call).Message));

        const string Far = "0>1:2000000000 1>2:2000000000";
        Assert.Contains("vertex 2", Assert.Throws<OverflowException>(() => IntGraph.Of(Far).CriticalPath()).Message);
        Assert.Equal(4_000_000_000, Notation.Parse(Far, new WideGraph.Builder()).CriticalPath().Length);
        Assert.Equal(2_000_000_000, IntGraph.Of("0>2:2000000000 1>2:-2000000000").CriticalPath().Slack(1));
    }

    private static void AssertAgrees(Multigraph plain, Func<int, int> durationOf, CriticalPathResult<int, int> plan)
    {
        int Onward(Multigraph graph, int vertex) =>
            graph.PathsFrom(vertex).Max(path => path.Edges.Sum(edge => edge.Weight + durationOf(edge.Target)));
        int Through(int vertex) => Onward(plain.Reversed(), vertex) + durationOf(vertex) + Onward(plain, vertex);
        int Heaviest(int u, int v) => plain.Edges.Where(edge => (edge.Source, edge.Target) == (u, v)).Max(edge => edge.Weight);

        Assert.Equal(plain.Vertices.Max(Through), plan.Length);
        Assert.Equal(plan.Length, plan.Vertices.Sum(durationOf) + plan.Vertices.Zip(plan.Vertices.Skip(1), Heaviest).Sum());
        Assert.Equal(plain.Vertices.Select(vertex => Onward(plain.Reversed(), vertex)), plain.Vertices.Select(plan.EarliestStart));
        Assert.Equal(plain.Vertices.Select(vertex => plan.Length - Through(vertex)), plain.Vertices.Select(plan.Slack));
    }

    [GraphAlgorithms(Weight = typeof(TimeSpan), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class Timed;
}
