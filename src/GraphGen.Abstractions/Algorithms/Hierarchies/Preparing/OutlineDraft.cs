using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Collects each vertex's links as it leaves the graph, and at the end renames the vertices to ranks.</summary>
internal sealed class OutlineDraft
{
    private readonly GrowingList<Outline.Link> links = new();
    private readonly (int First, int FirstEntering, int Limit)[] places;

    public OutlineDraft(int vertexCount, long mostLinks)
    {
        places = new (int, int, int)[vertexCount];
        links.Reserve((int)Math.Min(mostLinks, Arrays.MaxLength));
    }

    public int LinkCount => links.Count;

    public void Add<TDistance>(int vertex, ShrinkingGraph<TDistance> graph) =>
        places[vertex] = (links.Count, Append(vertex, graph.Leaving), Append(vertex, graph.Entering));

    [MethodImpl(Jit.HotLoop)]
    public Outline Finish(int[] order, int coreStart, CancellationToken token)
    {
        var ranks = Outline.RanksIn(order);
        var starts = new int[checked((2 * order.Length) + 1)];
        var sorted = Arrays.Allocate<Outline.Link>(links.Count);
        for (var rank = 0; rank < order.Length; rank++)
        {
            token.ThrowIfCancellationRequested();
            var (first, middle, limit) = places[order[rank]];
            var leaving = Outline.Leaving(rank);
            starts[leaving + 1] = CopySorted(links.Items.AsSpan(first, middle - first), ranks, sorted, starts[leaving]);
            starts[leaving + 2] = CopySorted(links.Items.AsSpan(middle, limit - middle), ranks, sorted, starts[leaving + 1]);
        }

        return new(order, coreStart, starts, sorted);
    }

    /// <summary>Returns where the copy ends.</summary>
    [MethodImpl(Jit.Inline)]
    private static int CopySorted(ReadOnlySpan<Outline.Link> list, int[] ranks, Outline.Link[] sorted, int start)
    {
        const int MostToInsert = 32;
        for (var i = 0; i < list.Length; i++)
        {
            var (other, via, hole) = (ranks[list[i].Other], list[i].Via, start + i);
            for (; hole > start && list.Length <= MostToInsert && sorted[hole - 1].Other > other; hole--)
            {
                sorted[hole] = sorted[hole - 1];
            }

            sorted[hole] = new(other, via < 0 ? via : ranks[via]);
        }

        if (list.Length > MostToInsert)
        {
            Array.Sort(sorted, start, list.Length);
        }

        return start + list.Length;
    }

    /// <summary>Returns where the list ends.</summary>
    [MethodImpl(Jit.HotLoop)]
    private int Append<TDistance>(int vertex, LinkBags<TDistance> bags)
    {
        var steps = bags.StepsOf(vertex);
        var details = bags.DetailsOf(vertex);
        for (var i = 0; i < steps.Length; i++)
        {
            links.Add(new(steps[i].Other, details[i].Via));
        }

        return links.Count;
    }
}
