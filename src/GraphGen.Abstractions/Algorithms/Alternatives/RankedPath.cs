namespace GraphGen.Runtime;

/// <summary>A path that has been listed. Position i is the vertex that its edge number i leaves.</summary>
internal sealed class RankedPath<TWeight, TDistance>
{
    public RankedPath(IndexedEdge<TWeight>[] edges, int firstOnTree)
    {
        (Edges, FirstOnTree, Distances) = (edges, firstOnTree, new TDistance[edges.Length + 1]);
        for (var i = 0; i < edges.Length; i++)
        {
            Distances[i + 1] = Arithmetic<TDistance>.Add(Distances[i], Arithmetic<TDistance>.From(edges[i].Weight));
        }
    }

    public IndexedEdge<TWeight>[] Edges { get; }

    /// <summary>From the source to each position.</summary>
    public TDistance[] Distances { get; }

    /// <summary>The position from which it follows the <see cref="TargetTree{TWeight, TDistance}"/>.</summary>
    public int FirstOnTree { get; }
}
