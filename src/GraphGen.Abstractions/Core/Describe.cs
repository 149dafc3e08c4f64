using System.Globalization;
using System.Text;

namespace GraphGen.Runtime;

/// <summary>Spells vertices, edges and cycles for messages and for <c>ToString</c>, the same in every culture.</summary>
internal static class Describe
{
    private const int MostItems = 100;
    private const int MostListCharacters = 10_000;
    private const int MostBriefItems = 6;
    private const int MostBriefCharacters = 60;

    public static string Value<T>(T value) => value is null ? "null" : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    public static string Edge<TVertex, TWeight>(TVertex source, TVertex target, TWeight weight) =>
        $"{Value(source)} -> {Value(target)} ({Value(weight)})";

    public static string Cycle<TVertex>(IReadOnlyList<TVertex> vertices) => $"{List(vertices, " -> ")} -> {Value(vertices[0])}";

    public static string List<T>(IReadOnlyList<T> items, string separator)
    {
        var text = new StringBuilder();
        var shown = 0;
        for (; shown < Math.Min(items.Count, MostItems) && text.Length < MostListCharacters; shown++)
        {
            text.Append(shown > 0 ? separator : "").Append(Clip(Value(items[shown]), MostListCharacters));
        }

        return shown < items.Count ? $"{text}{separator}({Value(items.Count - shown)} more)" : text.ToString();
    }

    /// <summary>A result's <c>ToString</c>: its name and a summary.</summary>
    public static string Result(object result, Func<string> summary) => $"{NameOf(result.GetType())}: {Safely(summary)}";

    /// <summary>Spelling a vertex runs the user's own <c>VertexAt</c> and <c>ToString</c>, which must not break a log line.</summary>
    public static string Safely(Func<string> spell)
    {
        try
        {
            return spell();
        }
        catch (Exception exception)
        {
            return $"(printing threw {exception.GetType().Name})";
        }
    }

    public static string NameOf(Type type) => type.Name.Split('`')[0];

    public static string Brief<T>(T value) => Clip(Value(value), MostBriefCharacters);

    /// <summary>A few items. A longer list loses its middle, since the end of a path matters as much as its start.</summary>
    public static string Brief<T>(IReadOnlyList<T> items, string separator)
    {
        var shown = items.Count <= MostBriefItems
            ? items.Select(Brief)
            : [Brief(items[0]), Brief(items[1]), $"({Value(items.Count - 3)} more)", Brief(items[items.Count - 1])];
        return string.Join(separator, shown);
    }

    public static string Count(int count, string one, string? many = null) => $"{Value(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Vertices(int count) => Count(count, "vertex", "vertices");

    public static string NegativeCycle(int edgeCount) => $"a negative cycle of {Count(edgeCount, "edge")}";

    public static string IfStopped(bool wasStopped) => wasStopped ? ", stopped" : "";

    private static string Clip(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var kept = char.IsHighSurrogate(text[length - 1]) ? length - 1 : length;
        return text.Remove(kept) + "...";
    }
}
