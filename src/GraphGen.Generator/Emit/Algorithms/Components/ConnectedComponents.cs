using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Components;

/// <summary>Joins the ends of every edge. Unlike a search, that needs no in-edges in a directed graph.</summary>
internal sealed class ConnectedComponents : AlgorithmEmitter
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.ConnectedComponents;

    public override IEnumerable<DriverLoop> DriverLoops(GraphModel graph, IReadOnlyList<CallForm> forms) =>
        [new(Spec.Name, LoopName, Parameter(graph))];

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form) =>
        ("Finds the sets of vertices that edges connect. Direction is ignored.", Generic("Components", graph.Vertex));

    protected override string WriteCall(Emission emission, CallForm form)
    {
        emission.Code.Line(emission.Run(LoopName, $"Start.Groups(result, {emission.VertexMap(form)})"));
        return "result";
    }

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        using var loop = emission.OpenLoop(LoopName, Parameter(emission.Model), "components.Vertices", knowsAllVertices: true);
        var (code, graph, _) = loop;
        code.Line($"var sets = new UnionFind(workspace, {graph.Vertices.Count});");
        using (graph.ForEachEdge(out _))
        {
            code.Line("sets.TryJoin(u, v);");
        }

        code.Line("components.Count = sets.Label(components.Labels);");
    }

    private static string Parameter(GraphModel graph) => $"VertexGroups<{graph.Vertex}> components";
}
