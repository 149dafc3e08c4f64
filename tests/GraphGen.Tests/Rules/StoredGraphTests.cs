namespace GraphGen.Tests.Rules;

public class StoredGraphTests
{
    [Fact]
    public void Edges_keep_their_ids_and_out_edges_their_order()
    {
        var builder = new IntGraph.Builder();
        Assert.Equal([0, 1, 2], [builder.AddEdge(4, 1, 7), builder.AddEdge(0, 4, 8), builder.AddEdge(4, 0, 9)]);
        var graph = builder.Build();
        Assert.Equal([0, 1, 2, 3, 4], graph.Vertices);
        Assert.Equal([new(4, 1, 7, 0), new(0, 4, 8, 1), new(4, 0, 9, 2)], graph.Edges);
        Assert.Equal([new(4, 1, 7, 0), new(4, 0, 9, 2)], graph.OutEdges(4));
        Assert.Equal((true, false, false), (graph.Contains(2), graph.Contains(5), graph.Contains(-1)));
    }

    [Fact]
    public void An_undirected_edge_counts_once_and_a_self_loop_shows_once()
    {
        var graph = UndirectedGraph.Of("1-0:5 0-0:6");
        Assert.Equal([new(1, 0, 5, 0), new(0, 0, 6, 1)], graph.Edges);
        Assert.Equal([new(0, 1, 5, 0), new(0, 0, 6, 1)], graph.OutEdges(0));
        Assert.Equal(graph.Edges, graph.ToBuilder().Build().Edges);
    }

    [Fact]
    public void Every_edge_of_a_larger_graph_knows_its_source()
    {
        var arcs = ArcList.Random(5000, 1);
        var graph = (arcs with { Arcs = [.. arcs.Arcs, .. Enumerable.Repeat((2500, 1, 1), 3000)] }).Into(new IntGraph.Builder());
        Assert.Equal(arcs.Arcs, graph.Edges.Take(5000).Select(edge => (edge.Source, edge.Target, edge.Weight)));
        Assert.Equal(graph.Edges.OrderBy(edge => edge.Source), graph.Vertices.SelectMany(vertex => graph.OutEdges(vertex)));
    }

    [Fact]
    public void A_builder_with_a_count_refuses_vertices_beyond_it()
    {
        var builder = new IntGraph.Builder(3);
        Assert.Contains("Vertex 3", Assert.Throws<ArgumentOutOfRangeException>(() => builder.AddEdge(0, 3, 1)).Message);
        Assert.Equal((3, 0), (builder.Build().VertexCount, builder.Build().EdgeCount));
        Assert.Throws<ArgumentOutOfRangeException>(() => new IntGraph.Builder(-1));
    }

    [Theory, InlineData(-5), InlineData(int.MaxValue)]
    public void A_key_that_cannot_be_an_index_suggests_hashing(int key)
    {
        Assert.Contains("Hashed", Assert.Throws<ArgumentOutOfRangeException>(() => new IntGraph.Builder().AddVertex(key)).Message);
        Assert.Equal([key, 3], SparseGraph.FromEdges((key, 3)).Vertices);
    }

    [Fact]
    public void Other_vertices_are_numbered_as_they_first_appear_by_the_builders_comparer()
    {
        var builder = new NameGraph.Builder(StringComparer.OrdinalIgnoreCase);
        builder.AddEdge("b", "a");
        builder.AddEdge("A", "c");
        Assert.Throws<ArgumentNullException>(() => builder.AddEdge("d", null!));
        var graph = builder.Build();
        Assert.Equal(["b", "a", "c"], graph.Vertices);
        Assert.Equal((2, "a"), (graph.IndexOf("C"), graph.VertexAt(1)));
        Assert.Equal(["c", "a", "b"], graph.Transpose().BreadthFirstSearch("C", "B").Vertices);
        Assert.Contains("Vertex d", Assert.Throws<ArgumentException>(() => graph.BreadthFirstSearch("d")).Message);
    }

    [Fact]
    public void Many_hashed_vertices_are_numbered_in_order_however_they_are_added()
    {
        var (builder, random, appearances) = (new SparseGraph.Builder(), new Random(1), new List<int>());
        var edges = Enumerable.Range(0, 5000).Select(_ => (Source: random.Next(3000) << 16, Target: -random.Next(3000))).ToList();
        foreach (var (source, target) in edges)
        {
            builder.AddEdge(source, target);
            appearances.AddRange([source, target]);
            if (random.Next(200) == 0)
            {
                appearances.Add(random.Next());
                builder.AddVertex(appearances[^1]);
            }
        }

        Assert.Equal(appearances.Distinct(), builder.Build().Vertices);
        Assert.Equal(edges, builder.Build().Edges.Select(edge => (edge.Source, edge.Target)));
    }

    [Fact]
    public void A_graph_does_not_change_with_its_builder()
    {
        var builder = NameGraph.FromEdges(("a", "b")).ToBuilder();
        var before = builder.Build();
        Assert.Equal(1, builder.AddEdge("b", "c"));
        Assert.Equal((2, 1, false), (before.VertexCount, before.EdgeCount, before.Contains("c")));
        Assert.Equal(2, builder.Build().BreadthFirstSearch("a", "c").Distance);
    }

    [Fact]
    public void The_transpose_keeps_ids_and_isolated_vertices()
    {
        var transpose = IntGraph.Of("1>2:5 0>2:6", vertexCount: 4).Transpose();
        Assert.Equal(4, transpose.VertexCount);
        Assert.Equal([new(2, 1, 5, 0), new(2, 0, 6, 1)], transpose.OutEdges(2));
    }

    [Fact]
    public void An_array_of_edges_gives_the_graph_and_the_errors_that_any_other_list_gives()
    {
        var (edges, notANumber) = (ArcList.Random(40, 3).Arcs.ToArray(), double.NaN);
        var (direct, built) = (UndirectedGraph.FromEdges(edges), UndirectedGraph.FromEdges(edges.ToList()));

        Assert.Equal(built.Edges, direct.Edges);
        Assert.Equal(built.Vertices.SelectMany(vertex => built.OutEdges(vertex)), direct.Vertices.SelectMany(v => direct.OutEdges(v)));
        Assert.Equal(IntGraph.FromEdges(edges.ToList()).Edges, IntGraph.FromEdges(edges).Edges);
        Assert.Contains("Vertex -2", Assert.ThrowsAny<ArgumentException>(() => IntGraph.FromEdges((0, 1, 1), (1, -2, 1))).Message);
        Assert.Contains("0 -> 1 (NaN)", Assert.Throws<ArgumentException>(() => DoubleGraph.FromEdges((0, 1, notANumber))).Message);
    }
}
