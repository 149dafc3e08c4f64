using System.Numerics;
using GraphGen.Queries;
using GraphGen.Tests.Flows;

namespace GraphGen.Tests.Matching;

public class MatchingTests
{
    private const long Prime = int.MaxValue;

    public static TheoryData<GraphKind> Kinds => Drawn.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void A_graph_has_two_sides_or_an_odd_cycle(GraphKind kind)
    {
        var (sides, answers) = (default(BipartitionResult<int>), new HashSet<bool>());
        Drawn.ForSeeds(300, random =>
        {
            var count = random.Next(1, 40);
            var arcs = Drawn.Arcs(random, count, () => 1L).Where(arc => (arc.Source + arc.Target) % 2 == 1 || random.Next(count) == 0);
            var drawn = Drawn.Of(kind, count, [.. arcs]);
            sides = drawn.Graph.Bipartition(reuse: sides);
            answers.Add(sides.IsBipartite);
            if (sides.IsBipartite)
            {
                Assert.Empty(sides.OddCycle);
                Assert.All(drawn.Edges, edge => Assert.NotEqual(sides.IsOnLeft(edge.Source), sides.IsOnLeft(edge.Target)));
                return;
            }

            var joined = drawn.Edges.SelectMany(edge => new[] { (edge.Source, edge.Target), (edge.Target, edge.Source) }).ToHashSet();
            Assert.Equal(1, sides.OddCycle.Count % 2);
            Assert.Distinct(sides.OddCycle);
            Assert.All(sides.OddCycle.Zip(sides.OddCycle.Skip(1).Append(sides.OddCycle[0])), step => Assert.Contains(step, joined));
        });
        Assert.Equal(2, answers.Count);
    }

    [Fact]
    public void The_first_vertex_of_each_component_is_on_the_left() =>
        Assert.Equal([0, 2, 4], Enumerable.Range(0, 5).Where(IntGraph.Of("1>0 2>3", vertexCount: 5).Bipartition().IsOnLeft));

    [Fact]
    public void A_graph_with_an_odd_cycle_has_no_left() => Assert.Contains(
        "odd cycle 0 -> 1 -> 2 -> 0", Assert.Throws<CycleException>(() => IntGraph.Of("0>1 1>2 0>2").Bipartition().IsOnLeft(0)).Message);

    [Theory, MemberData(nameof(Kinds))]
    public void A_small_matching_is_as_large_as_brute_force_finds(GraphKind kind)
    {
        MaximumMatchingResult<int, long>? matching = null;
        Drawn.ForSeeds(300, random =>
        {
            var count = random.Next(1, 12);
            var drawn = Drawn.Of(kind, count, Drawn.Arcs(random, count, () => random.NextInt64(5)));
            matching = drawn.Graph.MaximumMatching(reuse: matching);
            AssertMatching(drawn, matching.Edges, vertex => matching.TryGetMate(vertex, out var mate) ? mate : null);
            var best = Plain.BestMatching(count, drawn.Edges.Select(edge => (edge.Source, edge.Target, BigInteger.Zero)));
            Assert.Equal(best.Size, matching.Edges.Count);
        });
    }

    /// <summary>Short odd cycles leave no vertex with one neighbour, so the greedy start errs, and blossoms must be passed.</summary>
    [Theory, MemberData(nameof(Kinds))]
    public void A_matching_among_nested_blossoms_is_half_the_rank_of_the_Tutte_matrix(GraphKind kind) => Drawn.ForSeeds(300, random =>
    {
        var names = Enumerable.Range(0, random.Next(20, 120)).ToArray();
        random.Shuffle(names);
        var arcs = new List<(int, int, long)>();
        for (int first = 0, length = 3; first + length <= names.Length; first += length, length = (2 * random.Next(1, 4)) + 1)
        {
            arcs.AddRange(Enumerable.Range(0, length).Select(step => (names[first + step], names[first + ((step + 1) % length)], 1L)));
        }

        arcs.AddRange(Drawn.Arcs(random, names.Length, () => 1L).Take(names.Length / random.Next(2, 6)));
        var drawn = Drawn.Of(kind, names.Length, [.. arcs]);
        var matching = drawn.Graph.MaximumMatching();
        AssertMatching(drawn, matching.Edges, vertex => matching.TryGetMate(vertex, out var mate) ? mate : null);
        Assert.Equal(TutteRank(drawn, random), 2 * matching.Edges.Count);
    });

    [Fact]
    public void A_large_bipartite_matching_is_as_large_as_the_maximum_flow() => Drawn.ForSeeds(8, random =>
    {
        const int Side = 4000;
        var pairs = Enumerable.Range(0, Side * random.Next(2, 6)).Select(_ => (random.Next(Side), Side + random.Next(Side), 1)).ToList();
        var terminals = Enumerable.Range(0, Side).SelectMany(left => new[] { (2 * Side, left, 1), (Side + left, (2 * Side) + 1, 1) });
        var flow = IntGraph.FromEdges(pairs.Concat(terminals)).MaximumFlow(2 * Side, (2 * Side) + 1);
        Assert.Equal(flow.Value, IntGraph.FromEdges(pairs).MaximumMatching().Edges.Count);
    });

    [Fact]
    public void Dominoes_cover_a_chessboard_unless_opposite_corners_are_missing()
    {
        var board = new Floor();
        board.Cells.Resize(8, 8);
        Assert.Equal(32, board.MaximumMatching().Edges.Count);

        board.Cells.Block((0, 0));
        board.Cells.Block((7, 7));
        Assert.Equal((30, 30.0), (board.MaximumMatching().Edges.Count, board.MinimumCostAssignment().TotalWeight));
        Assert.False(board.MaximumMatching().TryGetMate((9, 9), out _));
    }

    [Fact]
    public void A_vertex_is_left_over_or_paired_or_not_in_the_graph()
    {
        var matching = NameGraph.FromEdges(("a", "b"), ("c", "c")).MaximumMatching();
        Assert.True(matching.TryGetMate("b", out var mate));
        Assert.Equal("a", mate);
        Assert.False(matching.TryGetMate("c", out _));
        Assert.Contains("d is not in the graph", Assert.Throws<ArgumentException>(() => matching.TryGetMate("d", out _)).Message);
    }

    internal static void AssertMatching(Drawn drawn, IReadOnlyList<Edge<int, long>> edges, Func<int, int?> mateOf)
    {
        var known = drawn.Edges.ToHashSet();
        var isListedTwice = drawn.Graph is OwnTwoWayPipes or MutableTwoWayPipes;
        Assert.All(edges, edge => Assert.True(known.Contains(edge) || (isListedTwice && known.Any(other => AreTwins(edge, other)))));
        var mates = edges.SelectMany(edge => new[] { (edge.Source, (int?)edge.Target), (edge.Target, edge.Source) }).ToDictionary();
        Assert.All(Enumerable.Range(0, drawn.VertexCount), vertex => Assert.Equal(mates.GetValueOrDefault(vertex), mateOf(vertex)));

        static bool AreTwins(Edge<int, long> edge, Edge<int, long> other) =>
            (edge.Source, edge.Target, edge.Weight) == (other.Target, other.Source, other.Weight);
    }

    private static int TutteRank(Drawn drawn, Random random)
    {
        var rows = Enumerable.Range(0, drawn.VertexCount).Select(_ => new long[drawn.VertexCount]).ToList();
        foreach (var (source, target, _) in drawn.Edges.Where(edge => edge.Source != edge.Target))
        {
            rows[target][source] = -(rows[source][target] = random.NextInt64(1, Prime));
        }

        for (var column = 0; column < drawn.VertexCount; column++)
        {
            if (rows.Find(row => row[column] != 0) is { } pivot)
            {
                rows.Remove(pivot);
                foreach (var row in rows.Where(row => row[column] != 0))
                {
                    for (var place = drawn.VertexCount - 1; place >= column; place--)
                    {
                        row[place] = ((row[place] * pivot[column]) - (pivot[place] * row[column])) % Prime;
                    }
                }
            }
        }

        return drawn.VertexCount - rows.Count;
    }
}
