namespace GraphGen.Tests.Dependencies;

/// <summary>One graph in each kind of class. Where a class numbers its vertices itself, it does so backward.</summary>
internal static partial class Kinds
{
    public static IGraph<int, int, int> Stored(this Multigraph plain) => Fill(new IntGraph.Builder(), plain);

    public static IGraph<int, int, int>[] Directed(this Multigraph plain) =>
        [plain.Stored(), Fill(new Hashed.Builder(), plain), new Own(plain), new OwnHashed(plain), new OwnMapped(plain), Edited.Of(plain)];

    public static IGraph<int, int, int>[] Undirected(this Multigraph plain) =>
        [Fill(new UndirectedGraph.Builder(), plain), new OwnUndirected(plain.BothWays()), EditedUndirected.Of(plain)];

    /// <summary>With a graph that cannot list its vertices.</summary>
    public static IGraph<int, int, int>[] Searchable(this Multigraph plain) => [.. plain.Directed(), new Unlisted(plain)];

    /// <summary>Checks that an edge is the graph's own, under the id that its kind gives it, and returns its number.</summary>
    public static int NumberOf(this IGraph<int, int, int> graph, Edge<int, int> edge, Multigraph plain)
    {
        if (graph is Lists own)
        {
            Assert.Equal(own.Rows[edge.Source][edge.Id], (edge.Target, edge.Weight));
        }
        else if (graph is Edited edited)
        {
            Assert.Equal(edited.EdgeAt(edge.Id), edge);
        }
        else if (graph is EditedUndirected undirected)
        {
            Assert.Contains(undirected.EdgeAt(edge.Id), new[] { edge, new(edge.Target, edge.Source, edge.Weight, edge.Id) });
        }
        else
        {
            Assert.Equal(plain.Edges[edge.Id], (edge.Source, edge.Target, edge.Weight));
        }

        return edge.Weight;
    }

    private static TGraph Fill<TGraph>(IGraphBuilder<TGraph, int, int> builder, Multigraph plain)
    {
        plain.Vertices.Reverse().ToList().ForEach(builder.AddVertex);
        plain.Edges.ToList().ForEach(edge => builder.AddEdge(edge.Source, edge.Target, edge.Weight));
        return builder.Build();
    }

    /// <summary>Adds the graph beside a vertex that has an edge to and from every other. To remove that reorders every row.</summary>
    private static void Edit(Multigraph plain, Func<int, int, int, int> addEdge, Func<int, bool> removeVertex)
    {
        const int Scaffold = -1;
        var scaffolding = plain.Vertices.SelectMany(vertex => new[] { (vertex, Scaffold, 0), (Scaffold, vertex, 0) });
        foreach (var (source, target, weight) in scaffolding.Concat(plain.Edges))
        {
            addEdge(source, target, weight);
        }

        removeVertex(Scaffold);
    }

    [GraphAlgorithms(Weight = typeof(int), Mutable = true, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class Edited
    {
        public static Edited Of(Multigraph plain)
        {
            var graph = new Edited();
            Edit(plain, graph.AddEdge, graph.RemoveVertex);
            return graph;
        }
    }

    [GraphAlgorithms(Weight = typeof(int), Mutable = true, Directed = false, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class EditedUndirected
    {
        public static EditedUndirected Of(Multigraph plain)
        {
            var graph = new EditedUndirected();
            Edit(plain, graph.AddEdge, graph.RemoveVertex);
            return graph;
        }
    }

    internal abstract class Lists(Multigraph plain)
    {
        public List<(int Target, int Weight)>[] Rows { get; } = RowsOf(plain);

        public List<(int Target, int Weight)> OutEdges(int vertex) => Rows[vertex];

        private static List<(int, int)>[] RowsOf(Multigraph plain)
        {
            var rows = plain.Edges.ToLookup(edge => edge.Source, edge => (edge.Target, edge.Weight));
            return [.. plain.Vertices.Select(vertex => rows[vertex].ToList())];
        }
    }

    [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class Own(Multigraph plain) : Lists(plain)
    {
        public int VertexCount => Rows.Length;
    }

    [GraphAlgorithms(Directed = false, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class OwnUndirected(Multigraph plain) : Lists(plain)
    {
        public int VertexCount => Rows.Length;
    }

    [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class OwnMapped(Multigraph plain) : Lists(plain)
    {
        public List<int> Names { get; } = [.. plain.Vertices.Reverse()];

        public int VertexCount => Names.Count;

        public int IndexOf(int vertex) => Names.IndexOf(vertex);

        public int VertexAt(int index) => Names[index];
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class OwnHashed(Multigraph plain) : Lists(plain)
    {
        public IEnumerable<int> Vertices => Enumerable.Range(0, Rows.Length).Reverse();
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class Unlisted(Multigraph plain) : Lists(plain);

    [GraphAlgorithms(Weight = typeof(int), Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class Hashed;
}
