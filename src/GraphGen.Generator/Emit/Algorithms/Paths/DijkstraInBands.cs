using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>
/// What <c>Heap = Auto</c> tries first for a whole tree: delta-stepping, on one thread. It gives up, and leaves the search
/// to the heap, if the weights are too uneven, a sum might overflow, or its rescans exceed a linear budget.
/// </summary>
internal static class DijkstraInBands
{
    private const string Name = GeneratedNames.PrivatePrefix + "TryDijkstraInBands";

    /// <summary>The expression that tries it; null where it does not apply.</summary>
    public static string? Call(Emission emission, CallForm form) =>
        Applies(emission) ? $"{Name}(search, {GeneratedNames.Storage}.{(form == CallForm.To ? "Incoming" : "Outgoing")}, call.Workspace)" : null;

    public static void Write(Emission emission)
    {
        if (!Applies(emission))
        {
            return;
        }

        var (model, arithmetic) = (emission.Model, emission.Arithmetic);
        var (distance, bands) = (model.Distance, $"DistanceBands<{model.Distance}>");
        using var loop = PathAlgorithm.OpenShortcut(emission, Name);
        var (code, graph, search) = (loop.Code, loop.Graph.AsRows(), new SearchArrays(loop));
        new BestFirstEdges(loop, arithmetic, model).RefuseNegativeEdges();
        code.Comment("Delta-stepping: scan a whole band of distances at a time, in any order, as long as rescans stay within a linear budget.");
        code.Line($$"""
            var bands = workspace.Get<{{bands}}>();
            var summary = {{GeneratedNames.Storage}}.Summarize(static weight => weight);
            var workLeft = 2 * ((long)rows.VertexCount + rows.ArcCount);
            if (!bands.TryReset(rows, summary, {{distance}}.MaxValue, isInteger: {{(distance.IsFloat ? "false" : "true")}})) goto giveUp;
            var round = FastArray.Of(bands.Round);
            var offers = FastArray.Of(bands.Offers);
            for (var i = 0; i < seenCount; i++) bands.Push(0, 0, {{search.Seen}}[i]);

            """);
        using (code.Block("while (bands.TryTake(search.Distances, default(NumberScale), out var count))"))
        {
            code.If("workLeft < 0 || bands.IsNearOverflow", code.Goto("giveUp"));
            using (code.Block($"for (var first = 0; first < count; first += {bands}.BatchSize)"))
            {
                code.Line($"var limit = global::System.Math.Min(first + {bands}.BatchSize, count);");
                code.Line("for (var i = first; i < limit; i++) rows.PrefetchBothEnds(round[i].Vertex);");
                GatherOffers(code, graph, search, distance);
                ApplyOffers(code, graph, search, emission);
            }
        }

        PathAlgorithm.EndShortcut(code);
    }

    private static bool Applies(Emission emission) => emission is { IsFreeToChoose: true, Model.Heap: HeapChoice.Auto, Arithmetic.HasDigits: true };

    private static void GatherOffers(CodeWriter code, RowsAccess graph, SearchArrays search, TypeModel distance)
    {
        code.Comment("Collect every offer first, so that the distances to compare them with all load side by side.");
        code.Line("var offerCount = 0;");
        using (code.Block("for (var i = first; i < limit; i++)"))
        {
            code.Line("var (u, reached) = (round[i].Vertex, round[i].Key);");
            using (graph.ForEachOutEdge(out var edge))
            {
                code.Line($"""
                    var candidate = unchecked(({distance})(reached + {edge.Weight()}));
                    ref var offer = ref offers[offerCount++];
                    offer.Vertex = v;
                    offer.Arc = arc;
                    offer.Distance = candidate;
                    {search.Distances}.Prefetch(v);
                    """);
            }
        }

        code.Comment("Each offer is copied, and only a better one counted: a branch here would be mispredicted.");
        code.Line($$"""
            workLeft -= limit - first + offerCount;
            var betterCount = 0;
            for (var i = 0; i < offerCount; i++)
            {
                var offer = offers[betterCount] = offers[i];
                betterCount += offer.Distance < {{search["offer.Vertex"]}} ? 1 : 0;
            }

            """);
    }

    private static void ApplyOffers(CodeWriter code, RowsAccess graph, SearchArrays search, Emission emission)
    {
        using (code.Block("for (var i = 0; i < betterCount; i++)"))
        {
            code.Line($"""
                var (v, candidate) = (offers[i].Vertex, offers[i].Distance);
                var known = {search["v"]};
                if (candidate >= known) continue;
                """);
            search.AddSeenIf(emission.Arithmetic.IsInfinite("known"));
            code.Line($"""
                {search["v"]} = candidate;
                parentArcs[v] = offers[i].Arc;
                bands.Push({(emission.Model.Distance.IsFloat ? "(long)(candidate * bands.Scale)" : "(long)(candidate >> bands.Shift)")}, candidate, v);
                """);
            graph.PrefetchOffset("v");
        }
    }
}
