using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A straight part of a route on a grid.</summary>
internal readonly struct Leg(int direction, int stepCount)
{
    public readonly int Direction = direction;
    public readonly int StepCount = stepCount;
}

/// <summary>A search between two cells that can pause. It knows nothing of the user's types, so one compilation serves all.</summary>
internal abstract class GridSearch
{
    /// <summary>Beyond this ratio of costs, the bucket of a route through the dearest cells would not fit a <see cref="long"/>.</summary>
    private const double WidestCostRange = 1e7;

    /// <summary>Costs are scaled up by their least, which must leave the scale finite.</summary>
    private const double LeastScalableCost = 1e-290;

    private int wallVersion;

    public GridMap Grid { get; private set; } = null!;

    public int Source { get; private set; }

    public int Target { get; private set; }

    /// <summary>Whether the search has ended at the target.</summary>
    public bool Found { get; protected set; }

    /// <summary>
    /// Whether walls have moved since it began. Jump point search skips a cell because it expects to get there another way,
    /// and an edit can close that way behind it. So finding no route then proves nothing.
    /// </summary>
    public bool MayHaveMissedRoute => !Found && Grid.WallVersion != wallVersion;

    protected int TargetX { get; private set; }

    protected int TargetY { get; private set; }

    /// <summary>Begins the search that suits a grid's costs. Null if they are so extreme that only the plain loops are exact.</summary>
    public static GridSearch? Begin(GridMap grid, int source, int target, Workspace workspace)
    {
        var (least, greatest) = (grid.LeastCost, grid.GreatestCost);
        GridSearch? search = least == greatest ? workspace.Get<JumpPointSearch>()
            : greatest / least <= WidestCostRange && least >= LeastScalableCost ? workspace.Get<TerrainSearch>()
            : null;
        if (search is not null)
        {
            (search.Grid, search.Source, search.Target, search.Found) = (grid, source, target, false);
            (search.TargetX, search.TargetY, search.wallVersion) = (target % grid.Width, target / grid.Width, grid.WallVersion);
            search.Start();
        }

        return search;
    }

    /// <returns>Whether the search has ended.</returns>
    public abstract bool Advance(long maxScans);

    /// <summary>Lists the route's legs from the last to the first. Without one, it leads to the scanned cell of least estimate.</summary>
    public abstract void Trace(GrowingList<Leg> legs);

    protected abstract void Start();

    /// <summary>The sides of the box from a cell to the target. Sign masks stand in for branches, which would be mispredicted.</summary>
    [MethodImpl(Jit.Inline)]
    protected void SidesToTarget(int x, int y, out int longer, out int shorter)
    {
        var (across, down) = (x - TargetX, y - TargetY);
        (across, down) = ((across ^ (across >> 31)) - (across >> 31), (down ^ (down >> 31)) - (down >> 31));
        shorter = down + ((across - down) & ((across - down) >> 31));
        longer = across + down - shorter;
    }
}
