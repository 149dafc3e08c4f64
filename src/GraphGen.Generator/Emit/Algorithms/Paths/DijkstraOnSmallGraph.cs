using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>
/// What <c>Heap = Auto</c> runs on a graph of a few dozen vertices. Its queue is a sorted array, which needs no setting up,
/// and with so few entries moves less than a heap does. It never gives up, and a route needs no transpose.
/// </summary>
internal static class DijkstraOnSmallGraph
{
    public const string Name = GeneratedNames.PrivatePrefix + "DijkstraOnSmallGraph";

    public static bool Applies(Emission emission) => emission is { IsFreeToChoose: true, Model: { Heap: HeapChoice.Auto, Algebra: null } };

    public static void Write(Emission emission)
    {
        var (model, arithmetic) = (emission.Model, emission.Arithmetic);
        var parameters = $"{PathAlgorithm.SearchParameter(model, model.Distance)}, Rows<{model.Weight}> rows";
        using var loop = emission.OpenLoop(Name, parameters, "search.Vertices").OverGivenRows();
        var (code, graph, _) = loop;
        var (edges, search) = (new BestFirstEdges(loop, emission), SearchArrays.Declare(loop));
        var settled = graph.Vertices.Hold("settled", "search.RecordSettled()");
        var queue = code.Hoist("queue", $"workspace.Get<SortedEntries<{model.Distance}>>()");
        var keys = graph.Vertices.HoldByVertex("keys", $"{queue}.Keys");
        var queued = graph.Vertices.HoldByVertex("queued", $"{queue}.Vertices");

        edges.RefuseNegativeEdges();
        code.Line($"""
            var (target, limit) = (search.Target, search.Limit);
            var (count, settledCount, foundTarget) = (seenCount, 0, false);
            for (var i = 0; i < count; i++) ({keys}[i], {queued}[i]) = ({arithmetic.Zero}, {search.Seen}[count - 1 - i]);
            """);
        using (code.Block("while (count > 0)"))
        {
            code.Line($"var reached = {keys}[--count];");
            code.Line($"var u = {queued}[count];");
            code.If(arithmetic.Less(search["u"], "reached"), "continue;");
            code.If(arithmetic.Less("limit", "reached"), "break;");
            code.Line($"{settled}[settledCount++] = u;");
            code.If("u == target", "{ foundTarget = true; break; }");
            edges.Scan(search, isBackward: false, push: (_, sum) => Insert(code, arithmetic, sum));
        }

        code.Line("search.End(seenCount, SearchOutcome.BestFirst(settledCount, settledCount, wasStopped: false, foundTarget));");
    }

    private static void Insert(CodeWriter code, Arithmetic arithmetic, Sum sum)
    {
        code.Line("var hole = count++;");
        using (code.Block($"for (; hole > 0 && {arithmetic.Less("keys[hole - 1]", sum.Name)}; hole--)"))
        {
            code.Line("keys[hole] = keys[hole - 1];");
            code.Line("queued[hole] = queued[hole - 1];");
        }

        code.Line($"keys[hole] = {sum.Value};");
        code.Line("queued[hole] = v;");
    }
}
