using GraphGen.Generator.Emit.Algorithms.Paths;
using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes the private members that several algorithms and visitors of one graph class share.</summary>
internal static class SupportEmitter
{
    public static void Write(Emission emission)
    {
        if (emission.Model.Own is { } own)
        {
            WriteVertexMaps(emission.Code, emission.Model, own);
            if (own.Row.Table is { } table)
            {
                emission.Code.Gap();
                emission.Code.Verbatim($"private {table.TypeName} {GeneratedNames.RowTable} => {table.Value};");
            }

            WritePushRow(emission);
            if (emission.Model.ListsVertices)
            {
                WriteCopyRows(emission);
            }
        }

        if (emission.Arithmetic.CanOverflow && emission.Model.Requested.Any(PathAlgorithm.FindsWeightedRoutes))
        {
            WriteRefuseOverflow(emission);
        }

        (emission.Arithmetic as AlgebraArithmetic)?.WriteScale();
    }

    private static void WriteVertexMaps(CodeWriter code, GraphModel graph, OwnGraphModel own)
    {
        var comparer = graph.VertexComparer ?? "null";
        string OnGraph(string member) => member.StartsWith("this.", StringComparison.Ordinal) ? "graph" + member.Substring("this".Length) : member;
        var (type, arguments) = graph.Numbering switch
        {
            Numbering.Identity => ("DenseVertexMap", own.VertexCount),
            Numbering.Hashed => ($"HashedVertexMap<{graph.Vertex}>", comparer),
            _ => ($"UserVertexMap<{graph.Class.FullName}, {graph.Vertex}>",
                $"this, {own.VertexCount}, static (graph, vertex) => {OnGraph(own.IndexOf!)}(vertex), static (graph, index) => {OnGraph(own.VertexAt!)}(index), {comparer}"),
        };
        code.Line($"""
            private {type} {GeneratedNames.Vertices}(AlgorithmCall call) =>
                call.OwnVertices<{type}>().Reset({arguments});
            """);

        if (own.Vertices is not null)
        {
            using (code.Method($"private {type} {GeneratedNames.AllVertices}(AlgorithmCall call)"))
            {
                code.Line($$"""
                    var vertices = {{GeneratedNames.Vertices}}(call);
                    foreach ({{graph.Vertex}} vertex in {{own.Vertices}})
                    {
                        vertices.Number(vertex);
                    }

                    return vertices.Close();
                    """);
            }
        }
    }

    private static void WritePushRow(Emission emission)
    {
        var model = emission.Model;
        using var loop = emission.OpenLoop(GeneratedNames.PushRow, $"int u, RowStack<{model.Weight}> openRows, VertexMap<{model.Vertex}> vertices", "vertices");
        using (loop.Graph.ForEachOutEdge(out var edge))
        {
            loop.Code.Line($"openRows.Add(u, v, {edge.Weight()}, {edge.Id()});");
        }
    }

    private static void WriteCopyRows(Emission emission)
    {
        var model = emission.Model;
        using var loop = emission.OpenLoop(GeneratedNames.CopyRows, $"VertexMap<{model.Vertex}> vertices", "vertices", returns: $"Rows<{model.Weight}>");
        var (code, graph, _) = loop;
        code.Line($"var arcs = workspace.Get<GrowingList<IndexedEdge<{model.Weight}>>>().Clear();");
        using (code.Block($"for (var u = 0; u < {graph.Vertices.Count}; u++)"))
        using (graph.ForEachOutEdge(out var edge))
        {
            code.Line($"arcs.Add(new(u, v, {edge.Weight()}, {edge.Id()}));");
        }

        code.Line($"return Rows<{model.Weight}>.Copy(workspace, {graph.Vertices.Count}, arcs);");
    }

    private static void WriteRefuseOverflow(Emission emission)
    {
        using var loop = emission.OpenLoop(GeneratedNames.RefuseOverflow, PathAlgorithm.SearchParameter(emission.Model, emission.Model.Distance), "search.Vertices");
        var (code, graph, _) = loop;
        code.Comment("No route was found, but some sums were too large. That matters only if the target lies beyond one.");
        code.Line("var flood = search.FloodFromOverflows(workspace, search.SeenCount, includeSeen: false);");
        using (code.Block("while (flood.TryNext(out var u))"))
        {
            code.If("u == search.Target", "throw search.TooLarge(u);");
            using (graph.ForEachOutEdge(out var edge))
            {
                PathAlgorithm.SkipIfAbsent(code, emission.Arithmetic, edge);
                code.Line("flood.Add(v);");
            }
        }
    }
}
