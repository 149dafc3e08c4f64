namespace GraphGen.Sample.Examples;

// One search tells every unit on the map its next step toward the goal.
internal static class FlowField
{
    public static void Run()
    {
        var field = new TileMap().DijkstraTo((7, 0));
        TileMap.Draw(cell => field.IsReached(cell) ? Arrow(cell, field.NextOf(cell)) : null);
    }

    private static char Arrow((int X, int Y) from, (int X, int Y) to) => (to.X - from.X, to.Y - from.Y) switch
    {
        (1, 0) => '>',
        (-1, 0) => '<',
        (0, 1) => 'v',
        (0, -1) => '^',
        _ => '*',
    };
}
