using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Edmonds' algorithm for a maximum matching, with Gabow's labels in place of shrinking. Alternating trees grow from all free vertices at
/// once, and an edge between two of them completes an augmenting path. Only those two trees are then taken apart, and their neighbours
/// take up the pieces. So searches meet halfway, and a tree that leads nowhere is grown only once.
/// </summary>
internal sealed class BlossomSearch
{
    private const int None = GreedyMatching.Free;

    private readonly GreedyMatching greedy = new();

    /// <summary>Even vertices that have yet to be scanned, and unreached ones that may have an even neighbour that has been.</summary>
    private readonly VertexQueue queue = new();
    private readonly GrowingList<(int Vertex, int Mate)> pending = new();
    private Parity[] parities = [];
    private Node[] nodes = [];
    private int[] mates = [];
    private long lastMark;

    [MethodImpl(Jit.Inline)]
    public Parity ParityOf(int vertex) => parities[vertex];

    /// <summary>Returns each vertex's mate or <see cref="GreedyMatching.Free"/>, in an array that the next run overwrites.</summary>
    [MethodImpl(Jit.HotLoop)]
    public int[] Run(Neighbours neighbours, CancellationToken token)
    {
        var count = neighbours.VertexCount;
        Arrays.Ensure(ref mates, count);
        Arrays.Ensure(ref nodes, count);
        Arrays.Ensure(ref parities, count);
        Array.Clear(parities, 0, count);
        greedy.Run(neighbours, mates, token);
        queue.Reset(count);
        for (var vertex = 0; vertex < count; vertex++)
        {
            if (mates[vertex] == None)
            {
                Join(vertex, Parity.Even, root: vertex, parent: None, nextMember: None);
                queue.Add(vertex);
            }
        }

        while (queue.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            var vertex = queue.Take();
            if (parities[vertex] == Parity.Even)
            {
                Scan(vertex, neighbours.Of(vertex));
            }
            else if (parities[vertex] == Parity.Unreached)
            {
                Graft(vertex, neighbours.Of(vertex));
            }
        }

        return mates;
    }

    [MethodImpl(Jit.Inline)]
    private void Scan(int vertex, ReadOnlySpan<int> row)
    {
        foreach (var neighbour in row)
        {
            var parity = FastArray.Of(parities)[neighbour];
            if (parity == Parity.Unreached)
            {
                Grow(vertex, neighbour);
            }
            else if (parity == Parity.Even && nodes[neighbour].Root != nodes[vertex].Root)
            {
                Augment(vertex, neighbour);
                return;
            }
            else if (parity == Parity.Even && BaseOf(vertex) != BaseOf(neighbour))
            {
                var apex = CommonBase(BaseOf(vertex), BaseOf(neighbour));
                Absorb(vertex, neighbour, apex);
                Absorb(neighbour, vertex, apex);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Graft(int vertex, ReadOnlySpan<int> row)
    {
        foreach (var neighbour in row)
        {
            if (FastArray.Of(parities)[neighbour] == Parity.Even)
            {
                Grow(neighbour, vertex);
                return;
            }
        }
    }

    /// <summary>Hangs a matched pair from an even vertex.</summary>
    [MethodImpl(Jit.Inline)]
    private void Grow(int parent, int odd)
    {
        var (root, even) = (nodes[parent].Root, mates[odd]);
        Join(odd, Parity.Odd, root, parent, nextMember: even);
        Join(even, Parity.Even, root, None, nodes[root].NextMember);
        nodes[root].NextMember = odd;
        queue.Add(even);
    }

    [MethodImpl(Jit.Inline)]
    private void Join(int vertex, Parity parity, int root, int parent, int nextMember)
    {
        parities[vertex] = parity;
        nodes[vertex] = new() { Root = root, Parent = parent, NextMember = nextMember, Base = vertex, BridgeStart = None };
    }

    /// <summary>The vertex of an even vertex's blossom that is nearest to the root. Each walk halves its path.</summary>
    [MethodImpl(Jit.Inline)]
    private int BaseOf(int vertex)
    {
        var all = FastArray.Of(nodes);
        while (all[vertex].Base != vertex)
        {
            vertex = all[vertex].Base = all[all[vertex].Base].Base;
        }

        return vertex;
    }

    /// <summary>Climbs from two bases in turn, so that it takes no more than twice as many steps as the new blossom has parts.</summary>
    [MethodImpl(Jit.HotLoop)]
    private int CommonBase(int first, int second)
    {
        for (lastMark++; ; (first, second) = (second, first))
        {
            if (first == None)
            {
                continue;
            }

            if (nodes[first].Mark == lastMark)
            {
                return first;
            }

            nodes[first].Mark = lastMark;
            first = mates[first] == None ? None : BaseOf(nodes[mates[first]].Parent);
        }
    }

    /// <summary>Merges one side of an odd cycle into the apex's blossom. Its odd vertices turn even, by way of the bridge.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void Absorb(int bridgeStart, int bridgeEnd, int apex)
    {
        for (var even = BaseOf(bridgeStart); even != apex;)
        {
            var odd = mates[even];
            (nodes[odd].BridgeStart, nodes[odd].BridgeEnd) = (bridgeStart, bridgeEnd);
            nodes[even].Base = nodes[odd].Base = apex;
            parities[odd] = Parity.Even;
            queue.Add(odd);
            even = BaseOf(nodes[odd].Parent);
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void Augment(int first, int second)
    {
        pending.Clear().Add((second, first));
        pending.Add((first, second));
        while (pending.Count > 0)
        {
            var (vertex, mate) = pending.Items[--pending.Count];
            Rematch(vertex, mate);
        }

        TakeApart(nodes[first].Root);
        TakeApart(nodes[second].Root);
    }

    /// <summary>Gives an even vertex a new mate, and leaves pending what flips the rest of its path to the root.</summary>
    [MethodImpl(Jit.Inline)]
    private void Rematch(int vertex, int mate)
    {
        var former = mates[vertex];
        mates[vertex] = mate;
        if (former == None || mates[former] != vertex)
        {
            // This is the root, or the vertex at which a detour through a blossom began.
            return;
        }

        ref var node = ref nodes[vertex];
        if (node.BridgeStart == None)
        {
            mates[former] = nodes[former].Parent;
            pending.Add((mates[former], former));
        }
        else
        {
            pending.Add((node.BridgeEnd, node.BridgeStart));
            pending.Add((node.BridgeStart, node.BridgeEnd));
        }
    }

    [MethodImpl(Jit.Inline)]
    private void TakeApart(int root)
    {
        for (var member = root; member != None; member = nodes[member].NextMember)
        {
            parities[member] = Parity.Unreached;
            queue.Add(member);
        }
    }

    /// <summary>A vertex's place in its tree. It means nothing while the vertex is unreached.</summary>
    private struct Node
    {
        public int Root;

        /// <summary>For a vertex that joined as odd, the even one that it hangs from.</summary>
        public int Parent;

        /// <summary>Links all vertices of a tree, from its root on.</summary>
        public int NextMember;

        /// <summary>Leads toward the base of its blossom.</summary>
        public int Base;

        /// <summary>For a vertex that a blossom made even, the edge that closed the blossom, from the end on its own side.</summary>
        public int BridgeStart;
        public int BridgeEnd;
        public long Mark;
    }
}
