using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Compressed rows with their weights. An unweighted graph keeps none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Rows<TWeight> : Rows
{
    public TWeight[] Weights = [];

#if NET
    /// <summary>At two cache lines each, this many rows fill half a megabyte.</summary>
    private const int CachedRowCount = 4096;
#endif

    private static readonly TWeight UnitWeight = 1 is TWeight one ? one : default!;

    private bool isWeighted;

    /// <summary>Starts loading a row's arcs. Call it some time after prefetching the row's offset.</summary>
    [MethodImpl(Jit.Inline)]
    public void PrefetchArcs(int vertex)
    {
#if NET
        var arc = FastArray.Of(Offsets)[vertex];
        FastArray.Of(Targets).Prefetch(arc);
        FastArray.Of(Weights).Prefetch(arc);
#endif
    }

    /// <summary>The same for both ends of the row, which pays where a loop looks many rows ahead.</summary>
    [MethodImpl(Jit.Inline)]
    public void PrefetchBothEnds(int vertex)
    {
#if NET
        PrefetchRow(FastArray.Of(Offsets), FastArray.Of(Targets), vertex);
        PrefetchRow(FastArray.Of(Offsets), FastArray.Of(Weights), vertex);
#endif
    }

    /// <summary>
    /// For a vertex that joins a priority queue. Its arcs are loaded only if few vertices wait: few enough to stay in the cache,
    /// and fewer than are settled, since a search that fans out faster may end before most get their turn.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public void PrefetchQueued(int vertex, int seenCount, int settledCount)
    {
#if NET
        if (seenCount - settledCount < Math.Min(settledCount, CachedRowCount))
        {
            PrefetchArcs(vertex);
        }
        else
        {
            FastArray.Of(Offsets).Prefetch(vertex);
        }
#endif
    }

    /// <summary>Gets the workspace's copy of a graph of the user's own, which the caller has read into a list of arcs.</summary>
    public static Rows<TWeight> Copy(Workspace workspace, int vertexCount, GrowingList<IndexedEdge<TWeight>> arcs) =>
        workspace.Get<RowCopy<TWeight>>().Rows.Fill(vertexCount, arcs.AsSpan(), weighted: true, mirrored: false);

    /// <summary>Gets the workspace's transpose of these rows.</summary>
    public Rows<TWeight> Transposed(Workspace workspace) => TransposeInto(workspace.Get<RowCopy<TWeight>>().Transpose);

    internal TWeight WeightOf(int arc) => isWeighted ? Weights[arc] : UnitWeight;

    internal IndexedEdge<TWeight> EdgeAt(int source, int arc) => new(source, Targets[arc], WeightOf(arc), EdgeId(Ids[arc]));

    /// <summary>Sorts edges into rows by counting, which keeps their order. A mirrored edge is listed from both its ends.</summary>
    [MethodImpl(Jit.HotLoop)]
    internal Rows<TWeight> Fill(int vertexCount, ReadOnlySpan<IndexedEdge<TWeight>> edges, bool weighted, bool mirrored)
    {
        var ends = BeginCounting(vertexCount, weighted);
        foreach (ref readonly var edge in edges)
        {
            ends[edge.Source]++;
            if (mirrored && edge.Source != edge.Target)
            {
                ends[edge.Target]++;
            }
        }

        EndCounting();
        for (var i = edges.Length - 1; i >= 0; i--)
        {
            ref readonly var edge = ref edges[i];
            Place(--ends[edge.Source], edge.Target, edge.Weight, edge.Id);
            if (mirrored && edge.Source != edge.Target)
            {
                Place(--ends[edge.Target], edge.Source, edge.Weight, ~edge.Id);
            }
        }

        return this;
    }

    [MethodImpl(Jit.HotLoop)]
    internal Rows<TWeight> TransposeInto(Rows<TWeight> transpose)
    {
        var ends = transpose.BeginCounting(VertexCount, isWeighted);
        foreach (var target in Targets.AsSpan(0, ArcCount))
        {
            ends[target]++;
        }

        transpose.EndCounting();
        for (var source = VertexCount - 1; source >= 0; source--)
        {
            for (var arc = Offsets[source + 1] - 1; arc >= Offsets[source]; arc--)
            {
                transpose.Place(--ends[Targets[arc]], source, isWeighted ? Weights[arc] : default!, ~Ids[arc]);
            }
        }

        return transpose;
    }

    private int[] BeginCounting(int vertexCount, bool weighted)
    {
        if (Offsets.Length <= vertexCount)
        {
            Offsets = new int[vertexCount + 1];
        }
        else
        {
            Array.Clear(Offsets, 0, vertexCount + 1);
        }

        VertexCount = vertexCount;
        isWeighted = weighted;
        return Offsets;
    }

    /// <summary>Turns each row's count into its end. Placing arcs from the last to the first then leaves its start.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void EndCounting()
    {
        var (offsets, total, maxDegree) = (Offsets, 0, 0);
        for (int row = 0, last = VertexCount; row <= last; row++)
        {
            maxDegree = offsets[row] > maxDegree ? offsets[row] : maxDegree;
            offsets[row] = total += offsets[row];
        }

        (MaxDegree, ArcCount) = (maxDegree, total);
        ForgetHints();
        Arrays.Ensure(ref Targets, total + TargetPadding);
        Arrays.Ensure(ref Ids, total);
        Arrays.Ensure(ref Weights, isWeighted ? total : 0);
    }

    [MethodImpl(Jit.Inline)]
    private void Place(int arc, int target, TWeight weight, int id)
    {
        Targets[arc] = target;
        Ids[arc] = id;
        if (isWeighted)
        {
            Weights[arc] = weight;
        }
    }
}
