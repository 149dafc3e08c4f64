using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes the private members that the algorithms and visitors of a graph of the user's own share.</summary>
internal sealed class OwnGraphEmitter(Emission emission, OwnGraphModel own)
{
    private readonly CodeWriter code = emission.Code;
    private readonly GraphModel graph = emission.Model;

    private string MapType => OwnAccess.MapType(graph);

    public void Write()
    {
        code.Gap();
        code.Line($"private {MapType} {GeneratedNames.Vertices}({MapType} vertices) =>");
        code.Line($"    vertices.Reset({MapArguments()});");
        if (own.Vertices is not null)
        {
            WriteAllVertices();
        }

        if (own.Row.Table is { } table)
        {
            code.Gap();
            code.Verbatim($"private {table.TypeName} {GeneratedNames.RowTable} => {table.Value};");
        }
    }

    private string MapArguments()
    {
        var comparer = graph.VertexComparer ?? "null";
        if (graph.Numbering != Numbering.Mapped)
        {
            return graph.Numbering == Numbering.Hashed ? comparer : own.VertexCount!;
        }

        var indexOf = $"static (graph, vertex) => {OwnAccess.On("graph", own.IndexOf!)}(vertex)";
        var vertexAt = $"static (graph, index) => {OwnAccess.On("graph", own.VertexAt!)}(index)";
        return $"this, {own.VertexCount}, {indexOf}, {vertexAt}, {comparer}";
    }

    private void WriteAllVertices()
    {
        using (code.Method($"private {MapType} {GeneratedNames.AllVertices}({MapType} vertices)"))
        {
            code.Line($"{GeneratedNames.Vertices}(vertices);");
            using (code.Block($"foreach ({graph.Vertex} vertex in {own.Vertices})"))
            {
                code.Line("vertices.Number(vertex);");
            }

            code.Line("return vertices.Close();");
        }
    }
}
