using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Components;

/// <summary>
/// It calls no hook and needs all rows both ways, so its loops gain nothing from the user's types, and are the runtime's.
/// </summary>
internal sealed class Kosaraju : StrongComponentsAlgorithm
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.Kosaraju;

    protected override string Method => "by Kosaraju's two searches";

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        using var loop = OpenLoop(emission);
        var (code, graph) = (loop.Code, loop.Graph.AsRows());
        var (rows, inRows) = (graph.Rows, graph.ReversedRows().Rows);
        code.Line($"components.Count = KosarajuSearch.Label({rows}, {inRows}, components.Labels, workspace);");
        code.Line(graph.NeverChanges ? $"crossings.FindLaterIn({rows});" : $"crossings.FindIn({rows}, components.Labels);");
    }
}
