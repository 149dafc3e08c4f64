using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// The shortest paths to the target, from a search against the edges that goes only as far as it is asked.
/// A vertex whose distance is too large is still reached, at infinity, so that an overflow is not taken for the end of the list.
/// </summary>
internal sealed class TargetTree<TWeight, TDistance>
{
    private readonly Rows<TWeight> incoming;
    private readonly CancellationToken token;
    private readonly Label[] labels;
    private readonly ComparisonHeap<TDistance, Arithmetic<TDistance>, QuaternaryArity> heap = new();

    public TargetTree(Rows<TWeight> incoming, int target, CancellationToken token)
    {
        (this.incoming, Target, this.token) = (incoming, target, token);
        labels = new Label[incoming.VertexCount];
        labels[target].Color = VertexColor.Gray;
        heap.Push(default!, target);
    }

    public int Target { get; }

    /// <summary>Whether a vertex leads to the target. Only such a vertex may be asked about further.</summary>
    [MethodImpl(Jit.Inline)]
    public bool Reaches(int vertex) => labels[vertex].Color == VertexColor.Black || GrowTo(vertex);

    public TDistance DistanceFrom(int vertex) => labels[vertex].Distance;

    public int NextOf(int vertex) => labels[vertex].Next;

    public void AppendPathFrom(int vertex, GrowingList<IndexedEdge<TWeight>> path)
    {
        for (; vertex != Target; vertex = labels[vertex].Next)
        {
            path.Add(incoming.EdgeAt(labels[vertex].Next, labels[vertex].Arc).Reversed());
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private bool GrowTo(int wanted)
    {
        while (labels[wanted].Color != VertexColor.Black && heap.TryPop(out var distance, out var vertex))
        {
            if (labels[vertex].Color == VertexColor.Black)
            {
                continue;
            }

            token.ThrowIfCancellationRequested();
            labels[vertex].Color = VertexColor.Black;
            for (var arc = incoming.Offsets[vertex]; arc < incoming.Offsets[vertex + 1]; arc++)
            {
                var (from, weight) = (incoming.Targets[arc], incoming.WeightOf(arc));
                var sum = Arithmetic<TDistance>.Add(distance, Arithmetic<TDistance>.From(weight));
                ref var label = ref labels[from];
                var isBetter = label.Color == VertexColor.White || default(Arithmetic<TDistance>).Less(sum, label.Distance);
                if (isBetter && label.Color != VertexColor.Black && !Conversions.IsInfinite(weight))
                {
                    label = new() { Distance = sum, Next = vertex, Arc = arc, Color = VertexColor.Gray };
                    heap.Push(sum, from);
                }
            }
        }

        return labels[wanted].Color == VertexColor.Black;
    }

    private struct Label
    {
        public TDistance Distance;
        public int Next;

        /// <summary>The edge to <see cref="Next"/>, as an arc in that vertex's incoming row.</summary>
        public int Arc;
        public VertexColor Color;
    }
}
