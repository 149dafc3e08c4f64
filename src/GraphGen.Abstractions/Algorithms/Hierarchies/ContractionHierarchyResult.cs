using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>
/// A graph that is prepared for many shortest-path queries. It never changes, answers for the graph as it was when it was made,
/// and serves any number of threads at once.
/// </summary>
/// <remarks>
/// A vertex that is not in the graph gives <see cref="ArgumentException"/>, but in a grid or a mutable graph such a target is unreachable.
/// A distance that is too large for its type gives <see cref="OverflowException"/>.
/// </remarks>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
public sealed partial class ContractionHierarchyResult<TVertex, TWeight, TDistance>
{
    private readonly FrozenGraph<TVertex, TWeight> graph;
    private readonly WeightedRows<TWeight> edges;
    private readonly Hierarchy<TDistance> hierarchy;

    internal ContractionHierarchyResult(FrozenGraph<TVertex, TWeight> graph, WeightedRows<TWeight> edges, Hierarchy<TDistance> hierarchy) =>
        (this.graph, this.edges, this.hierarchy) = (graph, edges, hierarchy);

    /// <summary>How many vertices the graph has.</summary>
    public int VertexCount => hierarchy.VertexCount;

    /// <summary>
    /// How many of them were too densely linked to contract. A query searches those as Dijkstra would,
    /// so a hierarchy pays where they are few.
    /// </summary>
    public int CoreVertexCount => hierarchy.VertexCount - hierarchy.CoreStart;

    /// <summary>Finds a shortest path, as the graph's own edges with this hierarchy's weights.</summary>
    public Route<TVertex, TWeight, TDistance> Route(TVertex source, TVertex target, Route<TVertex, TWeight, TDistance>? reuse = null)
    {
        var route = reuse ?? new();
        using var call = new CallScope(route, reuse is not null);
        var (from, to) = (graph.Vertices.IndexOf(source, nameof(source)), graph.IndexOfTarget(target, nameof(target)));
        route.Clear(stopped: false);
        if (Search(from, to, call.Workspace) is { } search)
        {
            var path = call.Workspace.Get<Unpacker<TWeight, TDistance>>().Unpack(hierarchy, edges, search, from, to, out var length);
            route.SetPath(graph.Vertices, from, path, Lengths<TDistance>.IsFinite(length) ? length : throw TooLarge(to));
        }

        return call.Complete(route);
    }

    /// <summary>Finds the length of a shortest path without listing its edges, and returns whether there is one.</summary>
    public bool TryGetDistance(TVertex source, TVertex target, out TDistance distance)
    {
        var (from, to) = (graph.Vertices.IndexOf(source, nameof(source)), graph.IndexOfTarget(target, nameof(target)));
        var workspace = WorkspacePool.Rent(preferred: null);
        try
        {
            var search = Search(from, to, workspace);
            distance = search is null ? default! : search.Distance;
            return search is not null;
        }
        finally
        {
            workspace.Release();
        }
    }

    /// <summary>Finds the distance from each source to each target, with one search for each stop. A stop may be listed twice.</summary>
    public DistanceTableResult<TDistance> DistanceTable(
        IEnumerable<TVertex> sources,
        IEnumerable<TVertex> targets,
        CancellationToken token = default,
        DistanceTableResult<TDistance>? reuse = null)
    {
        var table = reuse ?? new();
        using var call = new CallScope(table, reuse is not null, token);
        var search = call.Workspace.Get<TableSearch<TDistance>>();
        ListStops(sources, targets, search);
        if (search.Fill(hierarchy, table.Reshape(search.Sources.Count, search.Targets.Count, search.IsTransposed), token))
        {
            RefuseOverflows(table, search, call.Workspace, token);
        }

        return call.Complete(table);
    }

    /// <summary>Makes a hierarchy of the same graph with other weights, faster than preparing one anew. This one stays as it is.</summary>
    /// <param name="weightOf">
    /// Is given each edge, with its weight in this hierarchy, and returns its new weight. Floating-point infinity closes the edge.
    /// </param>
    /// <param name="progress">Is told on the calling thread how far the work is, from 0 to 1.</param>
    /// <param name="token">Stops the work.</param>
    /// <exception cref="NegativeEdgeException">A new weight is negative.</exception>
    /// <exception cref="ArgumentException">A new weight is NaN.</exception>
    public ContractionHierarchyResult<TVertex, TWeight, TDistance> WithWeights(
        Func<Edge<TVertex, TWeight>, TWeight> weightOf, IProgress<double>? progress = null, CancellationToken token = default)
    {
        var weights = Reweighing.Ask(graph, edges, weightOf ?? throw new ArgumentNullException(nameof(weightOf)), token);
        return Prepare(graph, new(graph.Rows, weights), hierarchy.Order, new(progress, token));
    }

    /// <summary>Makes a hierarchy of the same graph with other weights, unless a token stops the work. This one stays as it is.</summary>
    /// <exception cref="NegativeEdgeException">A new weight is negative.</exception>
    /// <exception cref="ArgumentException">A new weight is NaN.</exception>
    public ContractionHierarchyResult<TVertex, TWeight, TDistance> WithWeights(
        Func<Edge<TVertex, TWeight>, TWeight> weightOf, CancellationToken token) => WithWeights(weightOf, progress: null, token);

    /// <summary>
    /// Writes the hierarchy for <c>LoadContractionHierarchy</c>, with any new weights but without the graph. It leaves the stream open.
    /// </summary>
    public void Save(Stream stream)
    {
        if (!(stream ?? throw new ArgumentNullException(nameof(stream))).CanWrite)
        {
            throw new ArgumentException("The stream cannot be written.", nameof(stream));
        }

        HierarchyWriter.Write(stream, hierarchy, edges, graph.IsDirected);
    }

    internal static ContractionHierarchyResult<TVertex, TWeight, TDistance> Prepare(
        FrozenGraph<TVertex, TWeight> graph,
        WeightedRows<TWeight> edges,
        int[]? earlierOrder,
        ProgressMeter meter,
        int mostPairs = ContractionBudget.UsualMostPairs)
    {
        meter.Report(0);
        var outline = Contractor<TDistance>.Run(edges, earlierOrder, mostPairs, meter);
        var hierarchy = HierarchyLayout<TDistance>.Of(outline, edges, meter.Token);
        meter.Finish();
        return new(graph, edges, hierarchy);
    }

    /// <summary>The search that found a path; null if there is none, as to a target off the map.</summary>
    private PairSearch<TDistance>? Search(int source, int target, Workspace workspace)
    {
        if (target < 0)
        {
            return null;
        }

        var search = workspace.Get<PairSearch<TDistance>>();
        if (search.Run(hierarchy, source, target))
        {
            return search;
        }

        var mayOverflow = hierarchy.MayOverflow(search.Forward.Radius(), search.Backward.Radius());
        return mayOverflow && workspace.Get<ReachableVertices>().From(source, edges).Contains(target) ? throw TooLarge(target) : null;
    }

    private void RefuseOverflows(
        DistanceTableResult<TDistance> table, TableSearch<TDistance> search, Workspace workspace, CancellationToken token)
    {
        for (var i = 0; i < search.Sources.Count; i++)
        {
            token.ThrowIfCancellationRequested();
            ReachableVertices? reachable = null;
            for (var j = 0; j < search.Targets.Count; j++)
            {
                if (search.Targets.Items[j] < 0 || Lengths<TDistance>.IsFinite(table.Cell(i, j)))
                {
                    continue;
                }

                reachable ??= workspace.Get<ReachableVertices>().From(search.Sources.Items[i], edges);
                if (reachable.Contains(search.Targets.Items[j]))
                {
                    throw TooLarge(search.Targets.Items[j]);
                }
            }
        }
    }

    private void ListStops(IEnumerable<TVertex> sources, IEnumerable<TVertex> targets, TableSearch<TDistance> search)
    {
        search.Sources.Clear();
        foreach (var source in new ArgumentList<TVertex>(sources, nameof(sources)))
        {
            search.Sources.Add(graph.Vertices.IndexOf(source, nameof(sources)));
        }

        search.Targets.Clear();
        foreach (var target in new ArgumentList<TVertex>(targets, nameof(targets)))
        {
            search.Targets.Add(graph.IndexOfTarget(target, nameof(targets)));
        }
    }

    private Exception TooLarge(int vertex) => Errors.DistanceTooLarge<TVertex, TDistance>(graph.Vertices.VertexAt(vertex));
}
