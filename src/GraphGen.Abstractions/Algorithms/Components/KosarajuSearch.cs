using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Kosaraju's method. A depth-first search lists the vertices as it finishes them. Then, from the last one down,
/// whatever reaches a vertex and has no component yet is its component.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KosarajuSearch
{
    private readonly BitSetStore unlabelledStore = new();
    private int[] postOrder = [];
    private int[] waiting = [];

    /// <returns>The number of components.</returns>
    public static int Label(Rows rows, Rows inRows, int[] labels, Workspace workspace)
    {
        var search = workspace.Get<KosarajuSearch>();
        Arrays.Ensure(ref search.postOrder, rows.VertexCount);
        Arrays.Ensure(ref search.waiting, rows.VertexCount);

        // The first pass adds each vertex that it meets, and the second takes them out again.
        var unlabelled = search.unlabelledStore.Empty(rows.VertexCount);
        search.ListFinished(rows, unlabelled, workspace);
        return search.LabelBackward(inRows, unlabelled, labels);
    }

    [MethodImpl(Jit.HotLoop)]
    private void ListFinished(Rows rows, BitSet met, Workspace workspace)
    {
        var (offsets, targets, finished) = (FastArray.Of(rows.Offsets), FastArray.Of(rows.Targets), FastArray.Of(postOrder));
        var stack = new FrameStack(workspace, rows.VertexCount);
        var finishedCount = 0;
        for (var root = 0; root < rows.VertexCount; root++)
        {
            if (met[root])
            {
                continue;
            }

            met.Add(root);
            var (u, next, end) = (root, offsets[root], offsets[root + 1]);
            while (true)
            {
                if (next < end)
                {
                    var v = targets[next++];
                    if (!met[v])
                    {
                        met.Add(v);
                        stack.Push(u, next, end);
                        (u, next, end) = (v, offsets[v], offsets[v + 1]);
                        Rows.PrefetchNeighbours(offsets, targets, next);
                    }

                    continue;
                }

                finished[finishedCount++] = u;
                if (stack.Depth == 0)
                {
                    break;
                }

                targets.Prefetch(stack.UpcomingArc);
                stack.Pop(out u, out next, out end, out _);
            }
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private int LabelBackward(Rows inRows, BitSet unlabelled, int[] labels)
    {
        var (offsets, sources, stack) = (FastArray.Of(inRows.Offsets), FastArray.Of(inRows.Targets), FastArray.Of(waiting));
        var count = 0;
        for (var position = inRows.VertexCount - 1; position >= 0; position--)
        {
            var root = postOrder[position];
            if (!unlabelled[root])
            {
                continue;
            }

            unlabelled.Remove(root);
            stack[0] = root;
            for (var depth = 1; depth > 0;)
            {
                var u = stack[--depth];
                labels[u] = count;
                for (int arc = offsets[u], end = offsets[u + 1]; arc < end; arc++)
                {
                    var v = sources[arc];
                    if (unlabelled[v])
                    {
                        unlabelled.Remove(v);
                        stack[depth++] = v;
                    }
                }
            }

            count++;
        }

        return count;
    }
}
