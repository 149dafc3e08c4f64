using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>
/// The loops behind the library's searches for goals and in steps. They read the graph in place, ask the search's quest at each
/// vertex, and can pause with their queue in the workspace. No visitor sees them.
/// </summary>
internal sealed class QuestLoops(Emission emission)
{
    private readonly CodeWriter code = emission.Code;
    private readonly GraphModel model = emission.Model;
    private readonly Arithmetic arithmetic = emission.Arithmetic;

    private string Quest => code.Hoist("quest", "search.Quest");

    /// <summary>A goal is tested when it is discovered, since no later path to it has fewer edges.</summary>
    public void WriteBreadthFirst(Loop loop)
    {
        var graph = loop.Graph;
        var search = SearchArrays.Declare(loop);
        EndIfGoal(loop, $"{search.Seen}[0]");
        using (code.Block("for (var finishedCount = 0; finishedCount < seenCount; finishedCount++)"))
        {
            BreadthFirstSearch.TakeNext(loop, search);
            using (graph.ForEachOutEdge(out var edge))
            {
                code.If($"{search["v"]} != int.MaxValue", "continue;");
                search.AddSeen("v");
                search.Set(edge, "depth + 1");
                EndIfGoal(loop, "v", edge.Neighbour());
            }
        }

        code.Line("search.EndAt(-1, seenCount);");
    }

    public void WriteDijkstra(Loop loop)
    {
        var edges = new BestFirstEdges(loop, emission);
        var search = Resume(loop, edges, Heaps.Monotone(model, arithmetic), sourceKey: arithmetic.Zero);
        using (WhileScansAreLeft("queue.TryPop(out var reached, out var u)"))
        {
            Settle(loop, search);
            loop.Graph.PrefetchRow("queue.Upcoming", withWeights: true);
            edges.Scan(search, isBackward: false, push: (_, sum) =>
            {
                code.Line($"queue.Push({sum.Value}, v);");
                loop.Graph.PrefetchQueued("v", "seenCount", "unchecked((int)scanCount)");
            });
        }

        code.Line("search.Pause(seenCount, scanCount);");
    }

    public void WriteAStar(Loop loop)
    {
        var heap = Heaps.Ranked(model, arithmetic, "FarthestOnTies");
        var edges = new BestFirstEdges(loop, emission) { IgnoresRounding = AStar.Rounds(emission) };
        var search = Resume(loop, edges, heap, sourceKey: $"new({arithmetic.Zero}, {arithmetic.Zero})");
        using (WhileScansAreLeft(Heaps.PopRanked(model, arithmetic, "search.Distances")))
        {
            code.Line("var reached = priority.Distance;");
            Settle(loop, search);
            if (AStar.Rounds(emission))
            {
                code.Line($"{model.Distance} straight;");
            }

            if (AStar.Rounds(emission) || model.Estimate is not null)
            {
                using (AStar.Rounds(emission) ? code.Braces() : code.Block($"if ({EstimateLambda} is null)"))
                {
                    EstimateScanned(loop.Graph.Vertices.At("u"));
                }
            }

            edges.Scan(search, isBackward: false, push: (edge, sum) =>
            {
                AStar.DeclareEstimate(emission, AnyEstimate(edge.Neighbour()), $"{Quest}.NaNEstimate({edge.Neighbour()})");
                AStar.Push(emission, sum);
            });
        }

        code.Line("search.Pause(seenCount, scanCount);");
    }

    private void EstimateScanned(string vertex)
    {
        AStar.DeclareEstimate(emission, AnyEstimate(vertex), $"{Quest}.NaNEstimate({vertex})");
        code.Line($"{Quest}.OfferAsClosest(u, estimate, reached, default({arithmetic.Scale}));");
        if (AStar.Rounds(emission))
        {
            AStar.NoteSum(emission);
        }
    }

    private string EstimateLambda => code.Hoist("estimateOf", $"{Quest}.Estimate");

    private string ClassEstimate(string vertex) => $"{model.Estimate}({vertex}, {code.Hoist("goal", $"{Quest}.Destination")})";

    private string AnyEstimate(string vertex) => model.Estimate is null
        ? $"{EstimateLambda}({vertex})"
        : $"{EstimateLambda} is null ? ({model.Distance}){ClassEstimate(vertex)} : {EstimateLambda}({vertex})";

    /// <summary>Declares the search's arrays and its <c>queue</c>, which starts with the source or is as the last step left it.</summary>
    private SearchArrays Resume(Loop loop, BestFirstEdges edges, string heap, string sourceKey)
    {
        code.Hoist("isResumed", "search.IsPaused");
        code.Hoist("seenCount", "search.Resume()");
        var search = SearchArrays.Declare(loop);
        edges.RefuseNegativeEdges();
        code.Line($"var queue = workspace.Get<{heap}>();");
        code.If("!isResumed", $"queue.Reset(search.Vertices.Count).Push({sourceKey}, {search.Seen}[0]);");
        code.Line("var (scanCount, scanLimit) = (search.ScanCount, search.ScanLimit);");
        return search;
    }

    private Scope WhileScansAreLeft(string pop)
    {
        var loop = code.Block("while (scanCount < scanLimit)");
        code.If($"!{pop}", "{ search.EndAt(-1, seenCount); return; }");
        return loop;
    }

    private void Settle(Loop loop, SearchArrays search)
    {
        code.If(arithmetic.Less(search["u"], "reached"), "continue;");
        code.Line("scanCount++;");
        EndIfGoal(loop, "u");
    }

    private void EndIfGoal(Loop loop, string index, string? vertex = null)
    {
        var isGoal = code.Hoist("isGoal", $"{Quest}.IsGoal");
        var test = $"{isGoal} is null ? {Quest}.IsListed({index}) : {isGoal}({vertex ?? loop.Graph.Vertices.At(index)})";
        code.If(test, $"{{ search.EndAt({index}, seenCount); return; }}");
    }
}
