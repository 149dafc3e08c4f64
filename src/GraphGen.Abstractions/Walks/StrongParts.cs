using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Strong components over rows, by Tarjan's algorithm, for the calls that build on them. They are numbered as they close,
/// so no edge runs to a higher one.
/// </summary>
internal sealed class StrongParts
{
    /// <summary>
    /// 0 for a vertex not yet met, then its height on the stack of open vertices, then the complement of its part.
    /// Read without a sign that is above every height, so an edge into a closed part needs no test.
    /// </summary>
    private int[] marks = [];

    /// <summary>The closed parts from the front, and the stack of open vertices from the back.</summary>
    private int[] members = [];
    private int[] starts = [];

    public int Count { get; private set; }

    /// <summary>Splits a whole graph, in scratch memory. The search begins at the given roots, and then at every vertex in turn.</summary>
    public static StrongParts Of(Rows rows, Workspace workspace, ReadOnlySpan<int> firstRoots = default)
    {
        var parts = workspace.Get<StrongParts>();
        Arrays.Ensure(ref parts.marks, rows.VertexCount);
        Arrays.Ensure(ref parts.members, rows.VertexCount);
        Arrays.Ensure(ref parts.starts, rows.VertexCount + 1);
        Array.Clear(parts.marks, 0, rows.VertexCount);
        parts.SplitAgain(rows, firstRoots, workspace);
        var stack = new FrameStack(workspace, rows.VertexCount);
        for (var root = 0; root < rows.VertexCount; root++)
        {
            if (parts.marks[root] == 0)
            {
                parts.Search(rows, root, stack);
            }
        }

        return parts;
    }

    public int PartOf(int vertex) => ~marks[vertex];

    public ReadOnlySpan<int> MembersOf(int part) => members.AsSpan(starts[part], starts[part + 1] - starts[part]);

    /// <summary>Forgets the parts, and splits what some vertices form without the rest, at the cost of their rows alone.</summary>
    public void SplitAgain(Rows rows, ReadOnlySpan<int> vertices, Workspace workspace)
    {
        Count = starts[0] = 0;
        foreach (var vertex in vertices)
        {
            marks[vertex] = 0;
        }

        var stack = new FrameStack(workspace, rows.VertexCount);
        foreach (var root in vertices)
        {
            if (marks[root] == 0)
            {
                Search(rows, root, stack);
            }
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void Search(Rows rows, int root, FrameStack stack)
    {
        var (offsets, targets, mark) = (FastArray.Of(rows.Offsets), FastArray.Of(rows.Targets), FastArray.Of(marks));
        var (u, next, end) = (root, offsets[root], offsets[root + 1]);
        var (height, low) = (1, 1);
        mark[root] = height;
        members[members.Length - height] = root;
        while (true)
        {
            if (next < end)
            {
                var v = targets[next++];
                if (mark[v] != 0)
                {
                    low = (int)Math.Min((uint)low, (uint)mark[v]);
                    continue;
                }

                stack.Push(u, next, end, low);
                (u, next, end) = (v, offsets[v], offsets[v + 1]);
                Rows.PrefetchNeighbours(offsets, targets, next);
                low = mark[v] = ++height;
                members[members.Length - height] = v;
                continue;
            }

            if (low == mark[u])
            {
                Close(height, low);
                height = low - 1;
            }

            if (stack.Depth == 0)
            {
                return;
            }

            targets.Prefetch(stack.UpcomingArc);
            stack.Pop(out u, out next, out end, out var parentLow);
            low = Math.Min(low, parentLow);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Close(int top, int bottom)
    {
        var closed = starts[Count];
        for (var height = top; height >= bottom; height--)
        {
            var vertex = members[closed++] = members[members.Length - height];
            marks[vertex] = ~Count;
        }

        starts[++Count] = closed;
    }
}
