namespace GraphGen.IO.Tables;

/// <summary>
/// The column in which Gephi, and this library's writer, say of each row whether it is directed. The writer also lists isolated vertices.
/// </summary>
internal sealed class TypeColumn(int index, bool isUndirected)
{
    public const string Directed = "Directed";
    public const string Undirected = "Undirected";
    public const string Vertex = "Vertex";

    public int Index => index;

    /// <summary>Whether the first rows have undirected edges and no other.</summary>
    public bool IsUndirected => isUndirected;

    public static TypeColumn? Find(Row? header, List<Row> rows)
    {
        var index = Array.FindIndex(header?.Cells ?? [], cell => Is(cell, "type"));
        if (index < 0 || !rows.Exists(row => row[index] != "") || !rows.TrueForAll(row => IsKnown(row[index])))
        {
            return null;
        }

        var hasDirected = rows.Exists(row => Is(row[index], Directed) || row[index] == "");
        return new(index, !hasDirected && rows.Exists(row => Is(row[index], Undirected)));
    }

    public static bool Is(string cell, string word) => cell.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static bool IsKnown(string cell) => cell == "" || Is(cell, Directed) || Is(cell, Undirected) || Is(cell, Vertex);
}
