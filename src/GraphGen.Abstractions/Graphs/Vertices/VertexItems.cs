namespace GraphGen.Runtime;

/// <summary>Shows an array of indices as vertices.</summary>
internal sealed class VertexItems<TVertex> : IItems<TVertex>
{
    private VertexMap<TVertex> vertices = null!;
    private int[] indices = [];

    public Sequence<TVertex> Over(GraphResult owner, VertexMap<TVertex> map, int[] list, int start, int count)
    {
        vertices = map;
        indices = list;
        return new(owner, this, start, count);
    }

    public TVertex ItemAt(int position) => vertices.VertexAt(indices[position]);
}
