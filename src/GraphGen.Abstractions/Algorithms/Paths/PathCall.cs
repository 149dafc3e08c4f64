namespace GraphGen.Runtime;

/// <summary>What the library's path calls share: how each kind of result is begun and finished around a generated loop.</summary>
internal static class PathCall
{
    /// <summary>Starts the search that fills a tree from sources.</summary>
    public static PathSearch<TVertex, TWeight, TDistance> Forward<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view, PathTree<TVertex, TWeight, TDistance> tree, CallScope call) =>
        tree.Paths.Start(view.Vertices(call), view.Driver.Scale, isBackward: false);

    /// <summary>The same for a tree whose distances count edges.</summary>
    public static PathSearch<TVertex, TWeight, int> ForwardByEdges<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view, PathTree<TVertex, TWeight, int> tree, CallScope call) =>
        tree.Paths.Start(view.Vertices(call), DistanceScale<int>.Of<NumberScale>(), isBackward: false);

    /// <summary>Starts the search that fills a tree toward targets.</summary>
    public static PathSearch<TVertex, TWeight, TDistance> Backward<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view, DestinationTree<TVertex, TWeight, TDistance> tree, CallScope call) =>
        tree.Paths.Start(view.VerticesBackward(call), view.Driver.Scale, isBackward: true);

    /// <summary>The same for a tree whose distances count edges.</summary>
    public static PathSearch<TVertex, TWeight, int> BackwardByEdges<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view, DestinationTree<TVertex, TWeight, int> tree, CallScope call) =>
        tree.Paths.Start(view.VerticesBackward(call), DistanceScale<int>.Of<NumberScale>(), isBackward: true);

    /// <summary>Starts the search for a route, in scratch memory.</summary>
    public static PathSearch<TVertex, TWeight, TDistance> From<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view, TVertex source, CallScope call)
    {
        var search = view.Driver.StartSearch(view.Vertices(call), call.Workspace);
        search.AddSource(source);
        return search;
    }

    /// <summary>The same for a route whose distance counts edges.</summary>
    public static PathSearch<TVertex, TWeight, int> ByEdgesFrom<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view, TVertex source, CallScope call)
    {
        var search = PathSearch<TVertex, TWeight, int>.InScratch<NumberScale>(view.Vertices(call), call.Workspace);
        search.AddSource(source);
        return search;
    }

    /// <summary>Fills a route by a grid's own searches, if the graph is a grid and they suit its costs.</summary>
    public static bool TryFindOnGrid<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view,
        Route<TVertex, TWeight, TDistance> route,
        TVertex source,
        TVertex target,
        CallScope call) =>
        view.Driver.IsGrid && GridRoutes.TryFind(route, (GridVertexMap<TVertex>)view.Vertices(call), source, target, call.Workspace);

    /// <summary>Runs Bellman-Ford from every vertex. Without a cycle, its distances are the least that any path to each has.</summary>
    public static PathSearch<TVertex, TWeight, TDistance> SearchFromEveryVertex<TVertex, TWeight, TDistance>(
        this GraphView<TVertex, TWeight, TDistance> view, VertexMap<TVertex> allVertices, Workspace workspace)
    {
        var search = view.Driver.StartSearch(allVertices, workspace);
        search.AddEveryVertex();
        view.Driver.BellmanFord(view.Graph, search, workspace);
        return search;
    }

    public static PathTree<TVertex, TWeight, TDistance> Finish<TVertex, TWeight, TDistance>(
        this CallScope call, PathTree<TVertex, TWeight, TDistance> tree)
    {
        tree.Paths.Finish();
        return call.Complete(tree);
    }

    public static DestinationTree<TVertex, TWeight, TDistance> Finish<TVertex, TWeight, TDistance>(
        this CallScope call, DestinationTree<TVertex, TWeight, TDistance> tree)
    {
        tree.Paths.Finish();
        return call.Complete(tree);
    }

    /// <summary>Fills a route from a weighted search for one target, unless only too large a sum kept it from that target.</summary>
    public static Route<TVertex, TWeight, TDistance> Finish<TVertex, TWeight, TDistance>(
        this CallScope call,
        Route<TVertex, TWeight, TDistance> route,
        PathSearch<TVertex, TWeight, TDistance> search,
        GraphView<TVertex, TWeight, TDistance> view)
    {
        if (search.MayHaveMissedTarget)
        {
            search.RefuseOverflowBeforeTarget(view.Graph, view.Driver, call.Workspace);
        }

        return call.Complete(route.Take(search, call.Workspace));
    }
}
