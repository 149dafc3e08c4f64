using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The key of a search that is ordered by something other than distance.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Priority<TDistance>(TDistance rank, TDistance distance)
{
    public readonly TDistance Distance = distance;

    internal readonly TDistance Rank = rank;
}

/// <summary>
/// By rank, then the longer distance first: of two equally promising vertices, A* takes the one nearer the target.
/// Infinite ranks say nothing, and there only the shorter distance first keeps rescans from multiplying.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FarthestOnTies<TDistance, TOrder> : IOrder<Priority<TDistance>>
    where TOrder : struct, IScale<TDistance>
{
    [MethodImpl(Jit.Inline)]
    public bool Less(Priority<TDistance> left, Priority<TDistance> right) => default(TOrder).Less(left.Rank, default(TOrder).Infinity)
        ? Less(left.Rank, right.Rank) | (!Less(right.Rank, left.Rank) & Less(right.Distance, left.Distance))
        : default(NearestOnTies<TDistance, TOrder>).Less(left, right);

    [MethodImpl(Jit.Inline)]
    private static bool Less(TDistance left, TDistance right) => default(TOrder).Less(left, right);
}

/// <summary>
/// By rank, then the shorter distance first: where rounding makes ranks equal, Johnson's searches still go in Dijkstra's order.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NearestOnTies<TDistance, TOrder> : IOrder<Priority<TDistance>>
    where TOrder : struct, IOrder<TDistance>
{
    [MethodImpl(Jit.Inline)]
    public bool Less(Priority<TDistance> left, Priority<TDistance> right) =>
        Less(left.Rank, right.Rank) | (!Less(right.Rank, left.Rank) & Less(left.Distance, right.Distance));

    [MethodImpl(Jit.Inline)]
    private static bool Less(TDistance left, TDistance right) => default(TOrder).Less(left, right);
}
