using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>
/// What Bellman-Ford tries first: scanning improved vertices in index order, which streams through memory and keeps no
/// tree. That wins where paths have few edges. A negative cycle, a long path or a sum out of range makes it give up
/// after linear work, and the loop that can tell those apart starts afresh. Rounded sums need that loop's tree.
/// </summary>
internal static class BellmanFordInSweeps
{
    private const string Name = GeneratedNames.PrivatePrefix + "TryBellmanFordInSweeps";

    /// <summary>Writes the attempt at the top of the plain loop.</summary>
    public static void TryFirst(Emission emission, GraphAccess graph)
    {
        if (Applies(emission))
        {
            emission.Code.If($"{Name}(search, {graph.AsRows().Rows}, workspace)", "return;");
            emission.Code.Comment("The sweeps gave up, and may have given a source a parent.");
            emission.Code.Line($"search.RecordArcs({graph.AsRows().Rows});");
        }
    }

    public static void Write(Emission emission)
    {
        if (!Applies(emission))
        {
            return;
        }

        var arithmetic = emission.Arithmetic;
        using var loop = TreeShortcut.Open(emission, Name);
        var (code, graph, _) = loop;
        var search = SearchArrays.Declare(loop);
        code.Line("var sweep = new Sweep(workspace, rows.VertexCount);");
        code.Line($"for (var i = 0; i < seenCount; i++) sweep.Add({search.Seen}[i]);");
        using (code.Block("while (sweep.TryTake(out var u))"))
        {
            code.Comment("Short paths settle in a few rounds. More than that is a long path or a negative cycle.");
            code.If("sweep.Rounds > 32", TreeShortcut.GiveUp(code));
            emission.AllowCancelling();
            code.Line($"var reached = {search["u"]};");
            using (graph.ForEachOutEdge(out var edge))
            {
                var sum = arithmetic.Extend("reached", edge.WithWeightInLocal(code).Weight());
                if (new[] { sum.TooLarge, sum.TooSmall }.OfType<string>().ToList() is [_, ..] outOfRange)
                {
                    code.If(string.Join(" || ", outOfRange), TreeShortcut.GiveUp(code));
                }

                code.If($"{sum.Name} >= {search["v"]}", "continue;");
                search.AddSeenIf(arithmetic.IsInfinite(search["v"]));
                search.Set(edge, sum.Value);
                code.Line("sweep.Add(v);");
            }
        }

        TreeShortcut.End(code, search);
    }

    private static bool Applies(Emission emission) => emission is { IsFreeToChoose: true, Arithmetic.IsExact: true };
}
