using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>The list of seen vertices is the queue: each is appended once, and scanned in that order.</summary>
internal sealed class BreadthFirstSearch : PathAlgorithm
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.BreadthFirstSearch;

    protected override (string Path, string Remark) Wording => ("path of fewest edges", "");

    /// <summary>Declares <c>u</c> and its <c>depth</c>, for the vertex after the <c>finishedCount</c> that are done.</summary>
    public static void TakeNext(Loop loop, SearchArrays search)
    {
        var (code, graph, _) = loop;
        code.Line($"var u = {search.Seen}[finishedCount];");
        code.Line($"var depth = {search["u"]};");
        graph.PrefetchOffset($"{search.Seen}[global::System.Math.Min(finishedCount + 16, seenCount - 1)]");
        graph.PrefetchRow($"{search.Seen}[global::System.Math.Min(finishedCount + 8, seenCount - 1)]", withWeights: false);
    }

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        // Only the library searches backward, and the shortcut does so wherever it applies.
        var goesBackward = emission is { Visitor: null, IsFreeToChoose: false, Model.ListsVertices: true };
        var loops = PathLoops.Forward | PathLoops.Quest | (goesBackward ? PathLoops.Backward : PathLoops.None);
        WriteChooser(emission, loops, () => TryShortcut(emission));
        WriteLoop(emission, isBackward: false);
        if (goesBackward)
        {
            WriteLoop(emission, isBackward: true);
        }

        WriteQuestLoop(emission, new QuestLoops(emission).WriteBreadthFirst);
    }

    private static void TryShortcut(Emission emission)
    {
        if (emission.Graph.HasCells)
        {
            emission.Code.If("search.IsCutOff()", "return;");
        }

        if (emission.IsFreeToChoose)
        {
            using (emission.Code.Block("if (search.WantsWholeTree)"))
            {
                emission.Code.Line($"LevelSearch.Run(search, {GeneratedNames.Storage}, workspace);");
                emission.Code.Line("return;");
            }
        }
    }

    private void WriteLoop(Emission emission, bool isBackward)
    {
        using var loop = OpenLoop(emission, isBackward);
        var (code, graph, hooks) = loop;
        var search = SearchArrays.Declare(loop, usesWeightOf: false);
        code.Hoist("target", "search.Target");
        code.Hoist("finishedCount", "0");

        hooks.InitializeVertices();
        if (hooks.Has(Hook.DiscoverVertex))
        {
            using (code.Block("for (var i = 0; i < seenCount; i++)"))
            {
                hooks.Fire(Hook.DiscoverVertex, $"{search.Seen}[i]", new("0"));
            }
        }

        code.If($"target >= 0 && {search["target"]} == 0", code.Goto(Hooks.Done));
        using (code.Block("while (finishedCount < seenCount)"))
        {
            emission.AllowCancellingEvery("finishedCount");
            TakeNext(loop, search);
            var values = new HookValues("depth");
            using (hooks.UnlessSkipped(hooks.FireSkippable(Hook.ExamineVertex, "u", values)))
            using (graph.ForEachOutEdge(out var edge))
            {
                hooks.ExamineEdge(edge, values);
                using (code.Block($"if ({search["v"]} == int.MaxValue)"))
                {
                    search.AddSeen("v");
                    search.Set(edge, "depth + 1");
                    hooks.Fire(Hook.TreeEdge, edge, values);
                    hooks.Fire(Hook.DiscoverVertex, "v", new("depth + 1"));
                    code.If("v == target", code.Goto(Hooks.Done));
                }

                hooks.FireOtherwise(Hook.NonTreeEdge, edge, values);
            }

            code.Line("finishedCount++;");
            hooks.Fire(Hook.FinishVertex, "u", values);
        }

        var wasStopped = hooks.EndOfLoop();
        code.Line($"var foundTarget = target >= 0 && {search["target"]} != int.MaxValue;");
        code.Line($"search.End(seenCount, SearchOutcome.BreadthFirst(seenCount, finishedCount, wasStopped: {wasStopped}, foundTarget));");
    }
}
