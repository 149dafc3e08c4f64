namespace GraphGen.IO;

/// <summary>Starts a picture of a graph, which can be written as Graphviz DOT or as Mermaid.</summary>
public static class GraphPicture
{
    /// <summary>A picture whose edges are arrows.</summary>
    /// <param name="vertices">The vertices to draw, such as <c>graph.Vertices</c>. The ends of the edges are drawn in any case.</param>
    /// <param name="edges">The edges to draw, such as <c>graph.Edges</c>.</param>
    public static GraphPicture<TVertex, TWeight> Directed<TVertex, TWeight>(
        IEnumerable<TVertex> vertices, IEnumerable<Edge<TVertex, TWeight>> edges)
        where TVertex : notnull => new(vertices, edges, isDirected: true);

    /// <summary>A picture whose edges are plain lines.</summary>
    /// <inheritdoc cref="Directed" path="/param"/>
    public static GraphPicture<TVertex, TWeight> Undirected<TVertex, TWeight>(
        IEnumerable<TVertex> vertices, IEnumerable<Edge<TVertex, TWeight>> edges)
        where TVertex : notnull => new(vertices, edges, isDirected: false);
}
