using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The distances from each of some sources to each of some targets, by their positions in the two lists.</summary>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class DistanceTableResult<TDistance> : GraphResult
{
    private TDistance[] cells = [];
    private int sourceCount;
    private int targetCount;
    private bool isTransposed;

    internal DistanceTableResult()
    {
    }

    /// <summary>How many sources were listed.</summary>
    public int SourceCount => Ready(sourceCount);

    /// <summary>How many targets were listed.</summary>
    public int TargetCount => Ready(targetCount);

    private protected override string Summary => $"{Describe.Count(SourceCount, "source")} by {Describe.Count(TargetCount, "target")}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(SourceCount), SourceCount },
        { nameof(TargetCount), TargetCount },
        { "Distances", Part.List(SourceCount, i => Part.List(TargetCount, j => IsReachable(i, j) ? Part.Of(Cell(i, j)) : null)) },
    };

    /// <summary>Whether a path leads from source number <paramref name="i"/> to target number <paramref name="j"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A position is beyond its list.</exception>
    public bool IsReachable(int i, int j) => Lengths<TDistance>.IsFinite(CheckedCell(i, j));

    /// <summary>The length of the shortest path from source number <paramref name="i"/> to target number <paramref name="j"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A position is beyond its list.</exception>
    /// <exception cref="InvalidOperationException">There is no path.</exception>
    public TDistance Distance(int i, int j) =>
        CheckedCell(i, j) is var distance && Lengths<TDistance>.IsFinite(distance) ? distance : throw HierarchyErrors.NoPath(i, j);

    /// <summary>Gives the table a shape, and returns its cells to be filled.</summary>
    internal TDistance[] Reshape(int sources, int targets, bool transposed)
    {
        if ((long)sources * targets > Arrays.MaxLength)
        {
            throw HierarchyErrors.TableTooLarge(sources, targets);
        }

        Arrays.Ensure(ref cells, sources * targets);
        (sourceCount, targetCount, isTransposed) = (sources, targets, transposed);
        return cells;
    }

    internal TDistance Cell(int i, int j) => cells[isTransposed ? (j * sourceCount) + i : (i * targetCount) + j];

    private TDistance CheckedCell(int i, int j) =>
        (uint)i >= (uint)SourceCount ? throw Errors.OutOfRange(nameof(i), i, sourceCount)
        : (uint)j >= (uint)targetCount ? throw Errors.OutOfRange(nameof(j), j, targetCount)
        : Cell(i, j);
}
