using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Disjoint sets, by size and with path halving. A root holds the negated size of its set, so one array is enough.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct UnionFind
{
    private readonly FastArray<int> parents;
    private readonly int count;

    public UnionFind(Workspace workspace, int count)
    {
        var state = workspace.Get<State>();
        Arrays.Ensure(ref state.Parents, count);
        state.Parents.AsSpan(0, count).Fill(-1);
        parents = new(state.Parents);
        this.count = count;
    }

    [MethodImpl(Jit.Inline)]
    private int Find(int element)
    {
        while (parents[element] is >= 0 and var parent)
        {
            var grandparent = parents[parent];
            if (grandparent < 0)
            {
                return parent;
            }

            element = parents[element] = grandparent;
        }

        return element;
    }

    /// <summary>Joins the sets of two elements, unless they are in one already.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryJoin(int left, int right)
    {
        var (large, small) = (Find(left), Find(right));
        if (large == small)
        {
            return false;
        }

        if (parents[large] > parents[small])
        {
            (large, small) = (small, large);
        }

        parents[large] += parents[small];
        parents[small] = large;
        return true;
    }

    /// <summary>Numbers the sets by their lowest element, and writes each element's number.</summary>
    /// <returns>The number of sets.</returns>
    [MethodImpl(Jit.HotLoop)]
    public int Label(int[] labels)
    {
        labels.AsSpan(0, count).Fill(-1);
        var sets = 0;
        for (var element = 0; element < count; element++)
        {
            ref var ofRoot = ref labels[Find(element)];
            labels[element] = ofRoot >= 0 ? ofRoot : ofRoot = sets++;
        }

        return sets;
    }

    private sealed class State
    {
        public int[] Parents = [];
    }
}
