using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>
/// A route by two searches that take turns, one from each end. Once their radii add up to the best meeting so far,
/// nothing shorter is left. If a sum is too large to be sure, it gives up and leaves the search to the plain loop.
/// </summary>
internal static class DijkstraFromBothEnds
{
    private const string Name = GeneratedNames.PrivatePrefix + "TryDijkstraFromBothEnds";
    private const string Turn = GeneratedNames.PrivatePrefix + "DijkstraTurn";

    /// <summary>The expression that tries it; null where it does not apply.</summary>
    public static string? Call(Emission emission) => Applies(emission) ? $"{Name}(search, call.Workspace)" : null;

    public static void Write(Emission emission)
    {
        if (Applies(emission))
        {
            var heap = Heaps.Monotone(emission.Model, emission.Arithmetic);
            WriteTurns(emission, heap);
            WriteTurn(emission, heap);
        }
    }

    private static bool Applies(Emission emission) => emission is { IsFreeToChoose: true, Model.Algebra: null };

    private static void WriteTurns(Emission emission, string heap)
    {
        var (model, arithmetic, storage) = (emission.Model, emission.Arithmetic, GeneratedNames.Storage);
        using var loop = emission.OpenLoop(Name, PathAlgorithm.SearchParameter(model, model.Distance), "search.Vertices", returns: "bool");
        var code = loop.Code;
        new BestFirstEdges(loop, arithmetic, model).RefuseNegativeEdges();
        code.Line($$"""
            if (search.Seen[0] == search.Target) return false;
            var ahead = workspace.Get<SearchFront<{{model.Vertex}}, {{model.Weight}}, {{model.Distance}}, {{heap}}>>().Start(search, {{storage}}.Outgoing);
            var behind = ahead.StartOpposite({{storage}}.Incoming);
            ahead.Queue.Reset(search.Vertices.Count).Push(0, search.Seen[0]);
            behind.Queue.Reset(search.Vertices.Count).Push(0, search.Target);
            var meeting = new Meeting<{{model.Distance}}>({{arithmetic.Infinity}});
            while ({{Turn}}(ahead, behind, ref meeting, workspace) && {{Turn}}(behind, ahead, ref meeting, workspace))
            {
            }

            if (meeting.Vertex < 0) return meeting.SawOverflow ? ahead.GiveUp() : ahead.End(foundTarget: false);

            // The second half of the route joins the forward search, summed from the source.
            var length = search.Distances[meeting.Vertex];
            """);
        using (code.Block("for (var at = meeting.Vertex; behind.TryGetNextStep(at, out var step); at = step.Target)"))
        {
            var sum = arithmetic.Extend("length", "step.Weight");
            if (sum.TooLarge is not null)
            {
                code.If(arithmetic.IsExact ? sum.TooLarge : arithmetic.IsInfinite(sum.Name), "return ahead.GiveUp();");
            }

            code.Line($"ahead.Extend(at, step.Target, length = {sum.Value});");
        }

        code.Line("return ahead.End(foundTarget: true);");
    }

    private static void WriteTurn(Emission emission, string heap)
    {
        var (model, arithmetic) = (emission.Model, emission.Arithmetic);
        var front = $"SearchFront<{model.Vertex}, {model.Weight}, {model.Distance}, {heap}>";
        using var loop = emission.OpenLoop(Turn, $"{front} front, {front} opposite, ref Meeting<{model.Distance}> meeting", "front.Search.Vertices", returns: "bool");
        var code = loop.Code;
        var graph = new RowsAccess(code, model, loop.Graph.Vertices, () => code.Hoist("rows", "front.Rows"));
        var distances = graph.Vertices.Array("distances", "front.Search.Distances");
        var across = graph.Vertices.Array("across", "opposite.Search.Distances");
        var parentArcs = graph.Vertices.Array("parentArcs", "front.ParentArcs");
        code.Hoist("queue", "front.Queue");
        code.Comment("A turn is a few vertices long. It returns false once no shorter route can be left.");
        using (code.Block("for (var popped = 0; popped < 16; popped++)"))
        {
            code.If("!queue.TryPop(out var reached, out var u)", "return false;");
            code.If($"{distances}[u] < reached", "continue;");
            code.Line("front.Settle(reached);");
            code.If($"meeting.Vertex >= 0 && {arithmetic.Join("reached", "opposite.Radius")} >= meeting.Length", "return false;");
            graph.PrefetchRow("queue.Upcoming", withWeights: true);
            using (graph.ForEachOutEdge(out var edge))
            {
                var sum = arithmetic.Extend("reached", edge.WithWeightInLocal(code).Weight());
                using (code.Block($"if ({sum.Name} < {distances}[v])"))
                {
                    code.Line($$"""
                        if ({{arithmetic.IsInfinite($"{distances}[v]")}}) front.AddSeen(v);
                        {{distances}}[v] = {{sum.Value}};
                        {{parentArcs}}[v] = arc;
                        queue.Push({{sum.Value}}, v);
                        """);
                    graph.PrefetchQueued("v", "front.SeenCount", "front.SettledCount");
                    code.Line($$"""
                        if ({{arithmetic.IsInfinite($"{across}[v]")}}) continue;
                        var length = {{arithmetic.Join(sum.Value, $"{across}[v]")}};
                        meeting.SawOverflow |= {{arithmetic.IsInfinite("length")}};
                        if (length < meeting.Length) (meeting.Length, meeting.Vertex) = (length, v);
                        """);
                }

                if (sum.TooLarge is not null)
                {
                    code.Line($"else if ({sum.TooLarge}) meeting.SawOverflow = true;");
                }
            }
        }

        code.Line("return true;");
    }
}
