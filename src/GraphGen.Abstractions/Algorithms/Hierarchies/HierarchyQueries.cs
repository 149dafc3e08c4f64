using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Prepares a road map once, so that each route on it takes microseconds.</summary>
public static class HierarchyQueries
{
    private const GraphTraits Needs = GraphTraits.Numbers | GraphTraits.Vertices;

    /// <summary>
    /// Prepares a contraction hierarchy of the graph as it is now. On a graph that is unlike a road map it stops early,
    /// so that time and memory stay linear; its answers are then as exact, but come little faster than Dijkstra's.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="progress">Is told on the calling thread how far the work is, from 0 to 1.</param>
    /// <param name="token">Stops the work.</param>
    /// <exception cref="NegativeEdgeException">An edge is negative.</exception>
    [Query(Needs, ReadsWeights = true, RefusesNegativeEdges = true)]
    public static ContractionHierarchyResult<TVertex, TWeight, TDistance> ContractionHierarchy<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, IProgress<double>? progress = null, CancellationToken token = default)
    {
        var view = Query.Of(graph, Needs);
        token.ThrowIfCancellationRequested();
        var frozen = FrozenGraph<TVertex, TWeight>.Of(view);
        return ContractionHierarchyResult<TVertex, TWeight, TDistance>.Prepare(frozen, new(frozen.Rows), null, new(progress, token));
    }

    /// <summary>Prepares a contraction hierarchy of the graph as it is now, unless a token stops the work.</summary>
    /// <exception cref="NegativeEdgeException">An edge is negative.</exception>
    [Query(Needs, ReadsWeights = true, RefusesNegativeEdges = true)]
    public static ContractionHierarchyResult<TVertex, TWeight, TDistance> ContractionHierarchy<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, CancellationToken token) => graph.ContractionHierarchy(progress: null, token);

    /// <summary>Reads a hierarchy that was saved for this graph. It reads no byte beyond that, and leaves the stream open.</summary>
    /// <exception cref="InvalidDataException">
    /// The stream holds no hierarchy, or one that is cut short, damaged, in a later format or made for another graph.
    /// </exception>
    [Query(Needs, ReadsWeights = true, RefusesNegativeEdges = true)]
    public static ContractionHierarchyResult<TVertex, TWeight, TDistance> LoadContractionHierarchy<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, Stream stream)
    {
        var view = Query.Of(graph, Needs);
        if (!(stream ?? throw new ArgumentNullException(nameof(stream))).CanRead)
        {
            throw new ArgumentException("The stream cannot be read.", nameof(stream));
        }

        var header = HierarchyHeader.Read(stream);
        var frozen = FrozenGraph<TVertex, TWeight>.Of(view);
        var (outline, edges) = HierarchyReader.Read<TWeight, TDistance>(stream, header, frozen.Rows, frozen.IsDirected);
        return new(frozen, edges, HierarchyLayout<TDistance>.Of(outline, edges, CancellationToken.None));
    }
}
