using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>How a loop gets from indices to vertices and back, and how it holds an array with an element per vertex.</summary>
/// <param name="code">The writer.</param>
/// <param name="graph">The graph class.</param>
/// <param name="source">The expression for the loop's vertex map.</param>
internal sealed class VertexAccess(CodeWriter code, GraphModel graph, string source)
{
    /// <summary>Whether a search numbers vertices as it meets them, so that its arrays may be replaced by larger ones at any edge.</summary>
    public bool Grows => graph is { IsStored: false, Numbering: Numbering.Hashed };

    public string Map => source == "vertices" ? source : code.Hoist("vertices", source);

    /// <summary>The number of vertices when the loop starts.</summary>
    public string Count => code.Hoist("vertexCount", $"{source}.Count");

    public string At(string index) => graph.Numbering switch
    {
        Numbering.Identity => index,
        Numbering.Mapped => $"({graph.Vertex}){graph.Own!.VertexAt}({index})",
        _ => $"{Map}.VertexAt({index})",
    };

    /// <summary>Declares the index of a vertex that the user's <c>OutEdges</c> listed, and checks it.</summary>
    public void Number(string declaration, string index, string vertex, string listedBy)
    {
        if (Grows)
        {
            code.Line($"{declaration}{index} = {code.Hoist("numbering", $"(HashedVertexMap<{graph.Vertex}>){source}")}.Number({vertex});");
            return;
        }

        code.Line($"{declaration}{index} = {(graph.Numbering == Numbering.Mapped ? $"{graph.Own!.IndexOf}({vertex})" : vertex)};");
        code.If($"unchecked((uint){index} >= (uint){Count})", $"throw Errors.TargetOutOfRange({listedBy}, {vertex}, {index}, {Count});");
    }

    /// <summary>Opens a loop over every vertex, whether or not a search has numbered it.</summary>
    public Scope ForEachVertex(out string vertex)
    {
        vertex = Grows ? "listed" : At("index");
        return code.Block(Grows ? $"foreach ({graph.Vertex} listed in {graph.Own!.Vertices})" : $"for (var index = 0; index < {Count}; index++)");
    }

    /// <summary>Names an array that the loop indexes by vertex. Only indices from a stored graph go unchecked.</summary>
    public string Array(string name, string array) => Grows ? array : FixedArray(name, array);

    /// <summary>Names an array that the loop indexes by vertex, and that is never replaced.</summary>
    public string FixedArray(string name, string array) => code.Hoist(name, graph.IsStored ? $"FastArray.Of({array})" : array);

    /// <summary>Names something that has room for every vertex, such as a list of them, and keeps its range checks.</summary>
    public string Local(string name, string value) => Grows ? value : code.Hoist(name, value);

    /// <summary>Names an array that a call prepares, and that a property leads to afterwards.</summary>
    public string Prepared(string name, string prepare, string property, Func<string, string, string> hold)
    {
        if (Grows)
        {
            code.Line(prepare + ";");
        }

        return hold(name, Grows ? property : prepare);
    }
}
