using GraphGen.Queries;

namespace GraphGen.Sample.Examples;

[GraphAlgorithms(Grid = GridMoves.Four)]
internal sealed partial class TileMap
{
    // '#' is a wall, and '~' a swamp that costs three steps.
    private static readonly string[] Rows = ["..#.....", "..#.##..", ".~~~~#..", "........"];

    public TileMap()
    {
        Cells.Resize(Rows[0].Length, Rows.Length);
        Cells.Fill((x, y) => Rows[y][x] switch { '#' => double.PositiveInfinity, '~' => 3, _ => 1 });
    }

    public static void Run()
    {
        var level = new TileMap();
        Console.WriteLine($"To (3, 0): {level.AStar((0, 0), (3, 0)).Distance}");
        level.Cells.Open((2, 0));
        Console.WriteLine($"With the door open: {level.AStar((0, 0), (3, 0)).Distance}");
        Console.WriteLine($"A click on the wall at (5, 2) leads to {level.AStarClosest((7, 0), (5, 2)).Vertices[^1]}");

        var (search, frames) = (level.BeginRoute((0, 0), (7, 0)), 1);
        while (!search.Step(maxVertices: 3))
        {
            frames++;
        }

        Console.WriteLine($"Over {frames} frames: {search.Route.Distance}");
    }

    public static void Draw(Func<(int X, int Y), char?> mark)
    {
        foreach (var (y, row) in Rows.Index())
        {
            Console.WriteLine(string.Concat(row.Select((ground, x) => mark((x, y)) ?? ground)));
        }
    }
}
