using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Answers by the cheapest means that is sure: the order of the strong components, then their labels, then landmarks,
/// and for the few pairs that are left, a search.
/// </summary>
internal sealed class ReachIndex
{
    private readonly PartGraph parts = new();
    private readonly Landmarks landmarks = new();

    public int PartCount => parts.Count;

    public void Build(Rows rows, Workspace workspace, CancellationToken token)
    {
        workspace.Get<PartGraphBuilder>().Build(rows, parts, workspace, token);
        landmarks.Build(parts, token);
    }

    [MethodImpl(Jit.Inline)]
    public bool CanReach(int source, int target)
    {
        var (from, to) = (parts.PartOf[source], parts.PartOf[target]);
        return from == to || (from < to && CanReachLater(from, to));
    }

    private bool CanReachLater(int from, int to)
    {
        ref readonly var first = ref parts.Nodes[from];
        ref readonly var second = ref parts.Nodes[to];
        if (!first.MayReach(second))
        {
            return false;
        }

        return first.SurelyReaches(second) || (landmarks.Decide(from, first, to, second) ?? ReachSearch.Run(parts, from, to));
    }
}
