using System.Globalization;

namespace GraphGen.Sample.Networks;

/// <summary>Data frames and spreadsheets may write vertex 7 as 7.0 in one column and as 7 in the other.</summary>
internal static class VertexNumbers
{
    /// <summary>
    /// If every name is a whole number, makes one vertex of its spellings. Otherwise names are text, and stay as they are.
    /// </summary>
    public static OrderedDictionary<string, int> Unify(
        OrderedDictionary<string, int> names, List<(int Source, int Target, Weight Weight)> edges)
    {
        if (!names.Keys.Any(IsSpelledAsReal) || !names.Keys.All(name => Parse(name) is not null))
        {
            return names;
        }

        var unified = new OrderedDictionary<string, int>();
        var indices = new int[names.Count];
        foreach (var (name, index) in names)
        {
            unified.TryAdd(Plain(name), unified.Count, out indices[index]);
        }

        for (var id = 0; id < edges.Count; id++)
        {
            edges[id] = (indices[edges[id].Source], indices[edges[id].Target], edges[id].Weight);
        }

        return unified;
    }

    public static string Plain(string name) =>
        IsSpelledAsReal(name) && Parse(name) is { } number ? number.ToString(CultureInfo.InvariantCulture) : name;

    private static bool IsSpelledAsReal(string name) => name.AsSpan().ContainsAny(".eE");

    private static long? Parse(string name) =>
        long.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
}
