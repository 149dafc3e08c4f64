using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Writing;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>Names the arrays of a path search inside a loop, and writes to them.</summary>
internal sealed class SearchArrays
{
    private readonly CodeWriter code;
    private readonly bool recordsArcs;
    private readonly string parents;

    /// <summary>Starts the loop: from here on, an exception leaves the search marked for a full reset.</summary>
    public SearchArrays(Loop loop, bool usesWeightOf = true)
    {
        code = loop.Code;
        var vertices = loop.Graph.Vertices;
        Distances = vertices.Array("distances", "search.Distances");
        var rows = usesWeightOf && loop.Hooks.SuppliesWeights ? null : loop.Graph.StoredRows;
        recordsArcs = rows is not null;
        parents = recordsArcs
            ? vertices.Array("parentArcs", $"search.RecordArcs({rows})")
            : vertices.Prepared("parents", "search.RecordEdges()", "search.ParentEdges", vertices.Array);
        Seen = vertices.Local("seen", "search.Seen");
        code.Hoist("seenCount", "search.SeenCount");
    }

    public string Distances { get; }

    public string Seen { get; }

    public string this[string index] => $"{Distances}[{index}]";

    public void AddSeen(string index) => code.Line($"{Seen}[seenCount++] = {index};");

    /// <summary>Lists <c>v</c> if it is new. That is too hard to predict for a branch, so it is always written, and only then counted.</summary>
    public void AddSeenIf(string isNew)
    {
        code.Line($"{Seen}[seenCount] = v;");
        code.Line($"seenCount += {isNew} ? 1 : 0;");
    }

    public void SetParent(EdgeNames edge) => code.Line($"{parents}[v] = {(recordsArcs ? edge.Arc : $"new(u, {edge.Weight()}, {edge.Id()})")};");

    public void Set(EdgeNames edge, string distance)
    {
        code.Line($"{this["v"]} = {distance};");
        SetParent(edge);
    }
}
