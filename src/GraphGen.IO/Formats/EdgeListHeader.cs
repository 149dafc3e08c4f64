using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>What the opening comments of a SNAP or KONECT file declare.</summary>
internal sealed class EdgeListHeader(ReadOptions options)
{
    private bool expectsKonectCounts;
    private bool hasMultiplicities;

    public bool IsKonect { get; private set; }

    public bool IsUndirected { get; private set; }

    public bool IsBipartite { get; private set; }

    public int? EdgeCount { get; private set; }

    /// <summary>SNAP's count of the distinct vertices, which may have any numbers.</summary>
    public int? DistinctCount { get; private set; }

    /// <summary>KONECT's counts of the vertices in the first and in the second column, each numbered from 1.</summary>
    public (int Left, int Right)? Sides { get; private set; }

    public static bool IsDeclaration(string comment) => Words(comment)
        is ["%", "sym" or "asym" or "bip", ..]
        or ["#", "directed" or "undirected", "graph" or "graph:", ..]
        or ["#", "nodes:", _, "edges:", _, ..];

    public void Read(string comment)
    {
        var mayBeCounts = expectsKonectCounts && !options.IgnoreCounts;
        expectsKonectCounts = false;
        switch (Words(comment))
        {
            case ["%", "sym" or "asym" or "bip", "dynamic", ..]:
                throw new BadInputException("This dynamic KONECT network lists additions and removals of edges, so it is not one graph.");
            case ["%", ("sym" or "asym" or "bip") and var kind, ..] words when !IsKonect:
                hasMultiplicities = words is [_, _, "positive", ..];
                (IsKonect, expectsKonectCounts, IsUndirected, IsBipartite) = (true, true, kind != "asym", kind == "bip");
                break;
            case ["%", var edges, var left, var right] when mayBeCounts && char.IsDigit(edges[0]):
                EdgeCount = Declared.EdgeCount(Field.Of(edges));
                Sides = (Declared.VertexCount(Field.Of(left), options), Declared.VertexCount(Field.Of(right), options));
                break;
            case ["#", "undirected", "graph" or "graph:", ..]:
                IsUndirected = true;
                break;
            case ["#", "nodes:", var nodes, "edges:", var edges, ..] when !options.IgnoreCounts:
                (DistinctCount, EdgeCount) = (Declared.VertexCount(Ungrouped(nodes), options), Declared.EdgeCount(Ungrouped(edges)));
                break;
        }
    }

    public void NoteMultiplicities(NoteList notes, bool takesWeights)
    {
        if (hasMultiplicities && takesWeights)
        {
            notes.Add(
                "The third column is taken for weights, but in KONECT's 'positive' networks it counts parallel edges and is no length. " +
                "Set ReadOptions.UnitWeights to leave it out.");
        }
    }

    private static Field Ungrouped(string count) => Field.Of(count.Replace(",", ""));

    private static string[] Words(string comment)
    {
        if (comment.Trim() is not { Length: > 0 } text)
        {
            return [];
        }

        var withMarkApart = text.Insert(1, " ");
        return withMarkApart.ToLowerInvariant().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
    }
}
