using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Dijkstra's search up a hierarchy, from a source along the links or from a target against them. It has two stages:
/// up to the rim of the core, and then within the core. Vertices are ranks here.
/// </summary>
internal sealed class Climb<TDistance>
{
    /// <summary>Room for this many waiting vertices is made at once, so that a warm search seldom has to grow its heap.</summary>
    private const int UsualWidth = 4096;

    private readonly ComparisonHeap<TDistance, Arithmetic<TDistance>, QuaternaryArity> heap = new();

    /// <summary>Infinite but for the vertices in <see cref="seen"/>, so that a new search has only those to clear.</summary>
    private TDistance[] distances = [];
    private int[] parents = [];
    private int[] seen = [];
    private bool isForward;

    public int SeenCount { get; private set; }

    [MethodImpl(Jit.Inline)]
    public TDistance DistanceOf(int rank) => FastArray.Of(distances)[rank];

    /// <summary>The vertex from which one was reached; the start's is itself.</summary>
    public int ParentOf(int rank) => parents[rank];

    [MethodImpl(Jit.HotLoop)]
    public void Start(Hierarchy<TDistance> hierarchy, int rank, bool forward)
    {
        var infinity = Lengths<TDistance>.Infinity;
        foreach (var old in seen.AsSpan(0, SeenCount))
        {
            distances[old] = infinity;
        }

        SeenCount = 0;
        if (distances.Length < hierarchy.VertexCount)
        {
            Arrays.Ensure(ref parents, hierarchy.VertexCount);
            Arrays.Ensure(ref seen, hierarchy.VertexCount + 1);
            Arrays.Ensure(ref distances, hierarchy.VertexCount);
            distances.AsSpan().Fill(infinity);
        }

        (distances[rank], parents[rank], seen[0], SeenCount, isForward) = (default!, rank, rank, 1, forward);
        heap.Reset(Math.Min(hierarchy.VertexCount, UsualWidth)).Push(default!, rank);
    }

    /// <summary>
    /// Takes the nearest waiting vertex of the first stage, if that is below a limit, and follows its links unless it is in the core.
    /// It passes over a vertex to which a higher one offers a shorter way down, since no shortest path climbs through that.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    public bool TryAdvance(Hierarchy<TDistance> hierarchy, TDistance limit, out int rank)
    {
        while (heap.TryPop(out var distance, out var top) && Lengths<TDistance>.Less(distance, limit))
        {
            if (Lengths<TDistance>.Less(DistanceOf(top), distance))
            {
                continue;
            }

            rank = top;
            if (top >= hierarchy.CoreStart)
            {
                return true;
            }

            if (!IsStalled(hierarchy, top, distance))
            {
                Scan(hierarchy, top, distance);
                return true;
            }
        }

        rank = -1;
        return false;
    }

    /// <summary>Begins the second stage, from every vertex of the core that the first has seen.</summary>
    public void EnterCore(Hierarchy<TDistance> hierarchy)
    {
        heap.Reset(hierarchy.VertexCount - hierarchy.CoreStart);
        foreach (var rank in seen.AsSpan(0, SeenCount))
        {
            if (rank >= hierarchy.CoreStart)
            {
                heap.Push(distances[rank], rank);
            }
        }
    }

    /// <summary>Takes the nearest waiting vertex of the second stage, and follows its links.</summary>
    [MethodImpl(Jit.HotLoop)]
    public bool TryAdvanceInCore(Hierarchy<TDistance> hierarchy, out int rank)
    {
        while (heap.TryPop(out var distance, out rank))
        {
            if (!Lengths<TDistance>.Less(DistanceOf(rank), distance))
            {
                Scan(hierarchy, rank, distance);
                return true;
            }
        }

        return false;
    }

    /// <summary>The largest distance so far.</summary>
    public TDistance Radius()
    {
        var radius = default(TDistance)!;
        foreach (var rank in seen.AsSpan(0, SeenCount))
        {
            radius = Lengths<TDistance>.Max(radius, distances[rank]);
        }

        return radius;
    }

    [MethodImpl(Jit.Inline)]
    private bool IsStalled(Hierarchy<TDistance> hierarchy, int rank, TDistance distance)
    {
        var known = FastArray.Of(distances);
        var steps = FastArray.Of(hierarchy.Steps);
        var (first, limit) = hierarchy.StepsOf(rank, leaving: !isForward);
        for (var i = first; i < limit; i++)
        {
            if (Lengths<TDistance>.IsSumBelow(known[steps[i].Other], steps[i].Length, distance, out _))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Inline)]
    private void Scan(Hierarchy<TDistance> hierarchy, int rank, TDistance distance)
    {
        var known = FastArray.Of(distances);
        var steps = FastArray.Of(hierarchy.Steps);
        var (first, limit) = hierarchy.StepsOf(rank, leaving: isForward);
        for (var i = first; i < limit; i++)
        {
            var other = steps[i].Other;
            if (Lengths<TDistance>.IsSumBelow(distance, steps[i].Length, known[other], out var sum))
            {
                // Written always and kept only if new, which takes no branch. The list has one spare place for that.
                FastArray.Of(seen)[SeenCount] = other;
                SeenCount += 1 - Lengths<TDistance>.CountIfLess(known[other], Lengths<TDistance>.Infinity);
                known[other] = sum;
                FastArray.Of(parents)[other] = rank;
                FastArray.Of(hierarchy.Rows).Prefetch(other);
                heap.Push(sum, other);
            }
        }
    }
}
