using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Forests;

/// <summary>Takes the edges from the lightest up, and keeps each that joins two trees.</summary>
internal sealed class Kruskal : ForestAlgorithm
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.Kruskal;

    protected override string Method => "from the lightest edge up";

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        using var loop = OpenLoop(emission);
        var (code, graph, hooks) = loop;
        var weight = emission.Model.Weight;
        code.Line($"var edges = EdgeSort.Begin<{weight}>(workspace);");
        using (graph.ForEachEdge(out var listed))
        {
            listed = hooks.Weigh(listed);
            code.Line($"edges.Add(new(u, v, {listed.Weight()}, {listed.SignedId()}));");
        }

        code.Line($"var sets = new UnionFind(workspace, {graph.Vertices.Count});");
        var sort = weight.Number == Number.Decimal ? "ByComparison" : "ByDigits";
        using (code.Block($"foreach (ref readonly var edge in EdgeSort.{sort}(edges, workspace, default(NumberScale)))"))
        {
            var edge = Sorted(graph.Vertices);
            hooks.ExamineEdge(edge);
            using (code.Block("if (sets.TryJoin(edge.Source, edge.Target))"))
            {
                code.Line("forest.Add(edge);");
                hooks.Fire(Hook.TreeEdge, edge);
            }

            hooks.FireOtherwise(Hook.NonTreeEdge, edge);
        }

        End(loop);
    }

    private static EdgeNames Sorted(VertexAccess vertices) => new()
    {
        Neighbour = () => vertices.At("edge.Target"),
        Ends = () => $"{vertices.At("edge.Source")}, {vertices.At("edge.Target")}",
        Weight = () => "edge.Weight",
        Id = () => "edge.Id",
        SignedId = () => "edge.Id",
    };
}
