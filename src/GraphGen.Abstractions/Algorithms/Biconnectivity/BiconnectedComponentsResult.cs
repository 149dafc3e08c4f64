using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>
/// The biconnected components of a graph, with direction ignored. Each edge but a self-loop is in exactly one.
/// So an articulation point is in several, and a vertex without neighbours is in none.
/// </summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class BiconnectedComponentsResult<TVertex, TWeight> : GraphResult
{
    private readonly Blocks blocks = new();
    private readonly VertexItems<TVertex> members = new();
    private readonly VertexItems<TVertex> joints = new();
    private VertexMap<TVertex> vertices = null!;

    internal BiconnectedComponentsResult()
    {
    }

    /// <summary>The number of components.</summary>
    public int Count => Ready(blocks).Count;

    /// <summary>The edges whose loss would part their ends. One of two parallel or opposite edges is no bridge.</summary>
    public Sequence<Edge<TVertex, TWeight>> Bridges => Ready(BridgeItems).AsSequence(this);

    /// <summary>The vertices whose loss would part two others, in index order.</summary>
    public Sequence<TVertex> ArticulationPoints => joints.Over(this, Ready(vertices), blocks.Joints.Items, 0, blocks.Joints.Count);

    internal EdgeItems<TVertex, TWeight> BridgeItems { get; } = new();

    private protected override string Summary =>
        $"{Describe.Count(Count, "component")}, {Describe.Count(Bridges.Count, "bridge")}, "
        + Describe.Count(ArticulationPoints.Count, "articulation point");

    private protected override Part Parts => new NamedParts
    {
        { nameof(Count), Count },
        { nameof(Members), Part.List(Count, Members) },
        { nameof(Bridges), Bridges },
        { nameof(ArticulationPoints), ArticulationPoints },
    };

    /// <summary>The vertices of a component, in index order. There are at least two.</summary>
    public Sequence<TVertex> Members(int component)
    {
        if ((uint)component >= (uint)Count)
        {
            throw Errors.OutOfRange(nameof(component), component, Count);
        }

        var (start, end) = (blocks.Starts.Items[component], blocks.Starts.Items[component + 1]);
        return members.Over(this, vertices, blocks.Members, start, end - start);
    }

    internal Blocks Start(VertexMap<TVertex> map)
    {
        vertices = map;
        BridgeItems.Reset(map);
        return blocks;
    }
}
