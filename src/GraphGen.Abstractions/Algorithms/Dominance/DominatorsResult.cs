using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>The dominator tree from a root. One vertex dominates another if every path from the root to the other passes it.</summary>
/// <remarks>A vertex that is not in the graph is treated as in a <see cref="PathTree{TVertex, TWeight, TDistance}"/>.</remarks>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class DominatorsResult<TVertex> : GraphResult
{
    private VertexMap<TVertex> vertices = null!;
    private DominatorPlace[] places = [];
    private int root;

    internal DominatorsResult()
    {
    }

    private protected override string Summary =>
        $"{Describe.Vertices(places[root].Count)} reached from {Describe.Brief(vertices.VertexAt(root))}";

    private protected override Part Parts
    {
        get
        {
            var reached = Enumerable.Range(0, vertices.Count).Where(index => places[index].Count > 0).ToList();
            return new NamedParts
            {
                { "Root", vertices.VertexAt(root) },
                { "Dominators", Part.List(reached.Count, position => LinkAt(reached[position])) },
            };
        }
    }

    /// <summary>Whether a path leads from the root to a vertex.</summary>
    public bool IsReached(TVertex vertex) => PlaceOf(vertex, nameof(vertex)).Count > 0;

    /// <summary>The last vertex before this one that every path from the root passes. For the root, the root.</summary>
    /// <exception cref="InvalidOperationException">The vertex was not reached.</exception>
    public TVertex ImmediateDominatorOf(TVertex vertex) =>
        PlaceOf(vertex, nameof(vertex)) is { Count: > 0 } place ? vertices.VertexAt(place.Dominator) : throw Errors.Unreached(vertex);

    /// <summary>
    /// Whether a vertex is reached, and every path to it passes the dominator. A reached vertex dominates itself. It takes constant time.
    /// </summary>
    public bool Dominates(TVertex dominator, TVertex vertex)
    {
        var (above, below) = (PlaceOf(dominator, nameof(dominator)), PlaceOf(vertex, nameof(vertex)));
        return below.Count > 0 && (uint)(below.First - above.First) < (uint)above.Count;
    }

    internal DominatorPlace[] Start(VertexMap<TVertex> map, int rootIndex)
    {
        (vertices, root) = (map, rootIndex);
        Arrays.Ensure(ref places, map.Count);
        Array.Clear(places, 0, map.Count);
        return places;
    }

    private DominatorPlace PlaceOf(TVertex vertex, string parameter)
    {
        var mayBeUnknown = Ready(vertices).ForgivesUnknown && vertex is not null;
        var index = mayBeUnknown ? vertices.Find(vertex) : vertices.IndexOf(vertex, parameter);
        return index >= 0 ? places[index] : default;
    }

    private NamedParts LinkAt(int index) => new()
    {
        { "Vertex", Ready(vertices).VertexAt(index) },
        { "ImmediateDominator", vertices.VertexAt(places[index].Dominator) },
    };
}
