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

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        var model = emission.Model;
        var shared = $"{TableParameter(model)}, {model.Distance}[] potentials";
        using (var loop = emission.OpenLoop(LoopName, $"{shared}, int threadCount", "table.Vertices"))
        {
            loop.Code.Line($"""
                EverySource.Run(table.Vertices.Count, threadCount, workspace, (graph: this, table, potentials, {loop.Graph.AsRows().Rows}),
                    static (all, source, scratch) => all.graph.{LoopName}From(all.table, all.potentials, all.rows, source, scratch));
                """);
            loop.Code.Gap();
            RedoRows(emission, "table.IsAbandoned(u)");
        }

        using (var loop = emission.OpenLoop(LoopName + "From", $"{shared}, Rows<{model.Weight}> rows, int source", "table.Vertices"))
        {
            WriteSearch(loop.Code, RowsAccess.OfParameter(loop, model), (NumberArithmetic)emission.Arithmetic, model);
        }
    }

    private static void WriteSearch(CodeWriter code, RowsAccess graph, NumberArithmetic arithmetic, GraphModel model)
    {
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
            code.Line("var reached = priority.Distance;");
            code.If("distances[u] < reached", "continue;");
            code.Comment("Ranks that overflow or round together can make rescans multiply. Bellman-Ford then takes the row.");
            code.If("scansLeft-- == 0", "{ table.Abandon(source); return; }");
            var scanned = arithmetic.IsExact ? null : code.Hoist("scanned", $"BitSet.Rent(workspace, {vertexCount})");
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
                        code.Comment("No cycle is negative, so one that seems to be is rounding, and following it would loop the predecessors.");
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
