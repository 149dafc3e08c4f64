namespace GraphGen.Generator.Model;

/// <summary>The members of a graph of the user's own, each as the expression that names it (<c>this.OutEdges</c>).</summary>
internal sealed record OwnGraphModel
{
    public required RowModel Row { get; init; }

    public string? VertexCount { get; init; }

    public string? IndexOf { get; init; }

    public string? VertexAt { get; init; }

    public string? Vertices { get; init; }
}

/// <summary>How to get a vertex's edges.</summary>
/// <param name="OutEdges">The method.</param>
/// <param name="MaxOutDegree">The size of the buffer that it fills; null if it returns a collection.</param>
/// <param name="MayBeNull">Whether the collection is of a reference type.</param>
/// <param name="Element">What the collection or buffer holds.</param>
internal sealed record RowModel(string OutEdges, string? MaxOutDegree, bool MayBeNull, ElementModel Element)
{
    /// <summary>Null also in a hashed graph, whose indices are GraphGen's own and so fit no table of the user's.</summary>
    public RowTableModel? Table { get; init; }
}

/// <summary>The member that seems to hold the rows by index. It is only prefetched from, so a wrong guess changes no answer.</summary>
/// <param name="TypeName">Its type.</param>
/// <param name="Value">The expression that reads it, where no local can capture a name.</param>
/// <param name="HoldsLists">Whether a row is a list, whose elements lie in an object of their own.</param>
internal sealed record RowTableModel(string TypeName, string Value, bool HoldsLists);

/// <summary>The names of the parts of one element of a row. With no <paramref name="Target"/>, the element is the target.</summary>
internal sealed record ElementModel(string TypeName, bool MayBeNull, string? Source, string? Target, string? Weight);
