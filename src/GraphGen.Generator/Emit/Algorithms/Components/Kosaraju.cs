using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Components;

/// <summary>Finish times first. Then, from the last finished vertex down, whatever reaches it and has no component yet is its component.</summary>
internal sealed class Kosaraju : StrongComponentsAlgorithm
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.Kosaraju;

    protected override string Method => "by Kosaraju's two searches";

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        using var loop = OpenLoop(emission);
        var (code, graph) = (loop.Code, loop.Graph.AsRows());
        var vertexCount = graph.Vertices.Count;
        var labels = graph.Vertices.FixedArray("labels", "components.Labels");
        code.Line($"""
            var unlabelled = BitSet.Rent(workspace, {vertexCount});
            var postOrder = workspace.Array<int>({vertexCount});
            var finishedCount = 0;
            """);

        new DepthFirstWalk(code, graph)
        {
            IsNew = vertex => $"!unlabelled[{vertex}]",
            Enter = vertex =>
            {
                code.Line($"unlabelled.Add({vertex});");
                return null;
            },
            Leave = () => code.Line("postOrder[finishedCount++] = u;"),
        }.FromEachRoot("0", vertexCount);

        code.Comment("From the last finished vertex down, whatever reaches it and has no component yet is its component.");
        code.Line("var waiting = workspace.Get<GrowingList<int>>().Clear();");
        using (code.Block("while (finishedCount > 0)"))
        {
            code.Line("var root = postOrder[--finishedCount];");
            code.If("!unlabelled[root]", "continue;");
            code.Line("unlabelled.Remove(root);");
            code.Line("waiting.Add(root);");
            using (code.Block("while (waiting.Count > 0)"))
            {
                code.Line("var u = waiting.Items[--waiting.Count];");
                code.Line($"{labels}[u] = components.Count;");
                using (graph.Reversed().ForEachOutEdge(out _))
                {
                    code.If("!unlabelled[v]", "continue;");
                    code.Line("unlabelled.Remove(v);");
                    code.Line("waiting.Add(v);");
                }
            }

            code.Line("components.Count++;");
        }

        code.Line(graph.StoredRows is null ? $"crossings.FindIn({graph.Rows}, components.Labels);" : $"crossings.FindLaterIn({graph.Rows});");
    }
}
