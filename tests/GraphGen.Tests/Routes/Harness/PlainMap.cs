namespace GraphGen.Tests.Routes;

/// <summary>A graph as a list of arcs with small whole weights, and the plainest ways to find its routes.</summary>
internal sealed class PlainMap(int vertexCount, IEnumerable<PlainMap.Arc> arcs)
{
    private readonly ILookup<int, Arc> rows = arcs.ToLookup(arc => arc.Source);

    public int VertexCount => vertexCount;

    public IEnumerable<Arc> Arcs => rows.SelectMany(row => row);

    public static PlainMap Directed(ArcList list) =>
        new(list.VertexCount, list.Arcs.Select((arc, id) => new Arc(arc.Source, arc.Target, arc.Weight, id)));

    public static PlainMap Undirected(ArcList list)
    {
        var arcs = Directed(list).Arcs.ToList();
        var mirrors = arcs.Where(arc => arc.Source != arc.Target).Select(arc => arc with { Source = arc.Target, Target = arc.Source });
        return new(list.VertexCount, [.. arcs, .. mirrors]);
    }

    /// <summary>The same arcs with the ids of a graph of the user's own.</summary>
    public PlainMap NumberedByRow() => new(vertexCount, rows.SelectMany(row => row.Select((arc, id) => arc with { Id = id })));

    public IEnumerable<Arc> RowOf(int vertex) => rows[vertex];

    /// <summary>Dijkstra's distances; null where there is no path.</summary>
    public long?[] DistancesFrom(int source)
    {
        var distances = new long?[vertexCount];
        var queue = new PriorityQueue<int, long>([(source, 0)]);
        while (queue.TryDequeue(out var vertex, out var distance))
        {
            if (distances[vertex] is null)
            {
                distances[vertex] = distance;
                queue.EnqueueRange(rows[vertex].Select(arc => (arc.Target, distance + arc.Weight)));
            }
        }

        return distances;
    }

    /// <summary>Every path that visits no vertex twice.</summary>
    public IEnumerable<Arc[]> AllPaths(int source, int target)
    {
        var starts = new Stack<Arc[]>([[]]);
        while (starts.TryPop(out var path))
        {
            var end = path.Length == 0 ? source : path[^1].Target;
            if (end == target)
            {
                yield return path;
                continue;
            }

            foreach (var arc in rows[end].Where(arc => arc.Target != source && path.All(step => step.Target != arc.Target)))
            {
                starts.Push([.. path, arc]);
            }
        }
    }

    internal readonly record struct Arc(int Source, int Target, int Weight, int Id);
}
