namespace GraphGen.MonoBenchmarks;

/// <summary>A Moving AI map, with some of its scenarios.</summary>
internal sealed class GameMap
{
    /// <summary>Takes evenly spaced scenarios. They are sorted by length, so short and long ones keep their shares.</summary>
    public GameMap(string name, int mostQueries)
    {
        var data = Environment.GetEnvironmentVariable("GRAPHGEN_DATA") ?? throw new InvalidOperationException("Set GRAPHGEN_DATA.");
        var path = Path.Combine(data, "movingai", name + ".map");
        var scenarios = File.ReadLines(path + ".scen").Skip(1).Select(line => line.Split('\t', ' ')).Where(row => row.Length > 8).ToList();
        var count = Math.Min(mostQueries, scenarios.Count);
        static (int, int) Cell(string[] row, int column) => (Options.Parse(row[column]), Options.Parse(row[column + 1]));
        Rows = [.. File.ReadLines(path).Skip(4)];
        var chosen = Enumerable.Range(0, count).Select(i => scenarios[i * scenarios.Count / count]);
        Queries = [.. chosen.Select(row => (Cell(row, 4), Cell(row, 6)))];
    }

    public string[] Rows { get; }

    public ((int X, int Y) From, (int X, int Y) To)[] Queries { get; }

    /// <summary>Runs every query, for a checksum of their lengths.</summary>
    public Func<long> Ask(Func<(int X, int Y), (int X, int Y), double> lengthOf) =>
        () => (long)Math.Round(100 * Queries.Sum(query => lengthOf(query.From, query.To)));
}
