using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.AllPairs;

/// <summary>
/// Dijkstra from every source, ordered by distance less Bellman-Ford's potential. The weights are never rewritten:
/// the table gets true sums, so only the order can suffer from overflow or rounding, and a few rescans mend that.
/// </summary>
internal sealed class Johnson : AllPairsAlgorithm
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.Johnson;

    protected override string Remark => "Best for sparse graphs.";

    public override IEnumerable<DriverLoop> DriverLoops(GraphModel graph, IReadOnlyList<CallForm> forms) =>
        [new(Spec.Name, LoopName, [.. Shared(graph), "int threadCount"])];

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        var (code, model) = (emission.Code, emission.Model);
        using (var loop = OpenLoop(emission, LoopName, [.. Shared(model), "int threadCount"]))
        {
            var all = $"(graph: this, table, potentials, {loop.Graph.AsRows().Rows})";
            var search = $"all.graph.{LoopName}From(all.table, all.potentials, all.rows, source, scratch)";
            code.Line($"EverySource.Run(table.Vertices.Count, threadCount, workspace, {all},");
            code.Line($"    static (all, source, scratch) => {search});");
            code.Gap();
            RedoRows(emission, "table.IsAbandoned(u)");
        }

        using (var loop = OpenLoop(emission, LoopName + "From", [.. Shared(model), $"Rows<{model.Weight}> rows", "int source"]))
        {
            WriteSearch(emission, loop.Graph.Over(() => "rows"));
        }
    }

    private static string[] Shared(GraphModel graph) => [TableParameter(graph), $"{graph.Distance}[] potentials"];

    private static void WriteSearch(Emission emission, RowsAccess graph)
    {
        var (code, model, arithmetic) = (emission.Code, emission.Model, (NumberArithmetic)emission.Arithmetic);
        var vertexCount = graph.Vertices.Count;
        code.Line($"""
            table.ClearRow(source);
            var distances = table.DistancesFrom(source);
            var parents = table.ParentsFrom(source);
            var queue = workspace.Get<{Heaps.Ranked(model, arithmetic, "NearestOnTies")}>().Reset({vertexCount});
            queue.Push(default, source);
            var scansLeft = 2 * {vertexCount};
            """);
        using (code.Block($"while ({Heaps.PopRanked(model, arithmetic, "distances")})"))
        {
            emission.AllowCancelling();
            code.Line("var reached = priority.Distance;");
            code.If("distances[u] < reached", "continue;");
            code.Comment("Ranks that overflow or round together can make rescans multiply. Bellman-Ford then takes the row.");
            code.If("scansLeft-- == 0", "{ table.Abandon(source); return; }");
            var scanned = arithmetic.IsExact ? null : code.Hoist("scanned", $"workspace.Get<ScannedVertices>().Empty({vertexCount})");
            if (scanned is not null)
            {
                code.Line($"{scanned}.Add(u);");
            }

            using (graph.ForEachOutEdge(out var edge))
            {
                var sum = arithmetic.Extend("reached", edge.WithWeightInLocal(code).Weight());
                using (code.Block($"if ({sum.Name} < distances[v])"))
                {
                    if (scanned is not null)
                    {
                        code.Comment("A cycle that seems negative here is rounding, and following it would loop the predecessors.");
                        code.If($"{scanned}[v] && table.IsOnPath(source, v, u)", "continue;");
                    }

                    code.Line($"""
                        distances[v] = {sum.Value};
                        parents[v] = u;
                        queue.Push(new({arithmetic.Reweigh(sum.Name, "potentials[v]")}, {sum.Value}), v);
                        """);
                }

                if (sum.TooLarge is not null)
                {
                    code.Line($"else if ({sum.TooLarge}) {code.Hoist("sawOverflow", "false")} = true;");
                }
            }
        }

        if (arithmetic.CanOverflow)
        {
            code.If("sawOverflow", "table.RefuseOverflow(source, rows);");
        }
    }
}
