namespace GraphGen.Runtime;

/// <summary>
/// The cost of each cell, and the least and the greatest cost of any open one. Those come from a tree of the extremes of ever
/// larger blocks, so that an edit looks at a few dozen numbers whatever the size of the grid, and a query at none.
/// </summary>
internal sealed class TerrainCosts
{
    /// <summary>By cell index plus <see cref="Margin"/>. A blocked cell keeps the cost that it will have when it is opened.</summary>
    public readonly double[] Values;

    /// <summary>Room before and after the cells, so that a kernel may read all eight neighbours of any of them.</summary>
    public readonly int Margin;

    private const int BlockSize = 16;

    private readonly OpenCells open;
    private readonly int width;
    private readonly int cellCount;

    /// <summary>The first level has an entry for each block of cells, and the last has one for all.</summary>
    private readonly List<(double Least, double Greatest)[]> levels = [];

    /// <summary>Gives every cell one cost. Call <see cref="Summarize()"/> once the values are as they should be.</summary>
    public TerrainCosts(OpenCells open, int width, int height, double cost)
    {
        (this.open, this.width, cellCount, Margin) = (open, width, width * height, width + 1);
        Values = new double[cellCount + (2 * Margin)];
        Values.AsSpan().Fill(cost);
        for (var count = cellCount; count > 1 || levels.Count == 0; count = levels[levels.Count - 1].Length)
        {
            levels.Add(new (double, double)[((count - 1) / BlockSize) + 1]);
        }
    }

    /// <summary>Of the open cells. If there are none, the least is +∞ and the greatest 0.</summary>
    public (double Least, double Greatest) Extremes => levels[levels.Count - 1][0];

    public void Summarize()
    {
        for (var level = 0; level < levels.Count; level++)
        {
            for (var block = 0; block < levels[level].Length; block++)
            {
                levels[level][block] = ExtremesOf(level, block);
            }
        }
    }

    /// <summary>Takes in a change of one cell.</summary>
    public void Summarize(int cell)
    {
        for (int level = 0, block = cell / BlockSize; level < levels.Count; level++, block /= BlockSize)
        {
            var extremes = ExtremesOf(level, block);
            if (levels[level][block] == extremes)
            {
                return;
            }

            levels[level][block] = extremes;
        }
    }

    private (double Least, double Greatest) ExtremesOf(int level, int block)
    {
        var (least, greatest, first) = (double.PositiveInfinity, 0.0, block * BlockSize);
        var limit = Math.Min(first + BlockSize, level == 0 ? cellCount : levels[level - 1].Length);
        for (var part = first; part < limit; part++)
        {
            if (level > 0 || open[part % width, part / width])
            {
                var (low, high) = level > 0 ? levels[level - 1][part] : (Values[part + Margin], Values[part + Margin]);
                (least, greatest) = (low < least ? low : least, high > greatest ? high : greatest);
            }
        }

        return (least, greatest);
    }
}
