using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Turns an outline into a hierarchy. The outline may come from a file, so nothing in it is trusted: every link must be an edge of
/// the graph or join two lower links, and its length is worked out here. Whatever passes yields only real paths, at their real lengths.
/// </summary>
internal sealed class HierarchyLayout<TDistance>
{
    private readonly Outline outline;
    private readonly Hierarchy<TDistance> hierarchy;
    private readonly TDistance[] lengths;

    private HierarchyLayout(Outline outline)
    {
        this.outline = outline;
        var halves = Arrays.Allocate<Hierarchy<TDistance>.Halves>(outline.Links.Length);
        hierarchy = new(outline.Order, Outline.RanksIn(outline.Order), outline.CoreStart) { Links = halves };
        lengths = Arrays.Allocate<TDistance>(outline.Links.Length);
    }

    public static Hierarchy<TDistance> Of<TWeight>(Outline outline, WeightedRows<TWeight> edges, CancellationToken token)
    {
        var layout = new HierarchyLayout<TDistance>(outline);
        Require(layout.hierarchy.Ranks.AsSpan().IndexOf(-1) < 0, "its order leaves out a vertex");
        layout.ResolveLinks(edges, token);
        layout.MeasureExtremes(edges);
        layout.LayOutSteps(token);
        return layout.hierarchy;
    }

    [MethodImpl(Jit.Inline)]
    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw HierarchyErrors.Damaged(otherwise);
        }
    }

    /// <summary>Goes up the ranks, so that a shortcut's halves are checked and measured before it is.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void ResolveLinks<TWeight>(WeightedRows<TWeight> edges, CancellationToken token)
    {
        for (var list = 0; list < outline.Starts.Length - 1; list++)
        {
            token.ThrowIfCancellationRequested();
            var rank = list / 2;
            var previous = Math.Min(rank, outline.CoreStart - 1);
            for (var link = outline.Starts[list]; link < outline.Starts[list + 1]; link++)
            {
                PrefetchAheadOf(link);
                var (other, via) = (outline.Links[link].Other, outline.Links[link].Via);
                Require(other > previous && other != rank && other < hierarchy.VertexCount, "a link leads to a wrong rank");
                previous = other;

                var (from, to) = list == Outline.Leaving(rank) ? (rank, other) : (other, rank);
                lengths[link] = via < 0 ? ResolveEdge(link, from, to, ~via, edges) : ResolveShortcut(link, from, to, via);
                Require(Lengths<TDistance>.IsFinite(lengths[link]), "a link is too long for a distance");
            }
        }
    }

    /// <summary>Starts loading what a later shortcut will look up at the rank that it passes.</summary>
    [MethodImpl(Jit.Inline)]
    private void PrefetchAheadOf(int link)
    {
        const int Lead = 8;
        var last = outline.Links.Length - 1;
        FastArray.Of(outline.Starts).Prefetch(Outline.Leaving(Math.Max(outline.Links[Math.Min(link + (2 * Lead), last)].Via, 0)));
        var via = outline.Links[Math.Min(link + Lead, last)].Via;
        if ((uint)via < (uint)outline.CoreStart)
        {
            var middle = outline.Starts[Outline.Entering(via)];
            FastArray.Of(outline.Links).Prefetch(middle);
            FastArray.Of(hierarchy.Links).Prefetch(middle);
            FastArray.Of(lengths).Prefetch(middle);
        }
    }

    [MethodImpl(Jit.Inline)]
    private TDistance ResolveEdge<TWeight>(int link, int from, int to, int arc, WeightedRows<TWeight> edges)
    {
        var (rows, source) = (edges.Rows, outline.Order[from]);
        var isInRow = arc >= rows.Offsets[source] && arc < rows.Offsets[source + 1];
        Require(isInRow && rows.Targets[arc] == outline.Order[to], "a link names an edge that does not join its ends");
        hierarchy.Links[link] = new(~arc, ~arc);
        return edges.LengthOf<TDistance>(arc);
    }

    [MethodImpl(Jit.Inline)]
    private TDistance ResolveShortcut(int link, int from, int to, int via)
    {
        Require(via < from && via < to && via < outline.CoreStart, "a shortcut passes a vertex that is not below it");
        var (first, second) = (outline.Find(Outline.Entering(via), from), outline.Find(Outline.Leaving(via), to));
        Require(first >= 0 && second >= 0, "a shortcut lacks one of its halves");
        hierarchy.Links[link] = new(hierarchy.Links[first].AsPart(first), hierarchy.Links[second].AsPart(second));
        return Arithmetic<TDistance>.Add(lengths[first], lengths[second]);
    }

    [MethodImpl(Jit.HotLoop)]
    private void MeasureExtremes<TWeight>(WeightedRows<TWeight> edges)
    {
        var (longest, hasZero) = (default(TDistance)!, false);
        foreach (var length in lengths)
        {
            longest = Lengths<TDistance>.Max(longest, length);
            hasZero |= !Lengths<TDistance>.Less(default!, length);
        }

        for (var arc = 0; arc < edges.Rows.ArcCount; arc++)
        {
            longest = edges.IsPresent(arc) ? Lengths<TDistance>.Max(longest, edges.LengthOf<TDistance>(arc)) : longest;
        }

        (hierarchy.Longest, hierarchy.MayLoop) = (longest, hasZero || !Arithmetic<TDistance>.IsInteger);
    }

    [MethodImpl(Jit.HotLoop)]
    private void LayOutSteps(CancellationToken token)
    {
        var isShared = new bool[lengths.Length];
        var (rows, starts, stepCount) = (hierarchy.Rows, outline.Starts, 0);
        for (var rank = 0; rank < hierarchy.VertexCount; rank++)
        {
            token.ThrowIfCancellationRequested();
            var (first, middle, limit) = (starts[Outline.Leaving(rank)], starts[Outline.Entering(rank)], starts[Outline.Leaving(rank + 1)]);
            var sharedCount = MarkShared(first, middle, limit, isShared);
            var sharedLimit = stepCount + (middle - first);
            rows[rank] = new() { First = stepCount, FirstShared = sharedLimit - sharedCount, SharedLimit = sharedLimit, FirstLink = first };
            stepCount += limit - first - sharedCount;
        }

        rows[hierarchy.VertexCount] = new() { First = stepCount, FirstLink = lengths.Length };
        var steps = hierarchy.Steps = Arrays.Allocate<LinkStep<TDistance>>(stepCount);
        for (var rank = 0; rank < hierarchy.VertexCount; rank++)
        {
            token.ThrowIfCancellationRequested();
            var (next, middle) = (rows[rank], starts[Outline.Entering(rank)]);
            for (var link = next.FirstLink; link < rows[rank + 1].FirstLink; link++)
            {
                if (link < middle || !isShared[link])
                {
                    var place = link >= middle ? next.SharedLimit++ : isShared[link] ? next.FirstShared++ : next.First++;
                    steps[place] = new(outline.Links[link].Other, lengths[link]);
                }
            }
        }
    }

    /// <summary>Walks a rank's two sorted lists side by side, and marks the pairs that differ only in direction.</summary>
    [MethodImpl(Jit.Inline)]
    private int MarkShared(int first, int middle, int limit, bool[] isShared)
    {
        var count = 0;
        for (int leaving = first, entering = middle; leaving < middle && entering < limit;)
        {
            var (to, from) = (outline.Links[leaving].Other, outline.Links[entering].Other);
            if (to == from && Lengths<TDistance>.AreEqual(lengths[leaving], lengths[entering]))
            {
                isShared[leaving] = isShared[entering] = true;
                count++;
            }

            leaving += to <= from ? 1 : 0;
            entering += from <= to ? 1 : 0;
        }

        return count;
    }
}
