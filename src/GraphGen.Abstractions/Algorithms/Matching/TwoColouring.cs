using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The two sides of a graph, or an odd cycle. A breadth-first search puts each level on the other side than the last.</summary>
internal sealed class TwoColouring
{
    private const byte Unseen = 0;
    private const byte Left = 1;
    private const byte Right = 2;

    private byte[] sides = [];

    public int VertexCount { get; private set; }

    /// <summary>Empty if the graph is bipartite.</summary>
    public GrowingList<int> OddCycle { get; } = new();

    [MethodImpl(Jit.Inline)]
    public bool IsOnLeft(int vertex) => sides[vertex] == Left;

    [MethodImpl(Jit.HotLoop)]
    public void Find(Neighbours neighbours, Workspace workspace, CancellationToken token)
    {
        var search = workspace.Get<Search>();
        VertexCount = neighbours.VertexCount;
        Arrays.Ensure(ref search.Queue, VertexCount);
        Arrays.Ensure(ref search.Parents, VertexCount);
        Arrays.Ensure(ref sides, VertexCount);
        Array.Clear(sides, 0, VertexCount);
        OddCycle.Clear();
        var (queue, sideOf) = (search.Queue, FastArray.Of(sides));
        for (int root = 0, head = 0, tail = 0; root < VertexCount; root++)
        {
            if (sideOf[root] == Unseen)
            {
                sideOf[root] = Left;
                queue[tail++] = root;
            }

            for (; head < tail; head++)
            {
                token.ThrowIfCancellationRequested();
                var vertex = queue[head];
                var opposite = sideOf[vertex] == Left ? Right : Left;
                foreach (var neighbour in neighbours.Of(vertex))
                {
                    if (sideOf[neighbour] == Unseen)
                    {
                        (sideOf[neighbour], search.Parents[neighbour]) = (opposite, vertex);
                        queue[tail++] = neighbour;
                    }
                    else if (sideOf[neighbour] != opposite)
                    {
                        TraceCycle(search.Parents, vertex, neighbour);
                        return;
                    }
                }
            }
        }
    }

    /// <summary>Two neighbours on one side are on one level, so their paths to the root meet after the same number of steps.</summary>
    private void TraceCycle(int[] parents, int first, int second)
    {
        var apex = first;
        for (var other = second; apex != other; (apex, other) = (parents[apex], parents[other]))
        {
            OddCycle.Add(apex);
        }

        OddCycle.Add(apex);
        OddCycle.AsSpan().Reverse();
        for (var vertex = second; vertex != apex; vertex = parents[vertex])
        {
            OddCycle.Add(vertex);
        }
    }

    private sealed class Search
    {
        public int[] Queue = [];
        public int[] Parents = [];
    }
}
