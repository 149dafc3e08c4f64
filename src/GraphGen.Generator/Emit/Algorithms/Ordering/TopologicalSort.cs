using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Ordering;

/// <summary>
/// It calls no hook and passes over all rows twice, so its loops gain nothing from the user's types, and are the runtime's.
/// </summary>
internal sealed class TopologicalSort : AlgorithmEmitter
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.TopologicalSort;

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form) =>
        ("Orders the vertices so that every edge runs forward, or finds a cycle.", Generic("TopologicalOrder", graph.Vertex));

    protected override string WriteCall(Emission emission, CallForm form)
    {
        emission.Code.Line(emission.Run(LoopName, $"Start.Sort(result, {emission.VertexMap(form)}, ordering), ordering"));
        return "result";
    }

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        var parameters = $"LevelSort<{emission.Model.Vertex}> sort, TopologicalOrdering ordering";
        using var loop = emission.OpenLoop(LoopName, parameters, "sort.Vertices", knowsAllVertices: true);
        loop.Code.Line($"TopologicalSorter.Sort(sort, ordering, {loop.Graph.AsRows().Rows}, workspace);");
    }
}
