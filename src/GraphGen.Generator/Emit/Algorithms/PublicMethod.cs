using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms;

/// <summary>Writes what the public methods of all algorithms share: documentation, signature and the start of the call.</summary>
internal static class PublicMethod
{
    public static Scope Open(Emission emission, string name, CallForm form, string summary, TypeModel result)
    {
        var (code, graph, visitor) = (emission.Code, emission.Model, emission.Visitor);
        code.Gap();
        code.Line($"/// <summary>{summary}</summary>");
        var parameters = new List<string>();
        foreach (var parameter in form.Parameters)
        {
            code.Line($"/// <param name=\"{parameter.Name}\">{parameter.Summary}</param>");
            var modifier = parameter.Kind == ParameterKind.VertexSpan && visitor is { NeedsScopedSpans: true } ? "scoped " : "";
            parameters.Add($"{modifier}{TypeOf(parameter.Kind, graph)} {parameter.Name}{(parameter.Default is null ? "" : " = " + parameter.Default)}");
        }

        if (visitor is not null)
        {
            code.Line("/// <param name=\"visitor\">Its hooks are called as the algorithm runs.</param>");
        }

        code.Line("/// <param name=\"reuse\">An earlier result to refill and return, so that a warm call allocates nothing.</param>");
        var list = string.Join(", ", parameters) + emission.VisitorParameter + $", {result}? reuse = null";
        return code.Block($"{Keyword(result.Visibility | (visitor?.Type.Visibility ?? 0))} {result} {name}({list.TrimStart(',', ' ')})");
    }

    public static void BeginCall(Emission emission)
    {
        if (emission.Visitor is { IsStruct: false })
        {
            emission.Code.If("visitor is null", "throw Errors.Null(\"visitor\");");
        }

        emission.Code.Line("using var call = AlgorithmCall.Begin(reuse, out var result);");
    }

    public static string Keyword(Visibility visibility) => visibility switch
    {
        Visibility.Public => "public",
        Visibility.Internal => "internal",
        Visibility.Protected => "protected",
        Visibility.PrivateProtected => "private protected",
        _ => "private",
    };

    private static string TypeOf(ParameterKind kind, GraphModel graph) => kind switch
    {
        ParameterKind.Vertex => graph.Vertex.Name,
        ParameterKind.VertexArray => ArrayOf(graph.Vertex.Name),
        ParameterKind.VertexSpan => $"global::System.ReadOnlySpan<{graph.Vertex}>",
        ParameterKind.VertexEnumerable => $"global::System.Collections.Generic.IEnumerable<{graph.Vertex}>",
        ParameterKind.Distance => graph.Distance.Name,
        ParameterKind.Ordering => "TopologicalOrdering",
        _ => "int",
    };

    /// <summary>C# writes the outermost rank first: an array of <c>int[,]</c> is <c>int[][,]</c>.</summary>
    private static string ArrayOf(string element) => element.Insert(element.TrimEnd('[', ',', ']').Length, "[]");
}
