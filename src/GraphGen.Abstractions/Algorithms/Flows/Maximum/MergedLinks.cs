using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Builds the residual network of the inner edges, with one link for all that join the same two vertices, in either direction.
/// That halves the arcs of a lattice or a road map, and no flow can go out by one edge and come back by its opposite.
/// </summary>
internal sealed class MergedLinks<T>
    where T : struct, IWhole<T>
{
    private const int None = -1;

    private readonly GrowingList<Link> links = new();
    private int[] ends = [];
    private int[] order = [];
    private int[] lastLinkTo = [];
    private int[] linkOfEdge = [];

    /// <summary>The arc of an inner edge's link that leaves its lower end.</summary>
    [MethodImpl(Jit.Inline)]
    public int UpwardArcOf(int edge) => links.Items[linkOfEdge[edge]].Arc;

    [MethodImpl(Jit.HotLoop)]
    public void Build<TVertex, TWeight>(FlowProblem<TVertex, TWeight> problem, ResidualNetwork<T> network, CancellationToken token)
    {
        var innerCount = SortByLowerEnd(problem);
        token.ThrowIfCancellationRequested();
        Merge(problem, innerCount);
        token.ThrowIfCancellationRequested();
        network.Begin(problem.Table.VertexCount);
        foreach (ref var link in links.AsSpan())
        {
            network.Count(link.Lower, link.Upper);
        }

        network.Allocate();
        foreach (ref var link in links.AsSpan())
        {
            link.Arc = network.Add(link.Lower, link.Upper, link.Upward, link.Downward);
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private int SortByLowerEnd<TVertex, TWeight>(FlowProblem<TVertex, TWeight> problem)
    {
        var edges = problem.Table.Edges;
        var vertexCount = problem.Table.VertexCount;
        Arrays.Ensure(ref ends, vertexCount + 1);
        Array.Clear(ends, 0, vertexCount + 1);
        foreach (ref readonly var edge in edges)
        {
            ends[Math.Min(edge.Source, edge.Target) + 1] += problem.IsInner(edge) ? 1 : 0;
        }

        var innerCount = CountingSort.Accumulate(ends, vertexCount);
        Arrays.Ensure(ref order, innerCount);
        for (var number = 0; number < edges.Length; number++)
        {
            if (problem.IsInner(edges[number]))
            {
                order[ends[Math.Min(edges[number].Source, edges[number].Target)]++] = number;
            }
        }

        return innerCount;
    }

    [MethodImpl(Jit.HotLoop)]
    private void Merge<TVertex, TWeight>(FlowProblem<TVertex, TWeight> problem, int innerCount)
    {
        var edges = problem.Table.Edges;
        var isDirected = problem.Table.IsDirected;
        links.Clear().Reserve(innerCount);
        Arrays.Ensure(ref linkOfEdge, edges.Length);
        Arrays.Ensure(ref lastLinkTo, problem.Table.VertexCount);
        lastLinkTo.AsSpan(0, problem.Table.VertexCount).Fill(None);
        var (lower, firstOfLower) = (None, 0);
        foreach (var number in order.AsSpan(0, innerCount))
        {
            ref readonly var edge = ref edges[number];
            var upper = Math.Max(edge.Source, edge.Target);
            if (Math.Min(edge.Source, edge.Target) != lower)
            {
                (lower, firstOfLower) = (Math.Min(edge.Source, edge.Target), links.Count);
            }

            if (lastLinkTo[upper] < firstOfLower)
            {
                lastLinkTo[upper] = links.Count;
                links.Add(new() { Lower = lower, Upper = upper });
            }

            ref var link = ref links.Items[linkOfEdge[number] = lastLinkTo[upper]];
            var capacity = problem.CapacityOf<T>(edge.Weight);
            link.Upward.Add(!isDirected || edge.Source == lower ? capacity : default);
            link.Downward.Add(!isDirected || edge.Source == upper ? capacity : default);
        }
    }

    private struct Link
    {
        public int Lower;
        public int Upper;
        public int Arc;
        public T Upward;
        public T Downward;
    }
}
