using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Finds the shortest path of a fork by A*, with the tree's distances as its estimate. That is exact for a vertex whose way along the tree
/// avoids the start of the path, so the search ends at the first such vertex, mostly within a few steps.
/// </summary>
internal sealed class DetourSearch<TWeight, TDistance>(Rows<TWeight> rows, TargetTree<TWeight, TDistance> tree, CancellationToken token)
{
    private readonly ComparisonHeap<TDistance, Arithmetic<TDistance>, QuaternaryArity> heap = new();
    private readonly Label[] labels = new Label[rows.VertexCount];
    private readonly GrowingList<int> touched = new();

    /// <summary>Each vertex's position on the path of the last fork. An entry is valid only if that path has the vertex there.</summary>
    private readonly int[] positions = new int[rows.VertexCount];
    private RankedPath<TWeight, TDistance>? markedPath;

    [Flags]
    private enum Marks : byte
    {
        None = 0,
        Seen = 1,
        Scanned = 2,

        /// <summary>Its way along the tree runs into the start of the path.</summary>
        TurnsBack = 4,
    }

    /// <summary>A length that no path of the fork is below, from its first edges alone. False if it has no path.</summary>
    public bool TryBound(Fork<TWeight, TDistance> fork, out TDistance bound)
    {
        Start(fork);
        return heap.TryPop(out bound, out _);
    }

    /// <summary>
    /// Searches within the fork's allowance. That gives either its detour and exact length, or a better bound. False if it has no path.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    public bool TryTighten(Fork<TWeight, TDistance> fork, out TDistance bound)
    {
        Start(fork);
        var scansLeft = fork.Allowance;
        while (heap.TryPop(out bound, out var vertex))
        {
            if ((labels[vertex].Marks & Marks.Scanned) != 0)
            {
                continue;
            }

            if (!TurnsBack(vertex, fork))
            {
                fork.Detour = DetourTo(vertex, fork);
                return true;
            }

            if (scansLeft-- == 0)
            {
                return true;
            }

            labels[vertex].Marks |= Marks.Scanned;
            Scan(vertex, labels[vertex].Distance, fork);
        }

        return false;
    }

    private void Start(Fork<TWeight, TDistance> fork)
    {
        foreach (var vertex in touched.AsSpan())
        {
            labels[vertex].Marks = Marks.None;
        }

        if (markedPath != fork.Path)
        {
            markedPath = fork.Path;
            for (var position = 0; position < markedPath.Edges.Length; position++)
            {
                positions[markedPath.Edges[position].Source] = position;
            }
        }

        touched.Clear();
        heap.Reset(0);
        Scan(fork.Vertex, fork.Path.Distances[fork.Position], fork);
    }

    [MethodImpl(Jit.HotLoop)]
    private void Scan(int vertex, TDistance distance, Fork<TWeight, TDistance> fork)
    {
        token.ThrowIfCancellationRequested();
        var isAtFork = vertex == fork.Vertex;
        for (var arc = rows.Offsets[vertex]; arc < rows.Offsets[vertex + 1]; arc++)
        {
            var edge = rows.EdgeAt(vertex, arc);
            var isBarred = PositionOf(edge.Target) <= fork.Position || (isAtFork && fork.IsTaken(edge));
            if (isBarred || Conversions.IsInfinite(edge.Weight) || !tree.Reaches(edge.Target))
            {
                continue;
            }

            var sum = Arithmetic<TDistance>.Add(distance, Arithmetic<TDistance>.From(edge.Weight));
            ref var label = ref labels[edge.Target];
            var isBetter = (label.Marks & Marks.Seen) == 0 || default(Arithmetic<TDistance>).Less(sum, label.Distance);
            if (isBetter && (label.Marks & Marks.Scanned) == 0)
            {
                Mark(edge.Target, Marks.Seen);
                (label.Distance, label.Parent, label.Arc) = (sum, vertex, arc);
                heap.Push(Arithmetic<TDistance>.Add(sum, tree.DistanceFrom(edge.Target)), edge.Target);
            }
        }
    }

    /// <summary>
    /// Follows the tree, and remembers the vertices that fail.
    /// Every scanned vertex has failed, so a way that passes cannot cross the detour.
    /// </summary>
    private bool TurnsBack(int vertex, Fork<TWeight, TDistance> fork)
    {
        var end = vertex;
        for (; PositionOf(end) > fork.Position && (labels[end].Marks & Marks.TurnsBack) == 0; end = tree.NextOf(end))
        {
            // Where the path itself follows the tree, the rest of the way is the rest of the path.
            if (end == tree.Target || (PositionOf(end) is var position and < int.MaxValue && position >= fork.Path.FirstOnTree))
            {
                return false;
            }
        }

        for (; vertex != end; vertex = tree.NextOf(vertex))
        {
            Mark(vertex, Marks.TurnsBack);
        }

        return true;
    }

    /// <summary>The position of a vertex on the marked path; <see cref="int.MaxValue"/> for the target and off the path.</summary>
    [MethodImpl(Jit.Inline)]
    private int PositionOf(int vertex)
    {
        var (position, edges) = (positions[vertex], markedPath!.Edges);
        return position < edges.Length && edges[position].Source == vertex ? position : int.MaxValue;
    }

    private void Mark(int vertex, Marks mark)
    {
        if (labels[vertex].Marks == Marks.None)
        {
            touched.Add(vertex);
        }

        labels[vertex].Marks |= mark;
    }

    private IndexedEdge<TWeight>[] DetourTo(int end, Fork<TWeight, TDistance> fork)
    {
        var edges = new List<IndexedEdge<TWeight>>();
        for (var vertex = end; vertex != fork.Vertex; vertex = labels[vertex].Parent)
        {
            edges.Add(rows.EdgeAt(labels[vertex].Parent, labels[vertex].Arc));
        }

        edges.Reverse();
        return [.. edges];
    }

    private struct Label
    {
        public TDistance Distance;
        public int Parent;
        public int Arc;
        public Marks Marks;
    }
}
