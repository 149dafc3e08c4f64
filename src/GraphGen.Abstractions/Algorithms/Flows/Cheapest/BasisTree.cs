using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A vertex of a <see cref="BasisTree{T}"/>, with the arc to its parent. A walk round a cycle reads nothing else.</summary>
internal struct BasisNode<T>
{
    public int Parent;

    /// <summary>The number of vertices in the subtree.</summary>
    public int Size;

    /// <summary>The last vertex of the subtree, in preorder.</summary>
    public int Last;
    public int Arc;
    public T RoomUp;
    public T RoomDown;
}

/// <summary>
/// The spanning tree of the network simplex method. Its vertices are also linked in a ring, in preorder, so a subtree is one stretch of
/// the ring: it moves in as many steps as its root is turned, and its potentials change in one plain loop.
/// </summary>
internal sealed class BasisTree<T>
    where T : struct, IWhole<T>
{
    public const int None = -1;

    public BasisNode<T>[] Nodes = [];
    public T[] Potentials = [];

    private int[] next = [];
    private int[] previous = [];

    /// <summary>Hangs every vertex from one more, the root. The rooms and potentials are the caller's to set.</summary>
    public void Reset(int vertexCount)
    {
        var root = vertexCount;
        Arrays.Ensure(ref Nodes, root + 1);
        Arrays.Ensure(ref Potentials, root + 1);
        Arrays.Ensure(ref next, root + 1);
        Arrays.Ensure(ref previous, root + 1);
        for (var vertex = 0; vertex < root; vertex++)
        {
            Nodes[vertex] = new() { Parent = root, Size = 1, Last = vertex, Arc = None };
            Link(vertex, vertex + 1);
        }

        Link(root, 0);
        Nodes[root] = new() { Parent = None, Size = root + 1, Last = previous[root], Arc = None };
        Potentials[root] = default;
    }

    /// <summary>Cuts off a subtree, and hangs it elsewhere by one of its vertices.</summary>
    /// <param name="top">The subtree's old root.</param>
    /// <param name="newTop">Its new root.</param>
    /// <param name="hook">The new root's parent, arc and rooms.</param>
    /// <param name="apex">The lowest common ancestor of the old and the new parent.</param>
    [MethodImpl(Jit.HotLoop)]
    public void Move(int top, int newTop, BasisNode<T> hook, int apex)
    {
        var nodes = FastArray.Of(Nodes);
        var size = nodes[top].Size;
        var (before, oldLast) = (FastArray.Of(previous)[top], nodes[top].Last);
        Link(before, FastArray.Of(next)[oldLast]);
        ReplaceLast(nodes[top].Parent, oldLast, before);
        Resize(nodes[top].Parent, apex, -size);
        Resize(hook.Parent, apex, size);

        (hook.Size, hook.Last) = (size, Relink(top, newTop));
        Link(hook.Last, FastArray.Of(next)[hook.Parent]);
        Link(hook.Parent, newTop);
        ReplaceLast(hook.Parent, hook.Parent, hook.Last);

        // On the way up to the old root, each parent becomes the child of its child.
        for (var vertex = newTop; ;)
        {
            var old = nodes[vertex];
            nodes[vertex] = hook;
            if (vertex == top)
            {
                return;
            }

            (hook.Parent, hook.Size, hook.Arc, hook.RoomUp, hook.RoomDown) = (vertex, size - old.Size, old.Arc, old.RoomDown, old.RoomUp);
            vertex = old.Parent;
        }
    }

    /// <summary>Adds to the potentials of a subtree, and returns how many they are.</summary>
    [MethodImpl(Jit.HotLoop)]
    public int Shift(int top, T amount)
    {
        var potentials = FastArray.Of(Potentials);
        var (after, before) = (FastArray.Of(next), FastArray.Of(previous));
        var (front, back, size) = (top, Nodes[top].Last, Nodes[top].Size);

        // From both ends at once: each step waits for a load, and two chains of them overlap.
        for (var pairs = size >> 1; pairs > 0; pairs--)
        {
            potentials[front] = potentials[front].Plus(amount);
            potentials[back] = potentials[back].Plus(amount);
            front = after[front];
            back = before[back];
        }

        if ((size & 1) != 0)
        {
            potentials[front] = potentials[front].Plus(amount);
        }

        return size;
    }

    /// <summary>
    /// Links a subtree in the preorder that it has from its new root: after each vertex of the path to the old root come what is left of
    /// its parent's stretch before it, and what is left after it. Returns the last vertex.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private int Relink(int top, int newTop)
    {
        var nodes = FastArray.Of(Nodes);
        var tail = nodes[newTop].Last;
        var (beforeChild, afterChild) = (FastArray.Of(previous)[newTop], FastArray.Of(next)[tail]);
        for (var child = newTop; child != top; child = nodes[child].Parent)
        {
            var parent = nodes[child].Parent;
            var beforeParent = FastArray.Of(previous)[parent];
            Link(tail, parent);
            (tail, beforeChild) = (beforeChild, beforeParent);
            if (nodes[parent].Last != nodes[child].Last)
            {
                Link(tail, afterChild);
                tail = nodes[parent].Last;
                afterChild = FastArray.Of(next)[tail];
            }
        }

        return tail;
    }

    [MethodImpl(Jit.Inline)]
    private void Link(int first, int second)
    {
        FastArray.Of(next)[first] = second;
        FastArray.Of(previous)[second] = first;
    }

    [MethodImpl(Jit.Inline)]
    private void ReplaceLast(int vertex, int oldLast, int newLast)
    {
        for (var nodes = FastArray.Of(Nodes); vertex != None && nodes[vertex].Last == oldLast; vertex = nodes[vertex].Parent)
        {
            nodes[vertex].Last = newLast;
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Resize(int vertex, int apex, int change)
    {
        for (var nodes = FastArray.Of(Nodes); vertex != apex; vertex = nodes[vertex].Parent)
        {
            nodes[vertex].Size += change;
        }
    }
}
