using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>How a loop gets from indices to vertices and back, and how it holds an array with an element per vertex.</summary>
/// <param name="code">The writer.</param>
/// <param name="graph">The graph class.</param>
/// <param name="source">The expression for the loop's vertex map.</param>
internal sealed class VertexAccess(CodeWriter code, GraphModel graph, string source)
{
    /// <summary>Whether GraphGen made and validated every index itself, so that arrays need no range check.</summary>
    public required bool TrustsIndices { get; init; }

    /// <summary>
    /// Whether the loop numbers vertices as it meets them, so that its arrays may be replaced by larger ones at any edge.
    /// </summary>
    public required bool Grows { get; init; }

    public string Map => source == "vertices" ? source : code.Hoist("vertices", source);

    /// <summary>The number of vertices when the loop starts.</summary>
    public string Count => code.Hoist("vertexCount", $"{source}.Count");

    /// <summary>On a grid, its map.</summary>
    public string Grid => code.Hoist("grid", $"((GridVertexMap<{graph.Vertex}>){source}).Grid");

    public string Width => code.Hoist("width", $"{Grid}.Width");

    /// <summary>In a mutable graph, the vertices that the call has met.</summary>
    public string Met => code.Hoist("met", $"(MetVertices<{graph.Vertex}, {graph.Weight}>){source}");

    public string At(string index) => graph.Numbering switch
    {
        Numbering.Identity => index,
        Numbering.Mapped => $"({graph.Vertex}){graph.Own!.VertexAt}({index})",
        Numbering.Cells => $"{GeneratedNames.Cell}({Operand(index)} % {Width}, {Operand(index)} / {Width})",
        Numbering.Met => $"{Met}.VertexAt({index})",
        _ => $"{Map}.VertexAt({index})",
    };

    /// <summary>Sets <c>v</c> to the index of a vertex that the user's <c>OutEdges</c> listed, and checks it.</summary>
    public void Number(string vertex, string listedBy, bool declare)
    {
        var target = declare ? "int v" : "v";
        if (graph.Numbering == Numbering.Hashed)
        {
            var numbering = code.Hoist("numbering", $"(HashedVertexMap<{graph.Vertex}>){source}");
            code.Line($"{target} = {numbering}.Number({vertex});");
            return;
        }

        var index = graph.Numbering == Numbering.Mapped ? $"{graph.Own!.IndexOf}({vertex})" : vertex;
        code.Line($"{target} = {index};");
        code.If($"unchecked((uint)v >= (uint){Count})", $"throw Errors.TargetOutOfRange({listedBy}, {vertex}, v, {Count});");
    }

    /// <summary>Opens a loop over every vertex, whether or not a search has numbered it.</summary>
    public Scope ForEachVertex(out string vertex)
    {
        if (Grows)
        {
            vertex = "listed";
            return code.Block($"foreach ({graph.Vertex} listed in {graph.Own?.Vertices ?? GeneratedNames.Storage + ".Vertices"})");
        }

        vertex = At("index");
        return code.Block($"for (var index = 0; index < {Count}; index++)");
    }

    /// <summary>Names something that has room for every vertex: by a local, unless it may be replaced while the loop runs.</summary>
    public string Hold(string name, string value) => Grows ? value : code.Hoist(name, value);

    /// <summary>The same for an array that is indexed by vertex. It loses its range checks if the indices are trusted.</summary>
    public string HoldByVertex(string name, string array) => Hold(name, TrustsIndices ? $"FastArray.Of({array})" : array);

    private static string Operand(string expression) => expression.Contains(" ") ? $"({expression})" : expression;
}
