using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>An index that tells whether a path leads from one vertex to another. Many threads may ask it at once.</summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class ReachabilityResult<TVertex> : GraphResult
{
    private readonly ReachIndex index = new();
    private VertexMap<TVertex> vertices = null!;
    private bool forgivesUnknown;

    internal ReachabilityResult()
    {
    }

    private protected override string Summary =>
        $"an index of {Describe.Vertices(vertices.Count)} in {Describe.Count(index.PartCount, "strong component")}";

    private protected override Part Parts => new NamedParts
    {
        { "VertexCount", vertices.Count },
        { "StrongComponentCount", index.PartCount },
    };

    /// <summary>Whether a path leads from one vertex to another. Every vertex reaches itself.</summary>
    /// <exception cref="ArgumentException">
    /// A vertex is not in the graph. On a grid or a mutable graph that is no error: no edge leads to it or from it.
    /// </exception>
    public bool CanReach(TVertex source, TVertex target)
    {
        var (from, to) = (IndexOf(source, nameof(source)), IndexOf(target, nameof(target)));
        return (from | to) >= 0 ? index.CanReach(from, to) : EqualityComparer<TVertex>.Default.Equals(source, target);
    }

    internal ReachIndex Start(VertexMap<TVertex> map)
    {
        (vertices, forgivesUnknown) = (map, map.ForgivesUnknown);
        return index;
    }

    private int IndexOf(TVertex vertex, string parameter) =>
        Ready(forgivesUnknown) && vertex is not null ? vertices.Find(vertex) : vertices.IndexOf(vertex, parameter);
}
