namespace GraphGen.Runtime;

/// <summary>
/// A graph as it was at one call, with no negative or NaN weight, for an answer that goes on searching after that call.
/// A stored graph lends its rows, and any other is copied. It is a result only so that a call lets it keep its vertex map.
/// </summary>
internal sealed class FrozenGraph<TVertex, TWeight> : GraphResult
{
    private FrozenGraph()
    {
    }

    public VertexMap<TVertex> Vertices { get; private set; } = null!;

    public Rows<TWeight> Rows { get; private set; } = null!;

    public StoredGraph<TVertex, TWeight>? Storage { get; private set; }

    public bool IsDirected { get; private set; }

    /// <summary>Whether both arcs of an undirected edge have its id, the second as its complement. In an own graph they do not.</summary>
    public bool PairsArcs => !IsDirected && (Storage is not null || Vertices is MetVertices<TVertex, TWeight>);

    private protected override string Summary => Describe.Vertices(Rows.VertexCount);

    private protected override Part Parts => new NamedParts { { nameof(Rows.VertexCount), Rows.VertexCount } };

    public static FrozenGraph<TVertex, TWeight> Of<TDistance>(GraphView<TVertex, TWeight, TDistance> view)
    {
        var frozen = new FrozenGraph<TVertex, TWeight> { Storage = view.Storage, IsDirected = view.IsDirected };
        using var call = new CallScope(frozen, isReused: false);
        frozen.Vertices = view.AllVertices(call);
        frozen.Storage?.RefuseNegativeWeights();
        frozen.Rows = frozen.Storage?.Outgoing ?? frozen.CopyRows(view, call.Workspace);
        return call.Complete(frozen);
    }

    /// <summary>The index of a target; negative for one off a grid, or one that a mutable graph did not have.</summary>
    public int IndexOfTarget(TVertex vertex, string parameter) =>
        Vertices.ForgivesUnknown && vertex is not null ? Vertices.Find(vertex) : Vertices.IndexOf(vertex, parameter);

    public void RefuseBadWeight(int source, int target, TWeight weight)
    {
        if (default(Arithmetic<TWeight>).Less(weight, default!))
        {
            throw Errors.NegativeEdge(Vertices.VertexAt(source), Vertices.VertexAt(target), weight);
        }

        if (Conversions.IsNaN(weight))
        {
            throw Errors.NaNWeight(Vertices.VertexAt(source), Vertices.VertexAt(target));
        }
    }

    private Rows<TWeight> CopyRows<TDistance>(GraphView<TVertex, TWeight, TDistance> view, Workspace workspace)
    {
        var arcs = workspace.Get<RowCopy<TWeight>>().Arcs.Clear();
        view.Driver.ReadRows(view.Graph, 0, Vertices.Count, arcs, Vertices, workspace);
        foreach (ref var arc in arcs.AsSpan())
        {
            RefuseBadWeight(arc.Source, arc.Target, arc.Weight);
            if (Vertices is MetVertices<TVertex, TWeight> met && !met.IsSourceOf(arc.Source, arc.Id))
            {
                arc = new(arc.Source, arc.Target, arc.Weight, ~arc.Id);
            }
        }

        return new Rows<TWeight>().Fill(Vertices.Count, arcs.AsSpan(), view.Has(GraphTraits.Weights), mirrored: false);
    }
}
