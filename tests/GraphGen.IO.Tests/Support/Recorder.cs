namespace GraphGen.IO.Tests.Support;

/// <summary>A builder for any types, which spares a generated class for each.</summary>
internal sealed class Recorder<TVertex, TWeight>(int capacity = 0) : IGraphBuilder<List<Edge<TVertex, TWeight>>, TVertex, TWeight>
{
    private readonly List<Edge<TVertex, TWeight>> edges = new(capacity);

    public bool IsDirected => true;

    public bool IsWeighted => true;

    public bool IsDense => false;

    public void AddVertex(TVertex vertex)
    {
    }

    public int AddEdge(TVertex source, TVertex target, TWeight weight)
    {
        edges.Add(new(source, target, weight, edges.Count));
        return edges.Count - 1;
    }

    public List<Edge<TVertex, TWeight>> Build() => edges;
}
