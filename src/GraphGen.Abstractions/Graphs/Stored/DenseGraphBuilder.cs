namespace GraphGen.Runtime;

/// <summary>Builds a graph whose vertices are their own index.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DenseGraphBuilder<TWeight> : StoredGraphBuilder<int, TWeight>
{
    private const int MostVertices = Arrays.MaxLength - 1;
    private const string UseHashing = "For sparse or negative keys, set Indexing = VertexIndexing.Hashed.";

    private readonly int limit;
    private int count;

    /// <summary>Starts a graph that has a fixed number of vertices or, without one, grows to its largest vertex.</summary>
    public DenseGraphBuilder(bool isDirected, bool isWeighted, int? vertexCount = null)
        : base(isDirected, isWeighted)
    {
        if (vertexCount is < 0 or > MostVertices)
        {
            var message = $"A graph has 0 to {MostVertices} vertices, not {Describe.Value(vertexCount)}.";
            throw new ArgumentOutOfRangeException(nameof(vertexCount), message);
        }

        count = vertexCount ?? 0;
        limit = vertexCount ?? MostVertices;
    }

    private protected override void Check(int vertex, string parameter)
    {
        if ((uint)vertex >= (uint)limit)
        {
            throw OutOfRange(vertex, parameter);
        }
    }

    private protected override void Include(int vertex) => count = Math.Max(count, vertex + 1);

    private protected override void Append(int source, int target, TWeight weight, int id)
    {
        Include(Math.Max(source, target));
        Edges.Add(new(source, target, weight, id));
    }

    private protected override void LoadVertices(VertexMap<int> vertices) => count = vertices.Count;

    private protected override VertexMap<int> CopyVertices() => new DenseVertexMap().Reset(count);

    private ArgumentOutOfRangeException OutOfRange(int vertex, string parameter) => new(parameter, vertex < 0 || limit == MostVertices
        ? $"Vertex {Describe.Value(vertex)} cannot be an index. {UseHashing}"
        : $"Vertex {vertex} is not in the graph: the builder was made for {limit} vertices, numbered from 0.");
}
