namespace GraphGen.IO.Drawing;

/// <summary>A grid's cells as shades, and the paths over them.</summary>
internal sealed class GridScene
{
    /// <summary>The cheapest cells have shade 0, and the dearest the one before this.</summary>
    public const byte Blocked = 6;

    private readonly byte[] shades;

    public GridScene(int width, int height, Func<int, int, double> costAt)
    {
        (Width, Height) = (width, height);

        // Costs multiply, so shades follow their logarithm. Otherwise one very dear cell would leave all others looking alike.
        var levels = Enumerable.Range(0, width * height).Select(index => Math.Log(costAt(index % width, index / width)));
        var open = levels.Where(level => !double.IsInfinity(level)).DefaultIfEmpty();
        var (least, greatest) = (open.Min(), open.Max());
        byte ShadeOf(double level) => double.IsInfinity(level) ? Blocked
            : level == least ? (byte)0
            : (byte)Math.Ceiling((level - least) / (greatest - least) * (Blocked - 1));
        shades = [.. levels.Select(ShadeOf)];
    }

    public int Width { get; }

    public int Height { get; }

    public List<List<(int X, int Y)>> Paths { get; } = [];

    public bool Contains(int x, int y) => x >= 0 && x < Width && y >= 0 && y < Height;

    public byte ShadeAt(int x, int y) => shades[(y * Width) + x];
}
