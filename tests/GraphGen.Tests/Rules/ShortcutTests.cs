using System.Numerics;
using static GraphGen.Tests.Rules.Attempt;

namespace GraphGen.Tests.Rules;

/// <summary>
/// Without a visitor, a stored graph tries faster methods first. These graphs are large and odd enough to take each of
/// their turns. Each says which must finish and which must give up, and the textbook loop that a visitor forces must agree.
/// </summary>
/// <param name="unit">What weights are multiples of. It takes wide types beyond 32 bits, and floats below 1 without rounding.</param>
/// <param name="longestStep">The weight that brings the far end of a chain just short of the type's limit.</param>
public abstract class ShortcutTests<TWeight>(TWeight unit, TWeight longestStep)
    where TWeight : INumber<TWeight>
{
    private const int Size = ShortcutGraphs.Size;

    /// <summary>One vertex more than the edges use, so that no search reaches it.</summary>
    private const int Isolated = Size;

    private static readonly WatchedGraph<TWeight> Watched = new();

    /// <summary>Rounded sums need the plain Bellman-Ford, so floats never try the sweeps.</summary>
    private static readonly bool HasSweeps = TWeight.IsZero(TWeight.One / (TWeight.One + TWeight.One));

    [Theory]
    [InlineData("wide bands", Finishes, Finishes)]
    [InlineData("zero weights", Finishes, Finishes)]
    [InlineData("a few huge weights", GivesUp, Finishes)]
    [InlineData("large even weights", Finishes, Finishes)]
    [InlineData("weights of every size", GivesUp, Finishes)]
    [InlineData("long paths", Finishes, GivesUp)]
    [InlineData("endless rescans", GivesUp, Finishes)]
    public void Each_shortcut_ends_as_stated_and_agrees_with_the_textbook_loop(string graph, Attempt bands, Attempt sweeps) =>
        Check(InUnits(ShortcutGraphs.Named(graph)), bands, sweeps, toIsolated: Finishes);

    [Fact]
    public void Bands_give_up_near_the_limit_of_the_type()
    {
        var chain = Enumerable.Range(1, Size - 1).Select(vertex => (vertex - 1, vertex, longestStep));
        Check(chain, bands: GivesUp, sweeps: GivesUp, toIsolated: Finishes);
    }

    [Fact]
    public void Every_shortcut_gives_up_on_a_sum_beyond_the_type()
    {
        var threeQuarters = longestStep * TWeight.CreateChecked(Size / 4 * 3);
        Check([(0, 1, threeQuarters), (1, 2, threeQuarters), (0, 2, unit)], bands: GivesUp, sweeps: GivesUp, toIsolated: GivesUp);
    }

    // A level that is scanned top-down gives each vertex the textbook's parent, and one scanned bottom-up its lowest-numbered.
    [Theory, InlineData(2, 1000, false), InlineData(100, 3, true)]
    public void Only_a_wide_level_of_breadth_first_search_is_scanned_bottom_up(int width, int depth, bool isWide)
    {
        var graph = Watched.Build(Size, InUnits(ShortcutGraphs.Layers(width, depth)));
        PathTree<int, TWeight, int> textbook = graph.BreadthFirstSearch(0, Watched.Watcher), tree = graph.BreadthFirstSearch(0);
        AssertSameTree(textbook, tree, _ => 1);

        var inSecondLayer = width + 1;
        Assert.Equal((width, isWide ? 1 : width), (textbook.PredecessorOf(inSecondLayer), tree.PredecessorOf(inSecondLayer)));
    }

    private protected void CheckSweepsOnNegativeWeights()
    {
        var acyclic = Watched.Build(3, InUnits([(0, 1, 5), (0, 2, 1), (1, 2, -7)]));
        var tree = Watched.Expect<PathTree<int, TWeight, TWeight>>(Shortcut.Sweeps, Finishes, () => acyclic.BellmanFord(0));
        Assert.Equal(-unit - unit, tree.DistanceTo(2));

        var cyclic = Watched.Build(3, InUnits([(0, 1, 5), (1, 2, -7), (2, 0, 1)]));
        tree = Watched.Expect<PathTree<int, TWeight, TWeight>>(Shortcut.Sweeps, GivesUp, () => cyclic.BellmanFord(0));
        Assert.Equal(3, tree.NegativeCycle.Count);
    }

    private static void Check(IEnumerable<(int, int, TWeight)> edges, Attempt bands, Attempt sweeps, Attempt toIsolated)
    {
        var graph = Watched.Build(Size + 1, edges);
        PathTree<int, TWeight, TWeight> Tree(string shortcut, Attempt? attempt, Func<PathTree<int, TWeight, TWeight>> call) =>
            Watched.Expect(shortcut, attempt, call);
        Route<int, TWeight, TWeight> Route(int target, Attempt attempt) =>
            Watched.Expect<Route<int, TWeight, TWeight>>(Shortcut.BothEnds, attempt, () => graph.Dijkstra(0, target));

        var expected = Tree(Shortcut.Bands, attempt: null, () => graph.Dijkstra(0, Watched.Watcher));
        AssertSameTree(expected, Tree(Shortcut.Bands, bands, () => graph.Dijkstra(0)), edge => edge.Weight);
        AssertSameTree(expected, Tree(Shortcut.Sweeps, HasSweeps ? sweeps : null, () => graph.BellmanFord(0)), edge => edge.Weight);

        PathTree<int, TWeight, int> textbookHops = graph.BreadthFirstSearch(0, Watched.Watcher), hops = graph.BreadthFirstSearch(0);
        AssertSameTree(textbookHops, hops, _ => 1);

        Assert.False(Route(Isolated, toIsolated).Found);
        foreach (var target in expected.Reached.Where((_, rank) => rank % 997 == 1))
        {
            Route<int, TWeight, TWeight>[] routes = [Route(target, Finishes), graph.AStar(0, target)];
            Assert.All(routes, route => Assert.Equal(expected.DistanceTo(target), Sum(route.Edges.Select(edge => edge.Weight))));
        }

        Assert.Equal((object)graph.Kruskal().TotalWeight, (object)graph.Prim().TotalWeight);
    }

    private static void AssertSameTree<TDistance>(
        PathTree<int, TWeight, TDistance> expected, PathTree<int, TWeight, TDistance> actual, Func<Edge<int, TWeight>, TDistance> length)
        where TDistance : INumber<TDistance>
    {
        Assert.Equal(expected.Distances.ToArray(), actual.Distances.ToArray());
        Assert.Equal(expected.Reached.Select(expected.DistanceTo), actual.Reached.Select(actual.DistanceTo));
        var sample = actual.Reached.Where((_, rank) => rank % 199 == 1);
        Assert.All(sample, vertex => Assert.Equal(expected.DistanceTo(vertex), Sum(actual.EdgesTo(vertex).Select(length))));
    }

    private static T Sum<T>(IEnumerable<T> numbers)
        where T : INumber<T> => numbers.Aggregate(T.Zero, (sum, number) => sum + number);

    private IEnumerable<(int, int, TWeight)> InUnits(IEnumerable<(int Source, int Target, int Weight)> arcs) =>
        arcs.Select(arc => (arc.Source, arc.Target, TWeight.CreateChecked(arc.Weight) * unit));
}

public class IntShortcutTests() : ShortcutTests<int>(1, (int.MaxValue - 1) / (ShortcutGraphs.Size - 1))
{
    [Fact]
    public void Sweeps_finish_on_negative_edges_and_give_up_on_a_negative_cycle() => CheckSweepsOnNegativeWeights();
}

public class LongShortcutTests() : ShortcutTests<long>(1L << 32, (long.MaxValue - 1) / (ShortcutGraphs.Size - 1))
{
    [Fact]
    public void Sweeps_finish_on_negative_edges_and_give_up_on_a_negative_cycle() => CheckSweepsOnNegativeWeights();
}

public class UIntShortcutTests() : ShortcutTests<uint>(1, (uint.MaxValue - 1) / (ShortcutGraphs.Size - 1));

public class ULongShortcutTests() : ShortcutTests<ulong>(1UL << 32, (ulong.MaxValue - 1) / (ShortcutGraphs.Size - 1));

// The limits of float and double are 2^128 and 2^1024.
public class FloatShortcutTests() : ShortcutTests<float>(0.125f, MathF.ScaleB(1f / ShortcutGraphs.Size, 128));

public class DoubleShortcutTests() : ShortcutTests<double>(Math.ScaleB(1, -40), Math.ScaleB(1.0 / ShortcutGraphs.Size, 1024));
