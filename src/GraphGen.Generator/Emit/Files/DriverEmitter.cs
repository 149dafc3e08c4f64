using GraphGen.Generator.Emit.Algorithms;
using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes a class's <c>IGraph</c>, and the nested driver behind it, by which the library reaches its private loops.</summary>
internal sealed class DriverEmitter(Emission emission)
{
    private readonly CodeWriter code = emission.Code;
    private readonly GraphModel graph = emission.Model;

    private string Self => $"(({graph.Class.FullName})graph)";

    /// <summary>The entry in the class's base list; null if that cannot name its types.</summary>
    public static string? Contract(GraphModel graph) => graph.HasInterface ? $"global::GraphGen.IGraph<{TypeArguments(graph)}>" : null;

    private static DriverLoop ReadRows(GraphModel graph) => new(
        "ReadRows",
        GeneratedNames.ReadRows,
        "int first",
        "int limit",
        $"GrowingList<IndexedEdge<{graph.Weight}>> arcs",
        $"VertexMap<{graph.Vertex}> vertices");

    public void Write(IEnumerable<DriverLoop> loops)
    {
        if (Contract(graph) is { } contract)
        {
            var driver = graph.IsFaulty ? "throw Errors.FaultyGraph()" : $"{GeneratedNames.Driver}.Instance";
            code.Line($"GraphDriver<{TypeArguments(graph)}> {contract}.Driver => {driver};");
        }

        if (graph.IsFaulty)
        {
            return;
        }

        code.Gap();
        var baseClass = $"GraphDriver<{TypeArguments(graph)}, {emission.Arithmetic.Scale}>";
        using (code.Block($"private sealed class {GeneratedNames.Driver} : {baseClass}"))
        {
            code.Line($"public static readonly {GeneratedNames.Driver} Instance = new();");
            code.Gap();
            code.Line($"private {GeneratedNames.Driver}()");
            code.Line($"    : base({Traits()}, {Algorithms()}) {{ }}");
            WriteGraphAccess();
            if (graph.Algebra is not null)
            {
                var extend = $"{graph.Distance} Extend({graph.Distance} distance, {graph.Weight} weight)";
                Override(extend, emission.Arithmetic.Join("distance", "weight"));
            }

            foreach (var loop in loops)
            {
                Forward(loop);
            }
        }

        if (!emission.Graph.HasRows)
        {
            WriteReadRows();
        }
    }

    private static string TypeArguments(GraphModel graph) => $"{graph.Vertex}, {graph.Weight}, {graph.Distance}";

    private static string Flags(string type, IEnumerable<string> names) =>
        string.Join(" | ", names.DefaultIfEmpty("None").Select(name => $"{type}.{name}"));

    private string Traits()
    {
        var facts = GraphFacts.Of(graph);
        (string Name, bool Holds)[] traits =
        [
            ("Direction", facts.IsDirected),
            ("Estimate", facts.HasEstimate),
            ("Numbers", !facts.HasAlgebra),
            ("JoinedDistances", facts.JoinsDistances),
            ("Vertices", facts.ListsVertices),
            ("Weights", facts.IsWeighted),
        ];
        return Flags("GraphTraits", traits.Where(trait => trait.Holds).Select(trait => trait.Name));
    }

    private string Algorithms() => graph.Requested.Count == AlgorithmSpecs.All.Count
        ? "GraphAlgorithm.All"
        : Flags("GraphAlgorithm", graph.Requested.Select(algorithm => algorithm.Name));

    private void WriteGraphAccess()
    {
        if (emission.Graph.HasRows)
        {
            Override($"StoredGraph<{graph.Vertex}, {graph.Weight}> StorageOf(object graph)", $"{Self}.{GeneratedNames.Storage}");
            return;
        }

        var some = emission.Graph.MapOfVertices(needsAll: false, Self);
        Override($"VertexMap<{graph.Vertex}> VerticesOf(object graph, CallScope call)", some);
        if (graph.ListsVertices && emission.Graph.MapOfVertices(needsAll: true, Self) is var all && all != some)
        {
            Override($"VertexMap<{graph.Vertex}> AllVerticesOf(object graph, CallScope call)", all);
        }

        if (emission.Graph.LayoutOf(Self) is { } layout)
        {
            Override("long LayoutOf(object graph)", layout);
        }

        if (emission.Graph.HasInEdges)
        {
            Override("bool HasInEdges", "true");
        }

        if (emission.Graph.HasCells)
        {
            Override("bool IsGrid", "true");
        }

        Forward(ReadRows(graph));
    }

    /// <summary>The one loop behind depth-first walks, copies of the whole graph, and the library's searches in place.</summary>
    private void WriteReadRows()
    {
        var method = ReadRows(graph);
        using var loop = emission.OpenLoop(method.Method, string.Join(", ", method.Parameters), "vertices");
        using (code.Block("for (var u = first; u < limit; u++)"))
        using (loop.Graph.ForEachOutEdge(out var edge))
        {
            code.Line($"arcs.Add(new(u, v, {edge.Weight()}, {edge.Id()}));");
        }
    }

    private void Forward(DriverLoop loop) => Override(
        $"void {loop.Name}(object graph, {string.Join(", ", loop.Parameters)}, Workspace workspace)",
        $"{Self}.{loop.Method}({string.Join(", ", loop.Arguments)}, workspace)");

    private void Override(string signature, string value)
    {
        code.Gap();
        code.Line($"public override {signature} =>");
        code.Line($"    {value};");
    }
}
