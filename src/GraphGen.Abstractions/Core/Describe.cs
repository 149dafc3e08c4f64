using System.Globalization;

namespace GraphGen.Runtime;

/// <summary>Spells vertices, edges and cycles for messages, the same in every culture.</summary>
internal static class Describe
{
    private const int MostItems = 100;

    public static string Value<T>(T value) => value is null ? "null" : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    public static string Edge<TVertex, TWeight>(TVertex source, TVertex target, TWeight weight) =>
        $"{Value(source)} -> {Value(target)} ({Value(weight)})";

    public static string Cycle<TVertex>(IReadOnlyList<TVertex> vertices) => $"{List(vertices, " -> ")} -> {Value(vertices[0])}";

    public static string List<T>(IReadOnlyList<T> items, string separator)
    {
        var shown = string.Join(separator, items.Take(MostItems).Select(Value));
        return items.Count > MostItems ? $"{shown}{separator}({Value(items.Count - MostItems)} more)" : shown;
    }
}
