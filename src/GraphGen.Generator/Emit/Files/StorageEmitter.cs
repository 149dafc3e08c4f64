using GraphGen.Generator.Emit.Algorithms;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes the members of a stored graph and its builder. They forward to the runtime.</summary>
internal sealed class StorageEmitter(CodeWriter code, GraphModel graph)
{
    private const string Storage = GeneratedNames.Storage;

    private string Class => graph.Class.FullName;

    private string Vertex => graph.Vertex.Name;

    private string Edge => $"Edge<{Vertex}, {graph.Weight}>";

    private bool IsDense => graph.Numbering == Numbering.Identity;

    private bool HasBuilder => !graph.TakenNames.Contains("Builder");

    private string WeightArgument => graph.IsWeighted ? ", weight" : "";

    public void Write()
    {
        if (!graph.IsFaulty)
        {
            code.Line($"private StoredGraph<{Vertex}, {graph.Weight}> {Storage} = {NewCore()}.Build();");
        }

        if (!graph.Class.IsStatic)
        {
            WriteQueries();
            WriteFactories();
        }

        if (HasBuilder)
        {
            WriteBuilder();
        }
    }

    private void WriteQueries()
    {
        var (ofVertex, ofEdge) = (graph.Vertex.Visibility, graph.EdgeVisibility);
        Member("The number of vertices.", Visibility.Public, "int", "VertexCount", "", $"{Storage}.VertexMap.Count");
        Member("The number of edges. An undirected edge counts once.", Visibility.Public, "int", "EdgeCount", "", $"{Storage}.EdgeCount");
        Member("The vertices, in index order.", ofVertex, $"Sequence<{Vertex}>", "Vertices", "", $"{Storage}.Vertices");
        Member("The edges as they were added, in the order of their ids.", ofEdge, $"Sequence<{Edge}>", "Edges", "", $"{Storage}.Edges");
        Member("The edges that leave a vertex, in the order added.", ofEdge, $"Sequence<{Edge}>", "OutEdges", $"({Vertex} vertex)", $"{Storage}.OutEdges(vertex)");
        Member("Whether a vertex is in the graph.", ofVertex, "bool", "Contains", $"({Vertex} vertex)", $"{Storage}.VertexMap.Contains(vertex)");
        Member("The index of a vertex.", ofVertex, "int", "IndexOf", $"({Vertex} vertex)", $"{Storage}.VertexMap.IndexOf(vertex)");
        Member("The vertex that has an index.", ofVertex, Vertex, "VertexAt", "(int index)", $"{Storage}.VertexMap.CheckedVertexAt(index)");
    }

    private void WriteFactories()
    {
        const string Summary = "Builds a graph of the given edges and their ends.";
        var tuple = $"({Vertex} Source, {Vertex} Target{(graph.IsWeighted ? $", {graph.Weight} Weight" : "")})";
        var list = $"global::System.Collections.Generic.IEnumerable<{tuple}>";
        Member(Summary, graph.EdgeVisibility, $"static {Class}", "FromEdges", $"(params {tuple}[] edges)", $"FromEdges(({list})edges)");
        if (Declare(Summary, graph.EdgeVisibility, $"static {Class}", "FromEdges", $"({list} edges)") is { } fromEdges)
        {
            Body(fromEdges, $$"""
                var builder = new Builder();
                foreach (var (source, target{{WeightArgument}}) in edges ?? throw Errors.Null("edges"))
                {
                    builder.AddEdge(source, target{{WeightArgument}});
                }

                return builder.Build();
                """);
        }

        Member("A new graph with every edge reversed. Vertices and edges keep their indices and ids.", Visibility.Public, Class, "Transpose", "()", $"Builder.{Load}({Storage}, reversed: true).Build()");
        if (HasBuilder)
        {
            Member("A builder that starts with this graph's vertices and edges.", graph.EdgeVisibility, "Builder", "ToBuilder", "()", $"Builder.{Load}({Storage}, reversed: false)");
        }
    }

    private static string Load => GeneratedNames.PrivatePrefix + "Load";

    private void WriteBuilder()
    {
        var contract = $"IGraphBuilder<{Class}, {Vertex}, {graph.Weight}>";
        code.Gap();
        code.Line("/// <summary>Collects vertices and edges, and builds an immutable graph of them.</summary>");
        using (code.Block($"{PublicMethod.Keyword(graph.EdgeVisibility)} sealed class Builder{(graph.Class.IsStatic ? "" : $" : {contract}")}"))
        {
            if (!graph.IsFaulty)
            {
                code.Line($"private readonly StoredGraphBuilder<{Vertex}, {graph.Weight}> core;");
            }

            WriteConstructors();
            Forward("Adds a vertex, unless it is there already.", $"public void AddVertex({Vertex} vertex)", "core.AddVertex(vertex)");
            var check = graph.Weight.IsFloat ? $"{graph.Weight}.IsNaN(weight) ? throw Errors.NaNWeight(source, target) : " : "";
            Forward(
                "Adds an edge, and its ends if they are new. Returns its id: 0, 1, 2 and so on.",
                $"public int AddEdge({Vertex} source, {Vertex} target{(graph.IsWeighted ? $", {graph.Weight} weight" : "")})",
                $"{check}core.AddEdge(source, target, {(graph.IsWeighted ? "weight" : "1")})");
            if (!graph.Class.IsStatic)
            {
                Forward("Makes a graph of what has been added so far. The builder can go on.", $"public {Class} Build()", $"new {Class}() {{ {Storage} = core.Build() }}");
                WriteContract(contract);
            }
        }
    }

    private void WriteConstructors()
    {
        Forward(IsDense ? "Starts a graph that grows to its largest vertex." : "Starts an empty graph.", "public Builder()", $"core = {NewCore()}");
        if (IsDense)
        {
            Forward("Starts a graph of the vertices below a count, and refuses any other.", "public Builder(int vertexCount)", $"core = {NewCore("vertexCount")}");
            return;
        }

        Forward(
            "Starts an empty graph whose vertices are told apart by a comparer.",
            $"public Builder(global::System.Collections.Generic.IEqualityComparer<{Vertex}>? comparer)",
            $"core = {NewCore("comparer")}");
    }

    private void WriteContract(string contract)
    {
        code.Gap();
        code.Line($"""
            bool {contract}.IsDirected => {Literal(graph.IsDirected)};
            bool {contract}.IsWeighted => {Literal(graph.IsWeighted)};
            bool {contract}.IsDense => {Literal(IsDense)};
            """);
        if (!graph.IsWeighted)
        {
            code.Line($"int {contract}.AddEdge({Vertex} source, {Vertex} target, int weight) => AddEdge(source, target);");
        }

        if (!graph.IsFaulty)
        {
            code.Gap();
            code.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
            Body($"internal static Builder {Load}(StoredGraph<{Vertex}, {graph.Weight}> storage, bool reversed)", """
                var builder = new Builder();
                builder.core.Load(storage, reversed);
                return builder;
                """);
        }
    }

    private static string Literal(bool value) => value ? "true" : "false";

    private string NewCore(string? parameter = null)
    {
        var type = IsDense ? $"DenseGraphBuilder<{graph.Weight}>" : $"HashedGraphBuilder<{Vertex}, {graph.Weight}>";
        var last = graph.VertexComparer is not { } comparer ? parameter : parameter is null ? comparer : $"{parameter} ?? {comparer}";
        return $"new {type}(isDirected: {Literal(graph.IsDirected)}, isWeighted: {Literal(graph.IsWeighted)}{(last is null ? "" : ", " + last)})";
    }

    private void Member(string summary, Visibility visibility, string type, string name, string parameters, string value)
    {
        if (Declare(summary, visibility, type, name, parameters) is { } signature)
        {
            Arrow(signature, value);
        }
    }

    /// <summary>Documents a member of the graph class and returns its signature; null if the user has taken its name.</summary>
    private string? Declare(string summary, Visibility visibility, string type, string name, string parameters)
    {
        if (graph.TakenNames.Contains(name))
        {
            return null;
        }

        Document(summary);
        return $"{PublicMethod.Keyword(visibility)} {type} {name}{parameters}";
    }

    private void Forward(string summary, string signature, string value)
    {
        Document(summary);
        Arrow(signature, value);
    }

    private void Document(string summary)
    {
        code.Gap();
        code.Line($"/// <summary>{summary}</summary>");
    }

    private void Arrow(string signature, string value) => code.Line($"{signature} => {(graph.IsFaulty ? "throw Errors.FaultyGraph()" : value)};");

    private void Body(string signature, string statements)
    {
        using (code.Block(signature))
        {
            code.Line(graph.IsFaulty ? "throw Errors.FaultyGraph();" : statements);
        }
    }
}
