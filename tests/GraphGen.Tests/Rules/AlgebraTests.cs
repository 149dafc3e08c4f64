namespace GraphGen.Tests.Rules;

public partial class AlgebraTests
{
    [Fact]
    public void Every_method_finds_the_widest_paths()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var arcs = ArcList.Random(9, 3, seed).Arcs.Select(arc => arc with { Weight = arc.Weight % 4 }).ToList();
            var graph = new ArcList(9, arcs).Into(new Pipes.Builder());
            var (tree, checkedTree, table) = (graph.Dijkstra(0), graph.BellmanFord(0), graph.FloydWarshall());
            foreach (var target in Enumerable.Range(1, 8))
            {
                // The widest path is as wide as the narrowest pipes that one cannot do without.
                IntGraph AtLeast(int width) => new ArcList(9, [.. arcs.Where(arc => arc.Weight >= width)]).Into(new IntGraph.Builder());
                bool Connects(int width) => AtLeast(width).BreadthFirstSearch(0, target).Found;
                var widest = Enumerable.Range(1, 3).LastOrDefault(Connects);
                int WidestPipe(int u, int v) => graph.OutEdges(u).Where(edge => edge.Target == v).Max(edge => edge.Weight);
                int Width(Sequence<int> path) => path.Zip(path.Skip(1), WidestPipe).DefaultIfEmpty().Min();
                Sequence<int>[] paths =
                [
                    tree.PathTo(target), checkedTree.PathTo(target), table.Path(0, target),
                    graph.Dijkstra(0, target).Vertices, graph.AStar(0, target).Vertices,
                    graph.DijkstraTo(target).PathFrom(0), graph.BellmanFordTo(target).PathFrom(0),
                ];
                Assert.All(paths, path => Assert.Equal(widest, Width(path)));
                Assert.Equal((widest, widest), (tree.Distances[target], table.IsReachable(0, target) ? table.Distance(0, target) : 0));
            }
        }
    }

    [Fact]
    public void Distances_are_combined_in_path_order()
    {
        var graph = Letters.FromEdges((0, 1, 'a'), (1, 2, 'b'), (2, 3, 'c'));
        string[] words =
        [
            graph.Dijkstra(0).DistanceTo(3), graph.DijkstraTo(3).DistanceFrom(0), graph.BellmanFordTo(3).DistanceFrom(0),
            graph.FloydWarshall().Distance(0, 3), graph.Dijkstra(0, 3).Distance,
        ];
        Assert.All(words, word => Assert.Equal("abc", word));
    }

    [Fact]
    public void A_distance_may_be_a_pair() =>
        Assert.Equal((4, 1), Trips.FromEdges((0, 1, 2), (1, 2, 2), (0, 2, 4)).Dijkstra(0).DistanceTo(2));

    [Fact]
    public void An_edge_that_makes_a_path_better_is_negative()
    {
        Assert.Equal(0.25, Odds.FromEdges((0, 1, 0.5), (1, 2, 0.5), (0, 2, 0.2)).Dijkstra(0, 2).Distance);
        var gaining = Odds.FromEdges((0, 1, 0.5), (1, 0, 4));
        Assert.Contains("1 -> 0 (4)", Assert.Throws<NegativeEdgeException>(() => gaining.Dijkstra(0)).Message);
        Assert.True(gaining.BellmanFord(0).HasNegativeCycle);
        Assert.True(gaining.FloydWarshall().HasNegativeCycle);
        Assert.Equal(2, gaining.FindNegativeCycle().Count);
    }

    [Fact]
    public void An_order_that_is_not_strict_is_refused()
    {
        var graph = Sloppy.FromEdges((0, 1, 5));
        Func<object>[] calls =
            [() => graph.Dijkstra(0), () => graph.Dijkstra(0, 1), () => graph.BellmanFord(0), () => graph.FloydWarshall()];
        Assert.All(calls, call => Assert.Contains("strictly better", Assert.Throws<InvalidOperationException>(call).Message));
    }

    [Fact]
    public void What_an_algebra_cannot_do_is_not_offered()
    {
        string[] names = ["Johnson", "Kruskal", "Prim", "FloydWarshall", "DijkstraTo", "BellmanFordTo", "BellmanFord"];
        Assert.Equal(names[3..], names.Intersect(typeof(Pipes).GetMethods().Select(method => method.Name)));
        Assert.Equal(names[6..], names.Intersect(typeof(Trips).GetMethods().Select(method => method.Name)));
    }

    /// <summary>Each of these classes is its own algebra.</summary>
    [GraphAlgorithms(Weight = typeof(int), Algebra = typeof(Pipes))]
    internal sealed partial class Pipes
    {
        private const int Zero = int.MaxValue;
        private const int Infinity = 0;

        private static int Combine(int distance, int weight) => Math.Min(distance, weight);

        private static bool Less(int a, int b) => a > b;

        private static int Estimate(int from, int to) => from == to ? Zero : 3;
    }

    [GraphAlgorithms(Weight = typeof(int), Algebra = typeof(Sloppy))]
    internal sealed partial class Sloppy
    {
        private const int Zero = 0;
        private const int Infinity = int.MaxValue;

        private static int Combine(int distance, int weight) => distance + weight;

        private static bool Less(int a, int b) => a <= b;
    }

    [GraphAlgorithms(Weight = typeof(char), Algebra = typeof(Letters))]
    internal sealed partial class Letters
    {
        private const string Zero = "";
        private static readonly string Infinity = new('z', 99);

        private static string Combine(string word, char letter) => word + letter;

        private static string Combine(string first, string second) => first + second;

        private static bool Less(string a, string b) => a.Length < b.Length;
    }

    [GraphAlgorithms(Weight = typeof(int), Algebra = typeof(Trips))]
    internal sealed partial class Trips
    {
        private static (int Cost, int Hops) Zero => (0, 0);

        private static (int Cost, int Hops) Infinity => (int.MaxValue, 0);

        private static (int Cost, int Hops) Combine((int Cost, int Hops) trip, int cost) => (trip.Cost + cost, trip.Hops + 1);

        private static bool Less((int, int) a, (int, int) b) => a.CompareTo(b) < 0;
    }

    [GraphAlgorithms(Weight = typeof(double), Algebra = typeof(Odds))]
    internal sealed partial class Odds
    {
        private const double Zero = 1;
        private const double Infinity = 0;

        private static double Combine(double a, double b) => a * b;

        private static bool Less(double a, double b) => a > b;
    }
}
