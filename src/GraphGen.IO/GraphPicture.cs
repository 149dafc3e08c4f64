using System.Globalization;
using GraphGen.IO.Drawing;
using GraphGen.Runtime;

namespace GraphGen.IO;

/// <summary>Starts a picture of a graph, to be written as Graphviz DOT or as Mermaid, or of a grid, to be written as SVG.</summary>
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

    /// <summary>A picture of a grid as it is now: blocked cells are dark, and open ones are shaded by their cost.</summary>
    /// <param name="cells">A grid class's <c>Cells</c>.</param>
    public static GridPicture<TVertex> Grid<TVertex, TWeight>(GridCells<TVertex, TWeight> cells)
    {
        var shape = CellShape<TVertex>.Of(cells ?? throw new ArgumentNullException(nameof(cells)));
        double CostAt(int x, int y) => Convert.ToDouble(cells.CostOf(shape.CellAt(x, y)), CultureInfo.InvariantCulture);
        return new(new(cells.Width, cells.Height, CostAt), shape);
    }
}
