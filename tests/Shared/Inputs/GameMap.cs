using System.Globalization;

namespace GraphGen.Testing;

/// <summary>
/// A Moving AI grid: eight neighbours, and a diagonal needs both cells beside it open. A wall around it spares range checks.
/// </summary>
[GraphAlgorithms(NonNegativeWeights = true, Algorithms = GraphAlgorithm.AStar)]
internal sealed partial class GameMap
{
    public const int MaxOutDegree = 8;

    private static readonly double Diagonal = Math.Sqrt(2);

    private readonly bool[] isOpen;
    private readonly int width;

    public GameMap(string path)
    {
        var rows = File.ReadLines(path).Skip(4).ToList();
        width = rows[0].Length + 2;
        isOpen = new bool[width * (rows.Count + 2)];
        foreach (var (y, row) in rows.Index())
        {
            foreach (var (x, ground) in row.Index())
            {
                isOpen[CellAt(x, y)] = ground is '.' or 'G' or 'S';
            }
        }

        Queries = [.. ArcList.Fields(path + ".scen").Skip(1).Select(Query)];

        (int, int, double) Query(string[] row) =>
            (CellAt(row[4], row[5]), CellAt(row[6], row[7]), double.Parse(row[8], CultureInfo.InvariantCulture));
    }

    /// <summary>The map's scenarios, with their published lengths.</summary>
    public IReadOnlyList<(int Start, int Goal, double Length)> Queries { get; }

    public int VertexCount => isOpen.Length;

    public double Estimate(int from, int to)
    {
        var (across, down) = (Math.Abs((from % width) - (to % width)), Math.Abs((from / width) - (to / width)));
        return Math.Max(across, down) + ((Diagonal - 1) * Math.Min(across, down));
    }

    public int OutEdges(int cell, Span<(int Target, double Weight)> edges)
    {
        var count = 0;
        foreach (var step in (ReadOnlySpan<int>)[-1, 1, -width, width])
        {
            if (isOpen[cell + step])
            {
                edges[count++] = (cell + step, 1);
            }
        }

        for (var across = -1; across <= 1; across += 2)
        {
            for (var down = -width; down <= width; down += 2 * width)
            {
                if (isOpen[cell + across] && isOpen[cell + down] && isOpen[cell + across + down])
                {
                    edges[count++] = (cell + across + down, Diagonal);
                }
            }
        }

        return count;
    }

    private int CellAt(string x, string y) => CellAt(ArcList.Number(x), ArcList.Number(y));

    private int CellAt(int x, int y) => ((y + 1) * width) + x + 1;
}
