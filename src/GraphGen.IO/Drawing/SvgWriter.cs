using System.Text;
using static System.FormattableString;

namespace GraphGen.IO.Drawing;

/// <summary>Writes a grid as SVG, in units of one cell. Each shade is one path of horizontal runs, which keeps large maps small.</summary>
internal static class SvgWriter
{
    private const int LongestSide = 1024;
    private const int LargestCell = 24;

    private static readonly string[] Fills = ["#f6f8fa", "#e3efd9", "#c9e0b6", "#aacd92", "#88b56f", "#659a50", "#37404a"];
    private static readonly string[] Strokes = ["#d1242f", "#0969da", "#8250df", "#bc4c00"];

    public static string Write(GridScene scene)
    {
        var (width, height) = (scene.Width, scene.Height);
        var pixels = Math.Max(1, Math.Min(LargestCell, LongestSide / Math.Max(1, Math.Max(width, height))));
        var size = Invariant($"width=\"{width * pixels}\" height=\"{height * pixels}\" viewBox=\"0 0 {width} {height}\"");
        var text = new StringBuilder($"<svg xmlns=\"http://www.w3.org/2000/svg\" {size}>\n");
        text.Append(Invariant($"  <rect width=\"{width}\" height=\"{height}\" fill=\"{Fills[0]}\"/>\n"));
        var runs = RunsByShade(scene);
        foreach (var shade in Enumerable.Range(1, GridScene.Blocked).Where(shade => runs[shade].Length > 0))
        {
            text.Append(Invariant($"  <path fill=\"{Fills[shade]}\" shape-rendering=\"crispEdges\" d=\"{runs[shade]}\"/>\n"));
        }

        for (var i = 0; i < scene.Paths.Count; i++)
        {
            WritePath(text, scene.Paths[i], Strokes[i % Strokes.Length], thickness: Math.Max(0.2, 2.0 / pixels));
        }

        return text.Append("</svg>\n").ToString();
    }

    private static StringBuilder[] RunsByShade(GridScene scene)
    {
        var runs = Array.ConvertAll(Fills, _ => new StringBuilder());
        for (var y = 0; y < scene.Height; y++)
        {
            for (int start = 0, end = 1; end <= scene.Width; end++)
            {
                if (end == scene.Width || scene.ShadeAt(end, y) != scene.ShadeAt(start, y))
                {
                    runs[scene.ShadeAt(start, y)].Append(Invariant($"M{start} {y}h{end - start}v1H{start}z"));
                    start = end;
                }
            }
        }

        return runs;
    }

    private static void WritePath(StringBuilder text, List<(int X, int Y)> path, string color, double thickness)
    {
        string Mark((int X, int Y) cell, string fill) =>
            Invariant($"    <circle cx=\"{cell.X}\" cy=\"{cell.Y}\" r=\"{1.4 * thickness:0.##}\" fill=\"{fill}\"/>\n");
        var points = string.Join(" ", path.Select(cell => Invariant($"{cell.X},{cell.Y}")));
        text.Append(Invariant($"  <g transform=\"translate(0.5 0.5)\" stroke=\"{color}\" stroke-width=\"{thickness:0.##}\">\n"))
            .Append(Invariant($"    <polyline points=\"{points}\" fill=\"none\" stroke-linejoin=\"round\"/>\n"))
            .Append(Mark(path[0], Fills[0]))
            .Append(Mark(path[path.Count - 1], color))
            .Append("  </g>\n");
    }
}
