using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>Knows what people call the columns of an edge table.</summary>
internal static class ColumnNames
{
    /// <summary>Pairs that seldom name vertices, so that a row with one is a header wherever it stands.</summary>
    private static readonly (string Source, string Target)[] SurePairs =
    [
        ("source", "target"), ("from", "to"), ("source", "destination"), ("src", "dst"), ("src", "dest"), ("src", "tgt"),
        ("source", "dest"), ("origin", "destination"), ("origin", "dest"), ("from", "target"), ("source", "to"),
    ];

    private static readonly (string Source, string Target)[] LikelyPairs =
    [
        ("start", "end"), ("tail", "head"), ("parent", "child"), ("u", "v"),
        ("node1", "node2"), ("nodea", "nodeb"), ("vertex1", "vertex2"), ("id1", "id2"),
        ("sender", "receiver"), ("sender", "recipient"), ("predecessor", "successor"), ("before", "after"), ("von", "nach"),
        ("subject", "object"),
    ];

    /// <summary>In order of preference. Names in one group are equally good.</summary>
    private static readonly string[][] WeightNames =
    [
        ["weight", "weights", "edgeweight"],
        ["cost", "distance"],
        ["length", "dist", "km", "miles", "metres", "meters", "minutes", "duration", "w"],
        ["value"],
    ];

    private static readonly string[] Suffixes = ["", "id", "node", "nodeid", "vertex", "name"];

    private static readonly string[] HeaderWords =
    [
        "source", "target", "from", "to", "name", "id", "node", "vertex",
        "package", "dependency", "dependencies", "dependson", "requires", "prerequisite", "task", "module",
        "person", "friend", "user", "follower", "follows", "city", "station", "employee", "manager", "caller", "callee",
    ];

    /// <summary>The source and target columns, if the cells surely are a header.</summary>
    public static (int Source, int Target)? FindEnds(string[] cells, ReadOptions options) => FindPair(cells, SurePairs, options);

    /// <summary>The same, for names that vertices have too.</summary>
    public static (int Source, int Target)? FindLikelyEnds(string[] cells, ReadOptions options) => FindPair(cells, LikelyPairs, options);

    /// <summary>The columns that have the best claim to hold the weights.</summary>
    public static int[] FindWeights(string[] cells, int source, int target) => WeightNames
        .Select(names => names.SelectMany(name => Matches(cells, name)).Except([source, target]).ToArray())
        .FirstOrDefault(columns => columns.Length > 0) ?? [];

    public static bool IsWeightName(string name) => FindWeights([name], -1, -1).Length > 0;

    /// <summary>Whether a cell is a sure name with no word added but a suffix.</summary>
    public static bool IsBare(string cell) => Array.Exists(SurePairs, pair => HasSuffix(cell, pair.Source) || HasSuffix(cell, pair.Target));

    public static bool SoundsLikeHeader(string cell) => HeaderWords.Contains(Key(cell).TrimEnd('1', '2'));

    /// <summary>The column that an option names, by name or else by position; -1 if there is none.</summary>
    public static int FindChosen(string[] cells, string choice)
    {
        var column = Array.FindIndex(cells, IsChosen);
        return column >= 0 ? column : Position(choice) - 1 ?? -1;

        bool IsChosen(string cell) =>
            Decoding.Compose(cell.Trim('"', ' ')).Equals(Decoding.Compose(choice.Trim()), StringComparison.OrdinalIgnoreCase);
    }

    public static int? Position(string? choice) =>
        int.TryParse(choice, NumberStyles.None, CultureInfo.InvariantCulture, out var position) ? position : null;

    /// <summary>Whether an option is set, and gives a column's name rather than its position.</summary>
    public static bool IsName([NotNullWhen(true)] string? choice) => choice is not null && Position(choice) is null;

    /// <summary>
    /// Every column with a name: exactly, or with a suffix as in FromNodeId, or else as its first word, as in "Distance (km)".
    /// </summary>
    private static int[] Matches(string[] cells, string name)
    {
        return new Func<string, bool>[]
            {
                cell => Key(cell) == name,
                cell => HasSuffix(cell, name),
                cell => name.Length > 1 && FirstWord(cell) == name,
            }
            .Select(fits => Enumerable.Range(0, cells.Length).Where(column => fits(cells[column])).ToArray())
            .FirstOrDefault(columns => columns.Length > 0) ?? [];
    }

    private static (int Source, int Target)? FindPair(string[] cells, (string Source, string Target)[] pairs, ReadOptions options)
    {
        var namesBoth = IsName(options.SourceColumn) && IsName(options.TargetColumn);
        if (!namesBoth && Array.Exists(cells, cell => WeightText.IsNumber(cell.Trim())) && FindWeights(cells, -1, -1).Length == 0)
        {
            return null;
        }

        return pairs
            .Select(pair => (Source: Find(options.SourceColumn, pair.Source), Target: Find(options.TargetColumn, pair.Target)))
            .Where(ends => ends.Source >= 0 && ends.Target >= 0 && ends.Source != ends.Target)
            .Select(ends => ((int, int)?)ends)
            .FirstOrDefault();

        int Find(string? choice, string usual) =>
            IsName(choice) ? FindChosen(cells, choice) : Matches(cells, usual).DefaultIfEmpty(-1).First();
    }

    private static bool HasSuffix(string cell, string name) =>
        Key(cell) is var key && key.StartsWith(name, StringComparison.Ordinal) && Suffixes.Contains(key.Substring(name.Length));

    public static string Key(string cell) => new string([.. cell.Where(char.IsLetterOrDigit)]).ToLowerInvariant();

    private static string FirstWord(string cell) =>
        new string([.. cell.SkipWhile(c => !char.IsLetterOrDigit(c)).TakeWhile(char.IsLetterOrDigit)]).ToLowerInvariant();
}
