using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The search between two vertices: both climb, and the best place where they meet is the summit of a shortest path.</summary>
internal sealed class PairSearch<TDistance>
{
    private int summit;

    public Climb<TDistance> Forward { get; } = new();

    public Climb<TDistance> Backward { get; } = new();

    /// <summary>Infinite if no path was found.</summary>
    public TDistance Distance { get; private set; } = default!;

    [MethodImpl(Jit.HotLoop)]
    public bool Run(Hierarchy<TDistance> hierarchy, int source, int target)
    {
        Forward.Start(hierarchy, hierarchy.Ranks[source], forward: true);
        Backward.Start(hierarchy, hierarchy.Ranks[target], forward: false);
        (Distance, summit) = (Lengths<TDistance>.Infinity, -1);

        // A climb finds no true distances, so neither may stop before it is as far out as the whole best path.
        var (forwardGoesOn, backwardGoesOn) = (true, true);
        while (forwardGoesOn || backwardGoesOn)
        {
            forwardGoesOn = forwardGoesOn && TryAdvance(Forward, hierarchy);
            backwardGoesOn = backwardGoesOn && TryAdvance(Backward, hierarchy);
        }

        if (hierarchy.HasCore)
        {
            CrossCore(hierarchy);
        }

        return summit >= 0;
    }

    /// <summary>Lists the links of the path that was found, from the last to the first.</summary>
    public void ListLinksBackward(Hierarchy<TDistance> hierarchy, GrowingList<int> links)
    {
        links.Clear();
        for (var rank = summit; Backward.ParentOf(rank) != rank; rank = Backward.ParentOf(rank))
        {
            links.Add(hierarchy.LinkOf(Backward.ParentOf(rank), leaving: false, rank));
        }

        links.AsSpan().Reverse();
        for (var rank = summit; Forward.ParentOf(rank) != rank; rank = Forward.ParentOf(rank))
        {
            links.Add(hierarchy.LinkOf(Forward.ParentOf(rank), leaving: true, rank));
        }
    }

    [MethodImpl(Jit.Inline)]
    private bool TryAdvance(Climb<TDistance> climb, Hierarchy<TDistance> hierarchy)
    {
        if (!climb.TryAdvance(hierarchy, Distance, out var rank))
        {
            return false;
        }

        Meet(rank);
        return true;
    }

    /// <summary>Within the core this is a plain search from both ends, which may stop once its two radii add up to the best path.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void CrossCore(Hierarchy<TDistance> hierarchy)
    {
        Forward.EnterCore(hierarchy);
        Backward.EnterCore(hierarchy);
        var (forwardRadius, backwardRadius) = (default(TDistance)!, default(TDistance)!);
        while (Lengths<TDistance>.IsSumBelow(forwardRadius, backwardRadius, Distance, out _))
        {
            var smaller = Forward.SeenCount <= Backward.SeenCount ? Forward : Backward;
            if (!smaller.TryAdvanceInCore(hierarchy, out var rank))
            {
                return;
            }

            (smaller == Forward ? ref forwardRadius : ref backwardRadius) = smaller.DistanceOf(rank);
            Meet(rank);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Meet(int rank)
    {
        if (Lengths<TDistance>.IsSumBelow(Forward.DistanceOf(rank), Backward.DistanceOf(rank), Distance, out var sum))
        {
            (Distance, summit) = (sum, rank);
        }
    }
}
