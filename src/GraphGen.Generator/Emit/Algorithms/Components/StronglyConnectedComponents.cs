using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Components;

/// <summary>
/// Tarjan's algorithm in Pearce's form, with one number per vertex: 0 before the walk arrives, then its low link, and at
/// last its component, counted down from <c>int.MaxValue</c> so that it never lowers a link.
/// </summary>
internal sealed class StronglyConnectedComponents : StrongComponentsAlgorithm
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.StronglyConnectedComponents;

    protected override string Method => "by the fastest method";

    public override IEnumerable<DriverLoop> DriverLoops(GraphModel graph, IReadOnlyList<CallForm> forms) =>
        [new(Spec.Name, LoopName, Parameters(graph))];

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        using var loop = OpenLoop(emission);
        var (code, graph, _) = loop;
        var labels = graph.Vertices.HoldByVertex("labels", "components.Labels");
        var pending = graph.Vertices.HoldByVertex("pending", $"workspace.Get<PendingVertices>().RoomFor({graph.Vertices.Count})");
        code.Line("int clock = 0, low = 0, pendingCount = 0, count = 0;");
        var findsCrossingsLater = graph is { HasRows: true, NeverChanges: true };
        code.Line(findsCrossingsLater ? $"crossings.FindLaterIn({graph.AsRows().Rows});" : "crossings.ExpectSelfLoops();");

        void TakeLink(EdgeNames edge)
        {
            code.If($"{labels}[v] < low", $"low = {labels}[v];");
            if (!findsCrossingsLater)
            {
                code.If($"{labels}[v] > clock", "crossings.Add(u, v);");
            }
        }

        new DepthFirstWalk(code, graph)
        {
            IsNew = vertex => $"{labels}[{vertex}] == 0",
            Saved = "low",
            UpdatedOnLeaving = labels,
            Enter = vertex =>
            {
                code.Line($"low = {labels}[{vertex}] = ++clock;");
                return null;
            },
            Revisit = edge =>
            {
                TakeLink(edge);
                if (!findsCrossingsLater)
                {
                    code.If("v == u", "crossings.AddSelfLoop(u);");
                }
            },
            Resume = TakeLink,
            Leave = () => code.Line($$"""
                if (low < {{labels}}[u])
                {
                    {{labels}}[u] = low;
                    {{pending}}[pendingCount++] = u;
                }
                else
                {
                    // Nothing below u leads above it, so u and what was found since are a component.
                    {{labels}}[u] = int.MaxValue - count++;
                    while (pendingCount > 0 && {{labels}}[{{pending}}[pendingCount - 1]] >= low)
                    {
                        {{labels}}[{{pending}}[--pendingCount]] = {{labels}}[u];
                    }

                    clock = low - 1;
                }

                """),
        }.FromEachRoot("0", graph.Vertices.Count);

        code.Comment("A component is complete only after all that it leads to, so the last one found is number 0.");
        code.Line($"""
            for (var u = 0; u < {graph.Vertices.Count}; u++) {labels}[u] -= int.MaxValue - count + 1;
            components.Count = count;
            """);
    }
}
