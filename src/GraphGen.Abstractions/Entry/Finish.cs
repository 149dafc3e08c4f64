namespace GraphGen.Runtime;

/// <summary>Turns what a loop left behind into what its result shows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Finish
{
    public static PathTree<TVertex, TWeight, TDistance> Tree<TVertex, TWeight, TDistance>(PathTree<TVertex, TWeight, TDistance> tree)
    {
        tree.Paths.Finish();
        return tree;
    }

    public static DestinationTree<TVertex, TWeight, TDistance> Tree<TVertex, TWeight, TDistance>(
        DestinationTree<TVertex, TWeight, TDistance> tree)
    {
        tree.Paths.Finish();
        return tree;
    }

    public static Route<TVertex, TWeight, TDistance> Path<TVertex, TWeight, TDistance>(
        Route<TVertex, TWeight, TDistance> route, PathSearch<TVertex, TWeight, TDistance> search, Workspace workspace) =>
        route.Take(search, workspace);

    public static NegativeCycle<TVertex, TWeight> Cycle<TVertex, TWeight, TDistance>(
        NegativeCycle<TVertex, TWeight> cycle, PathSearch<TVertex, TWeight, TDistance> search)
    {
        cycle.Items.CopyFrom(search.Cycle);
        return cycle;
    }

    public static SpanningForest<TVertex, TWeight, TTotal> Forest<TVertex, TWeight, TTotal>(
        SpanningForest<TVertex, TWeight, TTotal> forest, TTotal totalWeight)
    {
        forest.Total = totalWeight;
        return forest;
    }
}
