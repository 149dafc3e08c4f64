using GraphGen.IO.Drawing;
using GraphGen.Runtime;

namespace GraphGen.IO;

/// <summary>A grid with routes marked on it. Y runs down.</summary>
/// <typeparam name="TVertex">The type of a cell.</typeparam>
public sealed class GridPicture<TVertex>
{
    private readonly GridScene scene;
    private readonly CellShape<TVertex> shape;

    internal GridPicture(GridScene scene, CellShape<TVertex> shape) => (this.scene, this.shape) = (scene, shape);

    /// <summary>Draws a line through cells, such as a route's <c>Vertices</c>, from a ring to a dot. No cells draw nothing.</summary>
    /// <exception cref="ArgumentException">A cell is off the map.</exception>
    public GridPicture<TVertex> HighlightPath(IEnumerable<TVertex> vertices)
    {
        var path = (vertices ?? throw new ArgumentNullException(nameof(vertices))).Select(shape.PlaceOf).ToList();
        if (path.FindIndex(cell => !scene.Contains(cell.X, cell.Y)) is >= 0 and var off)
        {
            var (x, y) = path[off];
            throw new ArgumentException(FormattableString.Invariant($"The picture has no cell ({x}, {y})."), nameof(vertices));
        }

        if (path.Count > 0)
        {
            scene.Paths.Add(path);
        }

        return this;
    }

    /// <summary>The picture as an SVG document.</summary>
    public string ToSvg() => SvgWriter.Write(scene);
}
