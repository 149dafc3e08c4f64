using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// The queue of Bellman-Ford, with Tarjan's subtree disassembly. When a vertex gets a shorter distance, those of its
/// descendants are outdated, so they leave the tree and are not scanned until they improve too. Meeting the new parent
/// among them is a negative cycle, found the moment it closes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScanTree
{
    private const int Detached = -1;

    /// <summary>Each tree is a ring in pre-order, so a subtree is the run of deeper nodes after its root.</summary>
    private Node[] nodes = [];
    private int[] queue = new int[1];
    private int head;
    private int count;

    public ScanTree Reset(int vertexCount)
    {
        Arrays.Ensure(ref nodes, vertexCount);
        Arrays.Ensure(ref queue, vertexCount);
        (head, count) = (0, 0);
        return this;
    }

    /// <summary>The vertex that many places down the queue; 0 if it is shorter.</summary>
    [MethodImpl(Jit.Inline)]
    public int Upcoming(int places) => places < count ? queue[Wrap(head + places)] : 0;

    public void AddRoot(int vertex)
    {
        Arrays.Grow(ref nodes, vertex + 1);
        nodes[vertex] = new() { Next = vertex, Previous = vertex };
        Enqueue(vertex);
    }

    /// <summary>Takes in a vertex that has just been seen for the first time.</summary>
    [MethodImpl(Jit.Inline)]
    public void AddLeaf(int vertex, int parent)
    {
        Arrays.Grow(ref nodes, vertex + 1);
        nodes[vertex] = default;
        Attach(vertex, parent);
    }

    public bool IsDetached(int vertex) => nodes[vertex].Depth == Detached;

    /// <summary>Moves a vertex under a new parent, without its descendants. Fails if the parent is one of them.</summary>
    [MethodImpl(Jit.HotLoop)]
    public bool TryMove(int vertex, int parent)
    {
        if (vertex == parent)
        {
            return false;
        }

        var tree = nodes;
        ref var node = ref tree[vertex];
        if (node.Depth != Detached)
        {
            var after = node.Next;
            for (; tree[after].Depth > node.Depth; after = tree[after].Next)
            {
                if (after == parent)
                {
                    return false;
                }

                tree[after].Depth = Detached;
            }

            tree[node.Previous].Next = after;
            tree[after].Previous = node.Previous;
        }

        Attach(vertex, parent);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public bool TryDequeue(out int vertex)
    {
        while (count > 0)
        {
            vertex = queue[head];
            head = Wrap(head + 1);
            count--;
            ref var node = ref nodes[vertex];
            node.IsQueued = false;
            if (node.Depth != Detached)
            {
                return true;
            }
        }

        vertex = -1;
        return false;
    }

    /// <summary>The pass in which a vertex was last scanned, for the order of scans to keep; 0 if it never was.</summary>
    [MethodImpl(Jit.Inline)]
    internal ref byte LastPassOf(int vertex) => ref nodes[vertex].LastPass;

    internal void EnqueueOnce(int vertex)
    {
        if (!nodes[vertex].IsQueued)
        {
            Enqueue(vertex);
        }
    }

    [MethodImpl(Jit.Inline)]
    private int Wrap(int position) => (uint)position < (uint)queue.Length ? position : position - queue.Length;

    [MethodImpl(Jit.Inline)]
    private void Attach(int vertex, int parent)
    {
        ref var node = ref nodes[vertex];
        ref var above = ref nodes[parent];
        (node.Previous, node.Next, node.Depth) = (parent, above.Next, above.Depth + 1);
        nodes[above.Next].Previous = vertex;
        above.Next = vertex;
        if (!node.IsQueued)
        {
            Enqueue(vertex);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Enqueue(int vertex)
    {
        if (count == queue.Length)
        {
            GrowQueue();
        }

        nodes[vertex].IsQueued = true;
        queue[Wrap(head + count++)] = vertex;
    }

    private void GrowQueue()
    {
        var full = queue.Length;
        queue = Arrays.Grown(queue, full + head + 1);
        Array.Copy(queue, 0, queue, full, head);
    }

    private struct Node
    {
        public int Next;
        public int Previous;
        public int Depth;
        public bool IsQueued;
        public byte LastPass;
    }
}
