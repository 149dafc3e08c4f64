using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>
/// Scans improved vertices until there are none. The runtime's <c>ScanTree</c> holds them, and notices a negative cycle as it closes.
/// Its <c>ScanOrder</c> picks the next: first in, first out, unless that rescans too much.
/// </summary>
internal sealed class BellmanFord : PathAlgorithm
{
    /// <summary>The plain loop, which the algorithms for the whole graph also run.</summary>
    public const string ForwardLoop = GeneratedNames.PrivatePrefix + nameof(BellmanFord);

    public override AlgorithmSpec Spec => AlgorithmSpecs.BellmanFord;

    protected override (string Path, string Remark) Wording =>
        ("shortest path", " Edges may be negative; a negative cycle is reported in the result.");

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        var goesBackward = forms.Contains(CallForm.To);
        WriteChooser(emission, PathLoops.Forward | (goesBackward ? PathLoops.Backward : PathLoops.None));
        bool[] directions = goesBackward ? [false, true] : [false];
        foreach (var isBackward in directions)
        {
            if (WriteLoop(emission, isBackward))
            {
                WriteUnderflow(emission, isBackward);
            }
        }

        BellmanFordInSweeps.Write(emission);
    }

    /// <returns>Whether a sum can be too small.</returns>
    private bool WriteLoop(Emission emission, bool isBackward)
    {
        using var loop = OpenLoop(emission, isBackward);
        var (code, graph, hooks) = loop;
        var search = SearchArrays.Declare(loop);
        Sum sum;
        BellmanFordInSweeps.TryFirst(emission, graph);
        code.Line("var tree = workspace.Get<ScanTree>().Reset(search.Vertices.Count);");
        code.Line($"for (var i = 0; i < seenCount; i++) tree.AddRoot({search.Seen}[i]);");
        code.Line($"var order = workspace.Get<ScanOrder<{emission.Model.Distance}, {emission.Arithmetic.Scale}>>().Reset(tree);");
        using (code.Block("for (var scannedCount = 0; order.TryTake(search.Distances, scannedCount, out var u);)"))
        {
            emission.AllowCancelling();
            code.Line("scannedCount = 0;");
            using (code.Block("if (order.IsSurveying)"))
            {
                ListEdges(loop, emission, search);
            }

            using (code.Else())
            {
                sum = ScanEdges(loop, emission, search, isBackward);
            }
        }

        var wasStopped = hooks.EndOfLoop();
        code.Line($"search.End(seenCount, SearchOutcome.LabelCorrecting(seenCount, wasStopped: {wasStopped}));");
        return sum.TooSmall is not null;
    }

    private Sum ScanEdges(Loop loop, Emission emission, SearchArrays search, bool isBackward)
    {
        var (code, graph, hooks) = loop;
        var arithmetic = emission.Arithmetic;
        code.Line($"var reached = {search["u"]};");
        graph.PrefetchOffset("tree.Upcoming(8)");
        graph.PrefetchRow("tree.Upcoming(4)", withWeights: true);
        using (graph.ForEachOutEdge(out var edge))
        {
            code.Line("scannedCount++;");
            var values = new HookValues("reached");
            edge = hooks.ExamineWeighted(edge, values);
            var sum = arithmetic.Extend("reached", edge.Weight(), atFront: isBackward);
            if (sum.TooSmall is not null)
            {
                using (code.Block($"if ({sum.TooSmall})"))
                {
                    code.Line($"{PlainLoop(isBackward)}Underflow(search, seenCount, v, workspace{emission.VisitorArgument});");
                    code.Line("return;");
                }
            }

            code.Line($"var known = {search["v"]};");
            using (code.Block($"if ({arithmetic.Less(sum.Name, "known")})"))
            {
                Relax(loop, arithmetic, search, edge, sum);
            }

            Action? ifRounded = arithmetic.IsExact ? null : () => Reattach(code, arithmetic, search, edge, sum);
            BestFirstEdges.NotRelaxed(loop, edge, sum, values, ifRounded);
            return sum;
        }
    }

    private static void ListEdges(Loop loop, Emission emission, SearchArrays search)
    {
        var (code, graph, hooks) = loop;

        // Where a visitor or an algebra decides how far the search goes, the user's code may not expect a vertex beyond that.
        var mayLookAhead = !graph.CallsUserCode || (!hooks.ChangesEdges && !hooks.MayStop && emission.Model.Algebra is null);
        using (graph.ForEachOutEdge(out var edge))
        {
            if (!hooks.SuppliesWeights)
            {
                SkipIfAbsent(code, emission.Arithmetic, edge);
            }

            if (!mayLookAhead)
            {
                code.If(emission.Arithmetic.IsInfinite(search["v"]), "continue;");
            }

            code.Line("order.NoteEdgeTo(v);");
        }
    }

    private static void Relax(Loop loop, Arithmetic arithmetic, SearchArrays search, EdgeNames edge, Sum sum)
    {
        var code = loop.Code;
        search.Set(edge, sum.Value);
        using (code.Block($"if ({arithmetic.IsInfinite("known")})"))
        {
            search.AddSeen("v");
            code.Line("tree.AddLeaf(v, u);");
        }

        using (code.Else("!tree.TryMove(v, u)"))
        {
            code.Comment("The path to u runs through v, and this edge leads back to v for less.");
            code.Line("search.ReportCycle(v);");
            code.Line(code.Goto(Hooks.Done));
        }

        loop.Hooks.Fire(Hook.EdgeRelaxed, edge, new("reached", sum.Value));
    }

    private static void Reattach(CodeWriter code, Arithmetic arithmetic, SearchArrays search, EdgeNames edge, Sum sum)
    {
        code.Comment("The gain of an ancestor can vanish in the sum. A vertex that left the tree to wait for it must still come back.");
        var isTie = $"{arithmetic.NotLess("known", sum.Name)} && {arithmetic.Less("known", arithmetic.Infinity)}";
        using (code.Block($"if ({isTie} && tree.IsDetached(v))"))
        {
            search.SetParent(edge);
            code.Line("tree.TryMove(v, u);");
        }
    }

    private void WriteUnderflow(Emission emission, bool isBackward)
    {
        using var loop = OpenLoop(emission, isBackward, "Underflow", ", int seenCount, int culprit");
        var (code, graph, hooks) = loop;
        code.Comment("A sum fell below the range of a distance. Collect what the sources reach, to look for a negative cycle exactly.");
        code.Line($"var arcs = new GrowingList<IndexedEdge<{emission.Model.Weight}>>();");
        code.Line("var flood = search.FloodFromOverflows(workspace, seenCount, includeSeen: true);");
        using (code.Block("while (flood.TryNext(out var u))"))
        using (graph.ForEachOutEdge(out var edge))
        {
            edge = hooks.ExamineWeighted(edge, new("search.Distances[u]"));
            SkipIfAbsent(code, emission.Arithmetic, edge);
            code.Line($"arcs.Add(new(u, v, {edge.Weight()}, {edge.Id()}));");
            code.Line("flood.Add(v);");
        }

        code.Line("search.ResolveUnderflow(culprit, arcs, workspace.Token);");
        var wasStopped = hooks.EndOfLoop();
        code.Line($"search.End(seenCount, SearchOutcome.LabelCorrecting(seenCount, wasStopped: {wasStopped}));");
    }
}
