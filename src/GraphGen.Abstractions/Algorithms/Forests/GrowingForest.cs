using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The edges that Kruskal or Prim has chosen.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GrowingForest<TVertex, TWeight>
{
    internal GrowingForest()
    {
    }

    public VertexMap<TVertex> Vertices { get; private set; } = null!;

    public bool WasStopped { get; set; }

    public ReadOnlySpan<IndexedEdge<TWeight>> Chosen => Edges.List.AsSpan();

    internal EdgeItems<TVertex, TWeight> Edges { get; } = new();

    [MethodImpl(Jit.Inline)]
    public void Add(IndexedEdge<TWeight> edge) => Edges.List.Add(edge.AsAdded());

    /// <summary>For a loop that added each edge with its arc's position in place of its id.</summary>
    [MethodImpl(Jit.HotLoop)]
    public void ReplaceArcsByIds(Rows rows)
    {
        var edges = Edges.List.AsSpan();
        for (var i = 0; i < edges.Length; i++)
        {
            FastArray.Of(rows.Ids).Prefetch(edges[Math.Min(i + 16, edges.Length - 1)].Id);
            ref var edge = ref edges[i];
            edge = new IndexedEdge<TWeight>(edge.Source, edge.Target, edge.Weight, rows.Ids[edge.Id]).AsAdded();
        }
    }

    internal GrowingForest<TVertex, TWeight> Start(VertexMap<TVertex> vertices)
    {
        (Vertices, WasStopped) = (vertices, false);
        Edges.Reset(vertices);
        Edges.List.Reserve(vertices.Count);
        return this;
    }
}
