using System.Globalization;
using System.Text.RegularExpressions;

namespace GraphGen.Tests.Rules;

/// <summary>Graphs whose answers are published, or were computed with networkx.</summary>
public partial class RealGraphTests
{
    [DataTheory]
    [InlineData("USA-road-d.NY.gr.gz", 264346, 186686642878, 28939, 495306, 90771609, 1, 261159288)]
    [InlineData("DE.gr", 48812, 3190694892, 9394, 69204, 7654144, 82, 7827290)]
    [InlineData("rome99.gr", 3353, 116006476, 33725, 30305, 92781, 1, 1186386)]
    public void Road_maps_give_the_known_answers(
        string file, int reached, long sum, int toThousandth, int toLast, long depths, int strong, long forest)
    {
        var arcs = ArcList.FromDimacs(DataFolder.PathOf("dimacs/" + file));
        var (graph, last) = (arcs.Into(new IntGraph.Builder()), arcs.VertexCount - 1);
        PathTree<int, int, int>[] trees =
        [
            graph.Dijkstra(0),
            arcs.Into(new OnBinary.Builder()).Dijkstra(0),
            arcs.Into(new OnQuaternary.Builder()).Dijkstra(0),
            arcs.Into(new OnRadix.Builder()).Dijkstra(0),
            graph.BellmanFord(0),
        ];
        Assert.All(trees, tree => Assert.Equal((reached, sum), (tree.Reached.Count, SumOf(tree))));
        Assert.All(trees, tree => Assert.Equal((toThousandth, toLast), (tree.DistanceTo(999), tree.DistanceTo(last))));
        Assert.Equal((toLast, toLast), (graph.Dijkstra(0, last).Distance, graph.DijkstraTo(last).DistanceFrom(0)));
        Assert.Equal(depths, SumOf(graph.BreadthFirstSearch(0)));
        Assert.Equal((strong, strong), (graph.StronglyConnectedComponents().Count, graph.Kosaraju().Count));
        Assert.Equal((forest, forest), (graph.Kruskal().TotalWeight, graph.Prim().TotalWeight));
    }

    [DataTheory]
    [InlineData("Wiki-Vote.txt", 7115, 103689, 5816, 1300, 24, 7066)]
    [InlineData("email-Eu-core.txt.gz", 1005, 25571, 203, 803, 20, 986)]
    [InlineData("p2p-Gnutella08.txt", 6301, 20777, 4234, 2068, 2, 6299)]
    [InlineData("soc-sign-bitcoinotc.csv", 5881, 35592, 1144, 4709, 4, 5875)]
    [InlineData("facebook_combined.txt.gz", 4039, 88234, 4039, 1, 1, 4039)]
    public void Social_networks_have_the_known_components(
        string file, int vertices, int edges, int strong, int largestStrong, int weak, int largestWeak)
    {
        var rows = ArcList.Fields(DataFolder.PathOf("snap/" + file));
        var graph = SparseGraph.FromEdges(rows.Select(row => (ArcList.Number(row[0]), ArcList.Number(row[1]))));
        var connected = graph.ConnectedComponents();
        Assert.Equal((vertices, edges), (graph.VertexCount, graph.EdgeCount));
        Assert.Equal((weak, largestWeak), (connected.Count, Largest(connected.Count, connected.Members)));
        Assert.All([graph.StronglyConnectedComponents(), graph.Kosaraju()], components =>
        {
            Assert.Equal((strong, largestStrong), (components.Count, Largest(components.Count, components.Members)));
            Assert.All(components.Condensation, edge => Assert.True(edge.Source < edge.Target));
        });
    }

    [DataTheory, InlineData("directed", 1), InlineData("undirected", 2)]
    public void The_Graphalytics_examples_give_the_published_outputs(string kind, int source)
    {
        IEnumerable<string[]> Rows(string ending) => ArcList.Fields(DataFolder.PathOf($"ldbc/example-{kind}{ending}"));
        Dictionary<int, double> Published(string output) =>
            Rows(output).ToDictionary(row => ArcList.Number(row[0]), row => double.Parse(row[1], CultureInfo.InvariantCulture));

        var edges = string.Join(" ", Rows(".e").Select(row => $"{row[0]}>{row[1]}:{row[2]}"));
        var (directed, undirected) = (DoubleGraph.Of(edges), Notation.Parse(edges, new UndirectedDoubleGraph.Builder()));
        var (hops, paths, components) = kind == "directed"
            ? (directed.BreadthFirstSearch(source), directed.Dijkstra(source), directed.ConnectedComponents())
            : (undirected.BreadthFirstSearch(source), undirected.Dijkstra(source), undirected.ConnectedComponents());
        Assert.All(Published("-BFS"), row => Assert.Equal(row.Value, hops.IsReached(row.Key) ? hops.DistanceTo(row.Key) : long.MaxValue));
        Assert.All(Published("-SSSP"), row => Assert.Equal(row.Value, paths.Distances[row.Key], precision: 12));
        Assert.All(Published("-WCC"), row => Assert.Equal(row.Value, components.Members(components.ComponentOf(row.Key))[0]));
    }

    [DataTheory, InlineData("arena"), InlineData("den520d"), InlineData("Berlin_0_256")]
    public void AStar_gives_every_published_length_without_allocating(string name)
    {
        var map = new GameMap(DataFolder.PathOf($"movingai/{name}.map"));
        var route = map.AStar(map.Queries[0].Start, map.Queries[0].Goal);
        Assert.All(map.Queries, query =>
        {
            Assert.Equal(0, AllocationTests.BytesAllocatedBy(() => map.AStar(query.Start, query.Goal, route)));
            Assert.Equal(query.Length, route.Distance, tolerance: query.Length * 1e-5);
        });
    }

    [DataTheory, InlineData("arena"), InlineData("den520d"), InlineData("Aftershock"), InlineData("Berlin_0_256")]
    [InlineData("Berlin_0_512"), InlineData("32room_000"), InlineData("maze512-8-0"), InlineData("random512-10-0")]
    public void The_grid_gives_every_published_length(string name)
    {
        var path = DataFolder.PathOf($"movingai/{name}.map");
        var level = Changing.Level.Of([.. File.ReadLines(path).Skip(4).Select(row => Regex.Replace(row, "[^.GS]", "#"))]);
        var (route, scenarios) = (level.AStar((0, 0), (0, 0)), ArcList.Fields(path + ".scen").Skip(1).ToList());
        static (int, int) Cell(string[] row, int column) => (ArcList.Number(row[column]), ArcList.Number(row[column + 1]));

        Assert.NotEmpty(scenarios);
        Assert.All(scenarios, row =>
        {
            var length = double.Parse(row[8], CultureInfo.InvariantCulture);
            Assert.Equal(length, level.AStar(Cell(row, 4), Cell(row, 6), route).Distance, tolerance: length * 1e-5);
            Assert.True(route.Vertices.All(level.Cells.IsOpen));
        });
    }

    private static int Largest(int count, Func<int, Sequence<int>> members) => Enumerable.Range(0, count).Max(one => members(one).Count);

    private static long SumOf(PathTree<int, int, int> tree) => tree.Reached.Sum(vertex => (long)tree.DistanceTo(vertex));

    [GraphAlgorithms(Weight = typeof(int), Heap = HeapKind.Binary, Algorithms = GraphAlgorithm.Dijkstra)]
    private sealed partial class OnBinary;

    [GraphAlgorithms(Weight = typeof(int), Heap = HeapKind.Quaternary, Algorithms = GraphAlgorithm.Dijkstra)]
    private sealed partial class OnQuaternary;

    [GraphAlgorithms(Weight = typeof(int), Heap = HeapKind.Radix, Algorithms = GraphAlgorithm.Dijkstra)]
    private sealed partial class OnRadix;
}
