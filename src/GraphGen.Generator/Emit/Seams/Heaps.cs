using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams;

/// <summary>Chooses the type of a loop's priority queue.</summary>
internal static class Heaps
{
    /// <summary>For a search that never pushes a distance below the last one that it popped.</summary>
    public static string Monotone(GraphModel graph, Arithmetic arithmetic) =>
        graph.Heap == HeapChoice.Radix || RanksByDigits(graph, arithmetic)
            ? $"RadixHeap<{graph.Distance}, {arithmetic.Scale}>"
            : Comparing(graph, graph.Distance.Name, arithmetic.Scale);

    /// <summary>For a search whose keys are single weights, in any order.</summary>
    public static string OfWeights(GraphModel graph) => graph is { Heap: HeapChoice.Auto, Weight.Number.Family: NumberFamily.Integer }
        ? $"SmallKeyHeap<{graph.Weight}, NumberScale>"
        : Comparing(graph, graph.Weight.Name, "NumberScale");

    /// <summary>The condition that pops <c>priority</c> and <c>u</c> from a <see cref="Ranked"/> queue.</summary>
    public static string PopRanked(GraphModel graph, Arithmetic arithmetic, string distances) =>
        $"queue.TryPop({(RanksByDigits(graph, arithmetic) ? distances + ", " : "")}out var priority, out var u)";

    private static bool RanksByDigits(GraphModel graph, Arithmetic arithmetic) => graph.Heap == HeapChoice.Auto && arithmetic.HasDigits;

    private static string Comparing(GraphModel graph, string key, string order) =>
        $"ComparisonHeap<{key}, {order}, {(graph.Heap == HeapChoice.Binary ? "BinaryArity" : "QuaternaryArity")}>";

    /// <summary>For a search that is ordered by a rank, which mostly rises, with the distance breaking ties in the given way.</summary>
    public static string Ranked(GraphModel graph, Arithmetic arithmetic, string ties)
    {
        var order = $"{ties}<{graph.Distance}, {arithmetic.Scale}>";
        return RanksByDigits(graph, arithmetic)
            ? $"RankHeap<{graph.Distance}, {arithmetic.Scale}, {order}>"
            : Comparing(graph, $"Priority<{graph.Distance}>", order);
    }
}
