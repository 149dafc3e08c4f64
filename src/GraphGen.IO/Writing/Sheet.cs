using System.Globalization;

namespace GraphGen.IO.Writing;

/// <summary>A graph spelled out as text, apart from its types and from any format.</summary>
internal sealed class Sheet(bool isDirected, bool isWeighted)
{
    public bool IsDirected => isDirected;

    public bool IsWeighted => isWeighted;

    /// <summary>Whether the vertices are the ints from 0 up, in order, as those of a dense graph are.</summary>
    public bool IsDense { get; private set; } = true;

    public List<string> Names { get; } = [];

    public List<(int Source, int Target, string Weight)> Edges { get; } = [];

    public static Sheet Of<TVertex, TWeight>(
        IEnumerable<TVertex> vertices, IEnumerable<Edge<TVertex, TWeight>> edges, bool isDirected, bool isWeighted)
        where TVertex : notnull
    {
        var sheet = new Sheet(isDirected, isWeighted);
        var indices = new Dictionary<TVertex, int>();
        foreach (var vertex in vertices ?? throw new ArgumentNullException(nameof(vertices)))
        {
            IndexOf(vertex);
        }

        foreach (var edge in edges ?? throw new ArgumentNullException(nameof(edges)))
        {
            sheet.Edges.Add((IndexOf(edge.Source), IndexOf(edge.Target), isWeighted ? WeightText(edge) : "1"));
        }

        return sheet;

        int IndexOf(TVertex vertex)
        {
            if (!indices.TryGetValue(vertex, out var index))
            {
                indices.Add(vertex, index = indices.Count);
                sheet.Names.Add(Text(vertex));
                sheet.IsDense &= vertex is int number && number == index;
            }

            return index;
        }
    }

    private static string WeightText<TVertex, TWeight>(Edge<TVertex, TWeight> edge)
    {
        var text = Text(edge.Weight);
        return text is "" or "NaN" or "Infinity" or "-Infinity"
            ? throw new BadInputException(
                $"The edge from {BadInputException.Quote(Text(edge.Source))} to {BadInputException.Quote(Text(edge.Target))} " +
                $"has the weight '{text}', which could not be read back.")
            : text;
    }

    /// <summary>
    /// Older runtimes need "R" to keep every digit. A large whole number gets an exponent, because the reader takes
    /// plain digits for an exact integer, and the shortest digits of a float need not be.
    /// </summary>
    private static string Text<T>(T value) => value switch
    {
        double real => real.ToString(Math.Abs(real) < 1L << 53 ? "R" : "E16", CultureInfo.InvariantCulture),
        float real => real.ToString(Math.Abs(real) < 1 << 24 ? "R" : "E8", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
