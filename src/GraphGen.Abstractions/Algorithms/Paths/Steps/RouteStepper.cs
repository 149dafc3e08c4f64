namespace GraphGen.Runtime;

/// <summary>Runs the loop of a search in steps, and keeps it in line with a graph that may change between them.</summary>
internal sealed class RouteStepper<TVertex, TWeight, TDistance>
{
    private GraphView<TVertex, TWeight, TDistance> view;
    private TVertex source = default!;
    private TVertex target = default!;
    private bool usesAStar;
    private long layout;

    /// <summary>Null if the source or the target has left the graph.</summary>
    private PathSearch<TVertex, TWeight, TDistance>? search;

    /// <summary>Unset while a loop runs, so that it stays unset if that throws with a row half scanned.</summary>
    private bool canGoOn;
    private bool hasEnded;

    public void Begin(GraphView<TVertex, TWeight, TDistance> graph, TVertex from, TVertex to, bool withAStar, CallScope call)
    {
        (view, source, target, usesAStar) = (graph, from, to, withAStar);
        search = view.From(source, call);
        Aim(search.Vertices.AdmitTarget(target, nameof(target)), call);
    }

    /// <returns>Whether the search has ended.</returns>
    public bool Advance(int maxVertices, CallScope call)
    {
        if (!canGoOn || !TryFollowGraph())
        {
            StartAgain(call);
        }

        canGoOn = false;
        if (search is { Target: >= 0 })
        {
            search.ScanLimit = search.ScanCount + maxVertices;
            if (usesAStar)
            {
                view.Driver.AStar(view.Graph, search, call.Workspace);
            }
            else
            {
                view.Driver.Dijkstra(view.Graph, search, call.Workspace);
            }
        }

        canGoOn = search is { IsPaused: true };
        return hasEnded = !canGoOn;
    }

    public void Fill(Route<TVertex, TWeight, TDistance> route, Workspace workspace)
    {
        if (search is null)
        {
            route.Clear(stopped: false);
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

    private void Aim(int targetIndex, CallScope call)
    {
        search!.Approach(target, targetIndex, call.Workspace);
        (layout, canGoOn, hasEnded) = (view.Driver.LayoutOf(view.Graph), true, false);
    }

    /// <summary>Whether the indices so far still hold. Vertices that are their own index keep it when more are added.</summary>
    private bool TryFollowGraph()
    {
        var now = view.Driver.LayoutOf(view.Graph);
        if (now > layout && search!.Vertices is DenseVertexMap dense)
        {
            ((IPerVertexArrays)search).Grow(dense.Reset((int)now).Count);
            layout = now;
        }

        return now == layout;
    }

    private void StartAgain(CallScope call)
    {
        canGoOn = false;
        search = view.Driver.StartSearch(view.Vertices(call), call.Workspace);
        var sourceIndex = search.Vertices.TryAdmit(source, nameof(source));
        if (sourceIndex < 0)
        {
            search = null;
            return;
        }

        search.Add(sourceIndex);
        Aim(search.Vertices.TryAdmit(target, nameof(target)), call);
    }
}
