namespace GraphGen.Runtime;

/// <summary>Shows the trees that run from sources and to a destination alike.</summary>
internal static class TreeDisplay
{
    public static string Summary<TVertex, TWeight, TDistance>(PathAnswers<TVertex, TWeight, TDistance> tree) =>
        tree.NegativeCycle() is { Count: > 0 } cycle
            ? Describe.NegativeCycle(cycle.Count)
            : $"{Describe.Vertices(tree.Reached().Count)} reached{Describe.IfStopped(tree.WasStopped)}";

    public static Part Parts<TVertex, TWeight, TDistance>(PathAnswers<TVertex, TWeight, TDistance> tree, string parentName)
    {
        var hasCycle = tree.NegativeCycle().Count > 0;
        return new NamedParts
        {
            { "WasStopped", tree.WasStopped },
            { "Reached", hasCycle ? null : Part.Of(tree.Reached()) },
            { "HasNegativeCycle", hasCycle },
            { "NegativeCycle", tree.NegativeCycle() },
            { "Paths", hasCycle ? null : Part.List(tree.Reached(), PathOf) },
        };

        NamedParts PathOf(TVertex vertex) => new()
        {
            { "Vertex", vertex },
            { "Distance", tree.Distance(vertex) },
            { parentName, tree.Parent(vertex) },
        };
    }
}
