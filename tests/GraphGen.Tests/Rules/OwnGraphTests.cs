namespace GraphGen.Tests.Rules;

public partial class OwnGraphTests
{
    [Theory, InlineData(-1, 1, "leads to -1"), InlineData(3, 1, "leads to 3"), InlineData(2, double.NaN, "1 -> 2 (NaN)")]
    public void Every_algorithm_names_a_bad_edge_and_works_again_once_it_is_mended(int target, double weight, string message) =>
        Assert.All(AlgorithmTable.Rows, row =>
        {
            var graph = ListGraph.Of("0>1 1>2");
            graph.Rows[1][0] = (target, weight);
            Assert.Contains(message, Assert.Throws<ArgumentException>(() => row.Run(graph, 0, 2)).Message);
            graph.Rows[1][0] = (2, 4);
            Assert.Equal(5, graph.AStar(0, 2).Distance);
        });

    [Fact]
    public void A_null_row_and_a_negative_count_are_named() => Assert.All(AlgorithmTable.Rows, row =>
    {
        var graph = ListGraph.Of("0>1 1>2");
        graph.Rows[1] = null!;
        Assert.Contains("OutEdges(1) returned null", Assert.Throws<InvalidOperationException>(() => row.Run(graph, 0, 2)).Message);
        graph.VertexCount = -2;
        Assert.Contains("VertexCount is -2", Assert.Throws<InvalidOperationException>(() => row.Run(graph, 0, 2)).Message);
    });

    [Fact]
    public void An_exception_of_the_users_is_passed_on_and_the_result_can_be_reused()
    {
        var graph = ListGraph.Of("0>1 1>2");
        var forest = graph.DepthFirstSearch();
        graph.VertexCount = 4;
        Assert.Throws<IndexOutOfRangeException>(() => graph.DepthFirstSearch(forest));
        graph.VertexCount = 3;
        Assert.Equal([1, 2], graph.DepthFirstSearch(1, forest).PreOrder);
    }

    [Theory, InlineData(-1), InlineData(2)]
    public void A_count_beyond_the_buffer_is_named(int count)
    {
        var error = Assert.Throws<InvalidOperationException>(() => new Board { Count = count }.BreadthFirstSearch(default(Square)));
        Assert.Contains($"returned the count {count}", error.Message);
    }

    [Fact]
    public void An_argument_must_survive_the_round_trip_through_its_index()
    {
        var error = Assert.Throws<ArgumentException>(() => new Board().BreadthFirstSearch(new Square(3, 0)));
        Assert.Contains("VertexAt(3) gives", error.Message);
    }

    [Fact]
    public void A_vertex_that_a_dictionary_lacks_is_named()
    {
        Assert.Contains("Vertex Rome", Assert.Throws<ArgumentException>(() => new Towns().BreadthFirstSearch("Rome")).Message);
        var fromOslo = new Towns().BreadthFirstSearch("Oslo");
        Assert.Contains("Vertex Rome", Assert.Throws<ArgumentException>(() => fromOslo.IsReached("Rome")).Message);
    }

    [Theory]
    [InlineData("DepthFirstSearch()")]
    [InlineData("StronglyConnectedComponents()")]
    [InlineData("Kosaraju()")]
    [InlineData("TopologicalSort(TopologicalOrdering.DepthFirst)")]
    public void Depth_first_algorithms_read_each_row_once(string call)
    {
        var graph = ListGraph.Of("0>1 0>2 1>2 2>3");
        AlgorithmTable.Row(call).Run(graph, 0, 3);
        Assert.Equal(4, graph.Reads);
    }

    [Fact]
    public void Results_survive_a_change_to_the_edges_and_the_next_call_sees_it()
    {
        var graph = ListGraph.Of("0>1:2 1>2:3");
        var (tree, back) = (graph.Dijkstra(0), graph.DijkstraTo(2));
        var (components, sort, table) = (graph.Kosaraju(), graph.TopologicalSort(), graph.FloydWarshall());
        graph.Rows[1].Clear();
        Assert.False(graph.DijkstraTo(2).IsReached(0));
        graph.Reads = 0;
        Assert.All([tree.EdgesTo(2), back.EdgesFrom(0)], edges => Assert.Equal([new(0, 1, 2, 0), new(1, 2, 3, 0)], edges));
        Assert.Equal([(0, 1), (1, 2)], components.Condensation);
        Assert.Equal((3, 3, 0), (sort.Levels.Count, table.Path(0, 2).Count, graph.Reads));
    }

    [Fact]
    public void An_unbounded_space_is_searched_as_far_as_needed_and_an_unseen_vertex_is_unreached()
    {
        var numbers = new Collatz();
        Assert.Equal([1, 2, 4, 8, 16, 5, 10, 3], numbers.BreadthFirstSearch(1, 3).Vertices);
        var near = numbers.BellmanFord(1, new Below(100));
        Assert.Equal(7, near.DistanceTo(3));
        Assert.Equal((false, 999, VertexColor.White), (near.IsReached(999), near.PredecessorOf(999), near.ColorOf(999)));
        Assert.Equal(near.Reached.Order(), numbers.DepthFirstSearch(1, new Below(100)).PreOrder.Order());
    }

    [Fact]
    public void A_hashed_graph_uses_its_comparer_and_must_list_every_vertex_for_the_whole_graph()
    {
        var words = new Words { Links = { ["a"] = ["B"], ["b"] = ["c"] } };
        Assert.Equal(2, words.BreadthFirstSearch("A", "C").Distance);
        var error = Assert.Throws<ArgumentException>(() => words.TopologicalSort());
        Assert.Contains("leads to c, which Vertices does not list", error.Message);
        words.Links["c"] = [];
        Assert.Equal(["a", "b", "c"], words.TopologicalSort().Order);
    }

    /// <summary>It has no <c>IEquatable</c>, as many a game's own struct has not.</summary>
    internal readonly struct Square(int x, int y)
    {
        public int X { get; } = x;

        public int Y { get; } = y;
    }

    [GraphAlgorithms]
    internal sealed partial class Board
    {
        private const int VertexCount = 9;
        private const int MaxOutDegree = 1;

        public int Count { get; init; } = 1;

        private static int IndexOf(Square square) => (square.Y * 3) + square.X;

        private static Square VertexAt(int index) => new(index % 3, index / 3);

        private int OutEdges(Square square, Span<Square> edges)
        {
            edges[0] = new((square.X + 1) % 3, square.Y);
            return Count;
        }
    }

    /// <summary>The numbers from which the Collatz map leads to each number.</summary>
    [GraphAlgorithms(Indexing = VertexIndexing.Hashed)]
    internal sealed partial class Collatz
    {
        private const int MaxOutDegree = 2;

        private static int OutEdges(long number, Span<long> edges)
        {
            (edges[0], edges[1]) = (2 * number, (number - 1) / 3);
            return number % 6 == 4 ? 2 : 1;
        }
    }

    [GraphVisitor(typeof(Collatz), GraphAlgorithm.BellmanFord | GraphAlgorithm.DepthFirstSearch)]
    internal sealed class Below(long limit)
    {
        public VisitAction ExamineEdge(long source, long target) => target < limit ? VisitAction.Continue : VisitAction.Skip;
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed)]
    internal sealed partial class Words
    {
        public Dictionary<string, string[]> Links { get; } = new(VertexComparer);

        private static StringComparer VertexComparer => StringComparer.OrdinalIgnoreCase;

        private Dictionary<string, string[]>.KeyCollection Vertices => Links.Keys;

        private string[] OutEdges(string word) => Links.GetValueOrDefault(word, []);
    }

    [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class Towns
    {
        private readonly Dictionary<string, int> indices = new() { ["Oslo"] = 0 };

        private int VertexCount => indices.Count;

        private static string[] OutEdges(string town) => [town];

        private int IndexOf(string town) => indices[town];

        private string VertexAt(int index) => indices.Keys.ElementAt(index);
    }
}
