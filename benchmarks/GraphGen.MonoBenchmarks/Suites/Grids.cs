using GraphGen.Queries;

namespace GraphGen.MonoBenchmarks;

[GraphAlgorithms(Grid = GridMoves.Eight)]
internal sealed partial class Level;

/// <summary>The built-in grid, which lists every cell of each route, against hand-tuned A*, which gives only its length.</summary>
internal static class Grids
{
    private const int GreatestCost = 9;

    private static readonly string[] Maps = ["den520d", "Aftershock", "Berlin_0_512", "32room_000", "maze512-8-0", "random512-10-0"];

    private static readonly string[] Terrains = ["no", "yes"];

    public static void Run(Options options)
    {
        Console.WriteLine("| Map | Terrain | Hand-tuned µs | GraphGen µs | Ratio | In steps of 100, added |\n|---|---|--:|--:|--:|--:|");
        foreach (var terrain in Terrains.Where(choice => options.Wants("terrain", choice)))
        {
            foreach (var name in Maps.Where(map => options.Wants("maps", map)))
            {
                var map = new GameMap(name, options.Number("queries", 200));
                var times = Compare(map, terrain == "yes" ? new Random(options.Seed) : null, options.Number("runs", 5));
                var (byHand, ours) = (1000 * times[0] / map.Queries.Length, 1000 * times[1] / map.Queries.Length);
                var added = (times[2] / times[1]) - 1;
                Console.WriteLine($"| {name} | {terrain} | {byHand:0} | {ours:0.0} | {byHand / ours:0.0} | {added:0%} |");
            }
        }
    }

    private static double[] Compare(GameMap map, Random? terrain, int runs)
    {
        var (level, width) = (new Level(), map.Rows[0].Length);
        var costs = Enumerable.Range(0, width * map.Rows.Length).Select(_ => terrain?.Next(1, GreatestCost + 1) ?? 1).ToArray();
        level.Cells.Resize(width, map.Rows.Length);
        level.Cells.Fill((x, y) => map.Rows[y][x] == '.' ? costs[(y * width) + x] : double.PositiveInfinity);
        var (route, search) = (level.AStar((0, 0), (0, 0)), level.BeginRoute((0, 0), (0, 0)));
        var byHand = terrain is null
            ? map.Ask(new HandTunedGrid(map.Rows).AStar)
            : map.Ask(new HandTunedTerrain(map.Rows, (x, y) => costs[(y * width) + x]).AStar);
        return Race.Medians(
            runs,
            byHand,
            map.Ask((from, to) => level.AStar(from, to, route).Distance),
            map.Ask((from, to) => Goals.Finish(level.BeginRoute(from, to, search)).Distance));
    }
}
