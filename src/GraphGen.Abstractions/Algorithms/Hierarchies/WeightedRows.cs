using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A graph's rows, with their own weights or with others laid over them.</summary>
internal readonly struct WeightedRows<TWeight>(Rows<TWeight> rows, TWeight[]? newWeights = null)
{
    public Rows<TWeight> Rows { get; } = rows;

    /// <summary>By arc; null where the graph's own weights hold.</summary>
    public TWeight[]? NewWeights { get; } = newWeights;

    [MethodImpl(Jit.Inline)]
    public TWeight WeightOf(int arc) => NewWeights is null ? Rows.WeightOf(arc) : NewWeights[arc];

    [MethodImpl(Jit.Inline)]
    public TDistance LengthOf<TDistance>(int arc) => Arithmetic<TDistance>.From(WeightOf(arc));

    /// <summary>An edge of infinite weight is absent.</summary>
    public bool IsPresent(int arc) => !Conversions.IsInfinite(WeightOf(arc));

    [MethodImpl(Jit.Inline)]
    public IndexedEdge<TWeight> EdgeAt(int source, int arc) =>
        new(source, Rows.Targets[arc], WeightOf(arc), Runtime.Rows.EdgeId(Rows.Ids[arc]));
}
