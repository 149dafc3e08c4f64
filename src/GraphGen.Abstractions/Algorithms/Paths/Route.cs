using GraphGen.Runtime;

namespace GraphGen;

/// <summary>A shortest path between two vertices, or the finding that there is none.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
public sealed partial class Route<TVertex, TWeight, TDistance> : GraphResult
{
    /// <summary>Room for this many steps is made at once, so that a reused route seldom meets a query that makes it grow.</summary>
    internal const int UsualLength = 512;

    private readonly GrowingList<TVertex> vertices = new();
    private readonly GrowingList<Edge<TVertex, TWeight>> edges = new();
    private TDistance distance = default!;
    private bool wasStopped;
    private bool isPartial;

    internal Route()
    {
    }

    /// <summary>Whether a path was found.</summary>
    public bool Found => Ready(vertices).Count > 0;

    /// <summary>Whether the path stops short of the target, as those of <c>AStarClosest</c> and of an unfinished search may.</summary>
    public bool IsPartial => Ready(isPartial);

    /// <summary>Whether a visitor ended the search. If so, a path may exist although none was found.</summary>
    public bool WasStopped => Ready(wasStopped);

    /// <summary>The path's length, summed from the source.</summary>
    /// <exception cref="InvalidOperationException">No path was found.</exception>
    public TDistance Distance =>
        Found ? distance : throw new InvalidOperationException("No route was found, so there is no distance. Check Found first.");

    /// <summary>The vertices from the source to the target; empty if no path was found.</summary>
    public Sequence<TVertex> Vertices => Ready(vertices).AsSequence(this);

    /// <summary>The edges from the source to the target.</summary>
    public Sequence<Edge<TVertex, TWeight>> Edges => Ready(edges).AsSequence(this);

    /// <summary>As <see cref="Found"/>, for the call that is filling it.</summary>
    internal bool HasPath => vertices.Count > 0;

    internal override bool LooksUpVertices => false;

    /// <summary>Makes a route outside any call, for a lazy list. It is ready once <see cref="Append"/> has added its edges.</summary>
    internal static Route<TVertex, TWeight, TDistance> StartingAt(TVertex source, TDistance length)
    {
        var route = new Route<TVertex, TWeight, TDistance> { distance = length, Succeeded = true };
        route.vertices.Add(source);
        route.EndFilling();
        return route;
    }

    internal void Append(TVertex next, TWeight weight, int id)
    {
        edges.Add(new(vertices.Items[vertices.Count - 1], next, weight, id));
        vertices.Add(next);
    }

    /// <summary>Takes the path to the target of a search that has ended, or the finding that there is none.</summary>
    internal Route<TVertex, TWeight, TDistance> Take(PathSearch<TVertex, TWeight, TDistance> search, Workspace workspace)
    {
        Clear(search.Outcome.WasStopped);
        if (search.Outcome.FoundTarget)
        {
            SetPath(search.Vertices, search.Seen[0], search.PathToTarget(workspace), search.Distances[search.Target]);
        }
        else if (search.Target >= 0 && !wasStopped)
        {
            search.Vertices.NoteMiss(search.Seen[0], search.Target);
        }

        return this;
    }

    /// <summary>Takes the path to any vertex that a search has seen. It is summed anew, since A* may have improved a part of it.</summary>
    internal Route<TVertex, TWeight, TDistance> TakePathTo(
        int vertex, PathSearch<TVertex, TWeight, TDistance> search, GraphDriver<TVertex, TWeight, TDistance> driver, Workspace workspace)
    {
        var path = vertex == search.Seen[0] ? [] : search.PathTo(vertex, workspace);
        var length = search.Scale.Zero;
        foreach (var step in path)
        {
            length = driver.Extend(length, step.Weight);
        }

        Clear(stopped: false);
        SetPath(search.Vertices, search.Seen[0], path, length);
        isPartial = !search.Outcome.FoundTarget;
        return this;
    }

    internal void Clear(bool stopped)
    {
        (wasStopped, isPartial) = (stopped, false);
        vertices.Clear();
        edges.Clear();
    }

    /// <summary>Sizes the lists for a caller that writes them itself, and then calls <see cref="SetLength"/>.</summary>
    internal (TVertex[] Vertices, Edge<TVertex, TWeight>[] Edges) MakeRoom(int edgeCount, int graphSize)
    {
        var room = Math.Max(edgeCount + 1, Math.Min(graphSize, UsualLength));
        vertices.Reserve(room);
        edges.Reserve(room);
        (vertices.Count, edges.Count) = (edgeCount + 1, edgeCount);
        return (vertices.Items, edges.Items);
    }

    internal void SetLength(TDistance length, bool partial) => (distance, isPartial) = (length, partial);

    internal void SetPath(VertexMap<TVertex> map, int source, ReadOnlySpan<IndexedEdge<TWeight>> path, TDistance length)
    {
        var room = Math.Min(map.Count, UsualLength);
        vertices.Reserve(room);
        edges.Reserve(room);

        var from = map.VertexAt(source);
        vertices.Add(from);
        foreach (var step in path)
        {
            var to = map.VertexAt(step.Target);
            vertices.Add(to);
            edges.Add(new(from, to, step.Weight, step.Id));
            from = to;
        }

        distance = length;
    }
}
