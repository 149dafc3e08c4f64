namespace GraphGen.Tests.Changing;

[GraphAlgorithms(Grid = GridMoves.Four)]
internal sealed partial class FourWay;

[GraphAlgorithms(Grid = GridMoves.Eight)]
internal sealed partial class Level
{
    /// <summary>Reads rows in which # is blocked, a digit is a cost, and anything else costs 1.</summary>
    public static Level Of(params string[] rows)
    {
        var level = new Level();
        level.Cells.Resize(rows[0].Length, rows.Length);
        level.Cells.Fill((x, y) => rows[y][x] == '#' ? double.PositiveInfinity : char.IsDigit(rows[y][x]) ? rows[y][x] - '0' : 1);
        return level;
    }
}

[GraphAlgorithms(Grid = GridMoves.EightCutCorners)]
internal sealed partial class CutCorners;

[GraphAlgorithms(Grid = GridMoves.EightThroughGaps)]
internal sealed partial class ThroughGaps;

/// <summary>A grid as an array of costs, with the rules of movement written out plainly.</summary>
internal sealed class PlainGrid(GridMoves moves, int width, int height)
{
    private static readonly (int X, int Y)[] Steps = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)];

    public int Width { get; } = width;

    public int Height { get; } = height;

    /// <summary>By index; +∞ where blocked.</summary>
    public double[] Costs { get; } = [.. Enumerable.Repeat(1.0, width * height)];

    public static (IGraph<(int X, int Y), double, double> Graph, GridCells<(int X, int Y), double> Cells) NewGrid(GridMoves moves)
    {
        dynamic grid = moves switch
        {
            GridMoves.Four => new FourWay(),
            GridMoves.Eight => new Level(),
            GridMoves.EightCutCorners => new CutCorners(),
            _ => (object)new ThroughGaps(),
        };
        return (grid, grid.Cells);
    }

    public int IndexOf((int X, int Y) cell) => (cell.Y * Width) + cell.X;

    public (int X, int Y) CellAt(int index) => (index % Width, index / Width);

    public IEnumerable<Edge<(int X, int Y), double>> OutEdges((int X, int Y) cell) =>
        from step in Steps.Index()
        let to = (X: cell.X + step.Item.X, Y: cell.Y + step.Item.Y)
        where IsOpen(cell) && IsOpen(to) && (step.Index < 4 || AllowsDiagonal(IsOpen((cell.X, to.Y)), IsOpen((to.X, cell.Y))))
        select new Edge<(int X, int Y), double>(cell, to, (step.Index < 4 ? 1 : Math.Sqrt(2)) * Costs[IndexOf(to)], step.Index);

    public DoubleGraph BuildAfresh()
    {
        var builder = new DoubleGraph.Builder(Costs.Length);
        foreach (var edge in Enumerable.Range(0, Costs.Length).SelectMany(index => OutEdges(CellAt(index))))
        {
            builder.AddEdge(IndexOf(edge.Source), IndexOf(edge.Target), edge.Weight);
        }

        return builder.Build();
    }

    /// <summary>Checks that each step is one of the grid's own edges, and leads on from the last.</summary>
    public void AssertWalkable(Route<(int X, int Y), double, double> route, (int X, int Y) source)
    {
        Assert.Equal(route.Edges.Select(edge => edge.Target).Prepend(source), route.Vertices);
        Assert.Equal(route.Vertices.SkipLast(1), route.Edges.Select(edge => edge.Source));
        Assert.All(route.Edges, edge => Assert.Contains(edge, OutEdges(edge.Source)));
        Assert.Equal(route.Edges.Sum(edge => edge.Weight), route.Distance);
    }

    private bool IsOpen((int X, int Y) cell) =>
        cell.X >= 0 && cell.X < Width && cell.Y >= 0 && cell.Y < Height && double.IsFinite(Costs[IndexOf(cell)]);

    private bool AllowsDiagonal(bool oneSideIsOpen, bool otherSideIsOpen) => moves switch
    {
        GridMoves.Eight => oneSideIsOpen && otherSideIsOpen,
        GridMoves.EightCutCorners => oneSideIsOpen || otherSideIsOpen,
        _ => moves == GridMoves.EightThroughGaps,
    };
}
