namespace GraphGen.Runtime;

// The members that read the graph. Their sequences point into it, and so last only until the next edit.
public sealed partial class MutableGraph<TVertex, TWeight>
{
    /// <summary>A row up to this long is read without asking whether the other end has a shorter one.</summary>
    private const int LongRow = 32;

    private Listings? listings;

    public int VertexCount => Slots.Count;

    public int EdgeCount => edges.Count;

    public Sequence<TVertex> Vertices => new(this, Slots, 0, VertexCount);

    public Sequence<Edge<TVertex, TWeight>> Edges => new(this, Listed.ById, 0, EdgeCount);

    private Listings Listed => listings ??= new(this);

    public bool Contains(TVertex vertex) => Slots.Find(vertex) >= 0;

    public int IndexOf(TVertex vertex) => Slots.Slots[Slots.SlotOf(vertex, nameof(vertex))].Index;

    public TVertex VertexAt(int index) => Vertices[index];

    public Sequence<Edge<TVertex, TWeight>> OutEdges(TVertex vertex)
    {
        var row = Slots.Slots[Slots.SlotOf(vertex, nameof(vertex))].Out;
        return new(this, Listed.Leaving, row.Start, row.Count);
    }

    public Sequence<Edge<TVertex, TWeight>> InEdges(TVertex vertex)
    {
        KeepInRows();
        var row = RowInto(Slots.SlotOf(vertex, nameof(vertex)));
        return new(this, Listed.Entering, row.Start, row.Count);
    }

    public Edge<TVertex, TWeight> EdgeAt(int id) => Between(edges.Slots[Known(id)].Source, edges.Slots[id].Target, ArcAtSource(id));

    /// <summary>Reads the shorter of the two rows. Of parallel edges it takes the lowest id, which neither row's order affects.</summary>
    public bool TryGetEdge(TVertex source, TVertex target, out Edge<TVertex, TWeight> edge)
    {
        edge = default;
        var (from, to) = (Slots.Find(source), Slots.Find(target));
        if (from < 0 || to < 0)
        {
            return false;
        }

        var leaving = Slots.Slots[from].Out;
        var (arcs, row, wanted) = (Arcs, leaving, to);
        if (leaving.Count > LongRow && InArcs is var inArcs && RowInto(to).Count < leaving.Count)
        {
            (arcs, row, wanted) = (inArcs, RowInto(to), from);
        }

        var found = false;
        foreach (var arc in arcs.AsSpan(row.Start, row.Count))
        {
            if (arc.Neighbour == wanted && (!found || Rows.EdgeId(arc.SignedId) < edge.Id))
            {
                (edge, found) = (Between(from, to, arc), true);
            }
        }

        return found;
    }

    internal int SourceSlotOf(int id) => edges.Slots[id].Source;

    private Edge<TVertex, TWeight> Between(int source, int target, MutableArc<TWeight> arc) =>
        new(Slots.Slots[source].Vertex, Slots.Slots[target].Vertex, arc.Weight, Rows.EdgeId(arc.SignedId));

    /// <summary>The slot of the vertex whose row holds an arc.</summary>
    private int OwnerOf(MutableArc<TWeight> arc) =>
        arc.SignedId >= 0 ? edges.Slots[arc.SignedId].Source : edges.Slots[~arc.SignedId].Target;

    private Edge<TVertex, TWeight> Leaving(MutableArc<TWeight> arc) => Between(OwnerOf(arc), arc.Neighbour, arc);

    private Edge<TVertex, TWeight> Entering(MutableArc<TWeight> arc) => Between(arc.Neighbour, OwnerOf(arc), arc);

    private sealed class Listings(MutableGraph<TVertex, TWeight> graph)
    {
        public Listing ById { get; } = new(position => graph.EdgeAt(graph.edges.IdAt(position)));

        public Listing Leaving { get; } = new(position => graph.Leaving(graph.Arcs[position]));

        public Listing Entering { get; } = new(position => graph.Entering(graph.InArcs[position]));
    }

    private sealed class Listing(Func<int, Edge<TVertex, TWeight>> edgeAt) : IItems<Edge<TVertex, TWeight>>
    {
        public Edge<TVertex, TWeight> ItemAt(int position) => edgeAt(position);
    }
}
