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
internal sealed class DijkstraInBands
{
    public const string Name = GeneratedNames.PrivatePrefix + "TryDijkstraInBands";

    private readonly CodeWriter code;
    private readonly RowsAccess graph;
    private readonly SearchArrays search;
    private readonly Arithmetic arithmetic;
    private readonly TypeModel distance;

    private DijkstraInBands(Emission emission, Loop loop, SearchArrays search) =>
        (code, graph, this.search, arithmetic, distance) =
            (loop.Code, loop.Graph.AsRows(), search, emission.Arithmetic, emission.Model.Distance);

    private string Bands => $"DistanceBands<{distance}>";

    public static bool Applies(Emission emission) =>
        emission is { IsFreeToChoose: true, Model.Heap: HeapChoice.Auto, Arithmetic.HasDigits: true };

    public static void Write(Emission emission)
    {
        using var loop = TreeShortcut.Open(emission, Name);
        var search = SearchArrays.Declare(loop);
        new BestFirstEdges(loop, emission).RefuseNegativeEdges();
        new DijkstraInBands(emission, loop, search).WriteBands();
        TreeShortcut.End(loop.Code, search);
    }

    private void WriteBands()
    {
        code.Comment("Delta-stepping: scan a whole band of distances at a time, in any order, while rescans stay within a linear budget.");
        ChooseWidth();
        code.Line("var workLeft = 2 * ((long)rows.VertexCount + rows.ArcCount);");
        code.Line($"for (var i = 0; i < {search.SeenCount}; i++) bands.Push(0, {arithmetic.Zero}, {search.Seen}[i]);");
        code.Gap();
        using (code.Block("while (bands.TryTake(search.Distances, default(NumberScale), out var count))"))
        {
            code.If("workLeft < 0 || bands.IsNearOverflow", TreeShortcut.GiveUp(code));
            using (code.Block($"for (var first = 0; first < count; first += {Bands}.BatchSize)"))
            {
                code.Line($"var limit = global::System.Math.Min(first + {Bands}.BatchSize, count);");
                code.Line("for (var i = first; i < limit; i++) rows.PrefetchBothEnds(round[i].Vertex);");
                GatherOffers();
                code.Line("workLeft -= limit - first + offerCount;");
                KeepBetterOffers();
                ApplyOffers();
            }
        }
    }

    /// <summary>Declares <c>bands</c>, with its arrays <c>round</c> and <c>offers</c>.</summary>
    private void ChooseWidth()
    {
        var (largest, isInteger) = (arithmetic.AsNumber($"{distance}.MaxValue"), distance.IsFloat ? "false" : "true");
        code.Line($"var bands = workspace.Get<{Bands}>();");
        code.Line($"var summary = {GeneratedNames.Storage}.Summarize();");
        code.If($"!bands.TryReset(rows, summary, {largest}, isInteger: {isInteger})", TreeShortcut.GiveUp(code));
        code.Line("var round = FastArray.Of(bands.Round);");
        code.Line("var offers = FastArray.Of(bands.Offers);");
    }

    /// <summary>Fills <c>offers</c> up to <c>offerCount</c> from a batch of the round. No sum overflows in a band that is safe.</summary>
    private void GatherOffers()
    {
        code.Comment("Collect every offer first, so that the distances to compare them with all load side by side.");
        code.Line("var offerCount = 0;");
        using (code.Block("for (var i = first; i < limit; i++)"))
        {
            code.Line("var (u, reached) = (round[i].Vertex, round[i].Key);");
            using (graph.ForEachOutEdge(out var edge))
            {
                code.Line($"var candidate = unchecked(({distance})(reached + {edge.Weight()}));");
                code.Line("ref var offer = ref offers[offerCount++];");
                code.Line("offer.Vertex = v;");
                code.Line($"offer.Arc = {edge.Arc};");
                code.Line("offer.Distance = candidate;");
                graph.Prefetch(search.Distances, "v");
            }
        }
    }

    /// <summary>Moves the offers that improve a distance to the front, up to <c>betterCount</c>.</summary>
    private void KeepBetterOffers()
    {
        code.Comment("Each offer is copied, and only a better one counted: a branch here would be mispredicted.");
        code.Line("var betterCount = 0;");
        using (code.Block("for (var i = 0; i < offerCount; i++)"))
        {
            code.Line("var offer = offers[betterCount] = offers[i];");
            code.Line($"betterCount += {arithmetic.Less("offer.Distance", search["offer.Vertex"])} ? 1 : 0;");
        }
    }

    private void ApplyOffers()
    {
        using (code.Block("for (var i = 0; i < betterCount; i++)"))
        {
            code.Line("var (v, candidate) = (offers[i].Vertex, offers[i].Distance);");
            code.Line($"var known = {search["v"]};");
            code.Comment("An earlier offer of this batch may have been better still.");
            code.If(arithmetic.NotLess("candidate", "known"), "continue;");
            search.AddSeenIf(arithmetic.IsInfinite("known"));
            code.Line($"{search["v"]} = candidate;");
            code.Line($"{search.Parents}[v] = offers[i].Arc;");
            var band = distance.IsFloat ? "candidate * bands.Scale" : $"{arithmetic.AsNumber("candidate")} >> bands.Shift";
            code.Line($"bands.Push((long)({band}), candidate, v);");
            graph.PrefetchOffset("v");
        }
    }
}
