namespace GraphGen.IO.Tables;

/// <summary>What a column between source and target says of each edge.</summary>
internal enum Link
{
    None,
    Forward,
    Backward,
    TwoWay,
    Relation,
}

/// <summary>Recognizes rows such as <c>a -> b</c> and <c>a pp b</c>, whose target is in the third column.</summary>
internal static class Links
{
    /// <summary>The interactions that Cytoscape's manual lists.</summary>
    private static readonly string[] Relations = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

    public static Link Between(List<Row> edges, int left)
    {
        var link = Of(edges[0][left + 1]);
        var isThroughout = link != Link.None && edges.TrueForAll(row => Of(row[left + 1]) != Link.None && row[left + 2] != "");

        // Two letters may well be a vertex, with a weight after it.
        var mayBeVertex = link == Link.Relation
            && (Overlap(edges, left, left + 1) || edges.TrueForAll(row => WeightText.IsNumber(row[left + 2]) && row[left + 1] != "pp"));
        return isThroughout && !mayBeVertex ? link : Link.None;
    }

    public static Link Of(string cell) => cell switch
    {
        "->" or "-->" or "=>" or "==>" or "\u2192" => Link.Forward,
        "<-" or "<--" or "\u2190" => Link.Backward,
        "--" or "---" or "<->" or "<-->" or "<=>" or "\u2194" => Link.TwoWay,
        _ => Relations.Contains(cell) ? Link.Relation : Link.None,
    };

    /// <summary>Whether two columns have a value in common, as the two ends of edges mostly do.</summary>
    public static bool Overlap(List<Row> rows, int one, int other) =>
        rows.Select(row => row[one]).Intersect(rows.Select(row => row[other])).Any(cell => cell != "");
}
