namespace GraphGen.Runtime;

/// <summary>Runs the loop of a search in steps, and keeps it in line with a graph that may change between them.</summary>
internal sealed class RouteStepper<TVertex, TWeight, TDistance>
{
    private GraphView<TVertex, TWeight, TDistance> view;
    private VertexMap<TVertex> vertices = null!;
    private TVertex source = default!;
    private TVertex target = default!;
    private bool usesAStar;
    private long layout;

    // At most one of these is set. Neither is if there can be no route.
    private PathSearch<TVertex, TWeight, TDistance>? search;
    private GridSearch? gridSearch;

    /// <summary>Unset while a loop runs, so that it stays unset if that throws with a row half scanned.</summary>
    private bool canGoOn;
    private bool hasEnded;

    public void Begin(GraphView<TVertex, TWeight, TDistance> graph, TVertex from, TVertex to, bool withAStar, CallScope call)
    {
        (view, source, target, usesAStar, vertices) = (graph, from, to, withAStar, graph.Vertices(call));
        Start(vertices.Admit(source, nameof(source)), vertices.AdmitTarget(target, nameof(target)), call.Workspace);
    }

    /// <returns>Whether the search has ended.</returns>
    public bool Advance(int maxVertices, CallScope call)
    {
        if (!canGoOn || !TryFollowGraph())
        {
            (canGoOn, vertices) = (false, view.Vertices(call));
            Start(vertices.TryAdmit(source, nameof(source)), vertices.TryAdmit(target, nameof(target)), call.Workspace);
        }

        canGoOn = false;
        hasEnded = gridSearch?.Advance(maxVertices) ?? (search is null || AdvanceLoop(search, maxVertices, call.Workspace));
        if (hasEnded && gridSearch is { MayHaveMissedRoute: true } missed)
        {
            // Cell by cell, a search finds any route whose cells stay open, and ends however many edits there are.
            (gridSearch, hasEnded) = (null, false);
            StartLoop(missed.Source, missed.Target, call.Workspace);
        }

        canGoOn = !hasEnded;
        return hasEnded;
    }

    public void Fill(Route<TVertex, TWeight, TDistance> route, Workspace workspace)
    {
        if (gridSearch is not null)
        {
            GridRoutes.Take(route, gridSearch, ((GridVertexMap<TVertex>)vertices).Shape, hasEnded, workspace);
        }
        else if (search is null)
        {
            route.Clear(stopped: false);
            if (!hasEnded)
            {
                route.MakeRoom(0, 1).Vertices[0] = source;
                route.SetLength(view.Driver.Scale.Zero, partial: true);
            }
        }
        else if (hasEnded)
        {
            route.TakeGoal(search, view, workspace);
        }
        else
        {
            var closest = search.Quest!.Closest;
            route.TakePathTo(closest < 0 ? search.Seen[0] : closest, search, view.Driver, workspace);
        }
    }

    private void Start(int from, int to, Workspace workspace)
    {
        (search, gridSearch, hasEnded, layout) = (null, null, false, view.Driver.LayoutOf(view.Graph));

        // A search that has no route to look for looks again at its first step, since an edit may have made one by then.
        canGoOn = from >= 0 && to >= 0 && !vertices.AreKnownApart(from, to);
        if (!canGoOn)
        {
            return;
        }

        gridSearch = vertices is GridVertexMap<TVertex> cells ? GridSearch.Begin(cells.Grid, from, to, workspace) : null;
        if (gridSearch is null)
        {
            StartLoop(from, to, workspace);
        }
    }

    private void StartLoop(int from, int to, Workspace workspace)
    {
        search = view.Driver.StartSearch(vertices, workspace);
        search.Add(from);
        search.Approach(target, to, workspace);
    }

    private bool AdvanceLoop(PathSearch<TVertex, TWeight, TDistance> open, int maxVertices, Workspace workspace)
    {
        open.ScanLimit = open.ScanCount + maxVertices;
        if (usesAStar)
        {
            view.Driver.AStar(view.Graph, open, workspace);
        }
        else
        {
            view.Driver.Dijkstra(view.Graph, open, workspace);
        }

        return !open.IsPaused;
    }

    /// <summary>Whether the indices so far still hold. Vertices that are their own index keep it when more are added.</summary>
    private bool TryFollowGraph()
    {
        var now = view.Driver.LayoutOf(view.Graph);
        if (now > layout && vertices is DenseVertexMap dense)
        {
            ((IPerVertexArrays)search!).Grow(dense.Reset((int)now).Count);
            layout = now;
        }

        return now == layout;
    }
}
