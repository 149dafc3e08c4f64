namespace GraphGen.Runtime;

/// <summary>The scratch memory of Prim's algorithm.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PrimState<TWeight>
{
    /// <summary>The lightest edge from the tree to each vertex that has been seen.</summary>
    public ParentEdge<TWeight>[] Lightest = [];

    private readonly BitSetStore seen = new();
    private readonly BitSetStore inTree = new();

    public BitSet Seen { get; private set; }

    public BitSet InTree { get; private set; }

    public PrimState<TWeight> Reset(int vertexCount)
    {
        Arrays.Ensure(ref Lightest, vertexCount);
        (Seen, InTree) = (seen.Empty(vertexCount), inTree.Empty(vertexCount));
        return this;
    }
}
