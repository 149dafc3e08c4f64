using GraphGen.Generator.Emit.Algorithms.Paths;
using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.AllPairs;

/// <summary>Lets each vertex in turn be a stop on every path. Pivots are taken in blocks, for the cache, and columns in vectors.</summary>
internal sealed class FloydWarshall : AllPairsAlgorithm
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.FloydWarshall;

    protected override string Remark => "Best for dense graphs.";

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        var pivots = $"PivotRows<{emission.Model.Distance}>";
        using (var loop = emission.OpenLoop(LoopName, TableParameter(emission.Model), "table.Vertices"))
        {
            var (code, graph) = (loop.Code, loop.Graph.AsRows());
            var vertexCount = graph.Vertices.Count;
            EnterEdges(code, graph, emission.Arithmetic);
            code.Comment("Each block of pivots is first brought up to date and saved, and then applied to every row while it is in the cache.");
            code.Line($$"""
                var pivots = workspace.Get<{{pivots}}>().Reset({{vertexCount}});
                for (int first = 0, limit; first < {{vertexCount}}; first = limit)
                {
                    limit = global::System.Math.Min(first + {{pivots}}.BlockSize, {{vertexCount}});
                    for (var pivot = first; pivot < limit; pivot++)
                    {
                        {{LoopName}}Row(table, pivots, pivot, first, pivot, workspace);
                        table.DistancesFrom(pivot).CopyTo(pivots.DistancesOf(pivot));
                        table.ParentsFrom(pivot).CopyTo(pivots.ParentsOf(pivot));
                    }

                    for (var u = 0; u < {{vertexCount}}; u++)
                    {
                        {{LoopName}}Row(table, pivots, u, u >= first && u < limit ? u + 1 : first, limit, workspace);
                    }
                }

                """);
            if (!emission.Arithmetic.IsExact)
            {
                code.Comment("Rounded or tied sums can make a row's predecessors loop. Such a row is searched anew, edge by edge.");
                code.Line("var isUnsound = table.HasNegativeDiagonal();");
                RedoRows(emission, "isUnsound || !table.IsTree(u, workspace)");
            }

            if (emission.Arithmetic.CanOverflow)
            {
                code.Comment("A sum that was too large was dropped without a note, so look for its traces if there can have been one.");
                using (code.Block($"if (heaviest * {vertexCount} >= (double){emission.Model.Distance}.MaxValue / 2)"))
                {
                    code.Line($"for (var u = 0; u < {vertexCount}; u++) table.RefuseOverflow(u, {graph.Rows});");
                }
            }
        }

        using (emission.OpenLoop(LoopName + "Row", $"{TableParameter(emission.Model)}, {pivots} pivots, int u, int firstPivot, int limit", "table.Vertices"))
        {
            WriteRow(emission.Code, emission.Arithmetic);
        }
    }

    private static void EnterEdges(CodeWriter code, RowsAccess graph, Arithmetic arithmetic)
    {
        using (code.Block($"for (var u = 0; u < {graph.Vertices.Count}; u++)"))
        {
            code.Line("table.ClearRow(u);");
            code.Line("var row = table.DistancesFrom(u);");
            using (graph.ForEachOutEdge(out var edge))
            {
                edge = edge.WithWeightInLocal(code);
                PathAlgorithm.SkipIfAbsent(code, arithmetic, edge);
                var sum = arithmetic.Extend(arithmetic.Zero, edge.Weight());
                code.If(arithmetic.Less(sum.Name, "row[v]"), $"row[v] = {sum.Value};");
                if (arithmetic.CanOverflow)
                {
                    code.Line($"{code.Hoist("heaviest", "0.0")} = global::System.Math.Max(heaviest, (double){edge.Weight()});");
                }
            }
        }
    }

    private static void WriteRow(CodeWriter code, Arithmetic arithmetic)
    {
        code.Line("var row = table.DistancesFrom(u);");
        code.Line("var parents = table.ParentsFrom(u);");
        using (code.Block("for (var pivot = firstPivot; pivot < limit; pivot++)"))
        {
            code.Line("var toPivot = row[pivot];");
            code.If(arithmetic.IsInfinite("toPivot"), "continue;");
            code.Line("var fromPivot = pivots.DistancesOf(pivot);");
            code.Line("var pivotParents = pivots.ParentsOf(pivot);");
            var done = (arithmetic as NumberArithmetic)?.Headroom("toPivot") is { } headroom ? $"MinPlus.Relax(toPivot, {headroom}, fromPivot, pivotParents, row, parents)" : "0";
            using (code.Block($"for (var v = {done}; v < row.Length; v++)"))
            {
                code.If(arithmetic.IsInfinite("fromPivot[v]"), "continue;");
                code.Line($"var candidate = {arithmetic.Join("toPivot", "fromPivot[v]")};");
                using (code.Block($"if ({arithmetic.Less("candidate", "row[v]")})"))
                {
                    code.Line("row[v] = candidate;");
                    code.Line("parents[v] = pivotParents[v];");
                }
            }
        }
    }
}
