namespace GraphGen.Runtime;

/// <summary>
/// Lists loop-free paths by length, with Yen's algorithm as Lawler refined it. Yen searches every fork of every listed path.
/// Here a fork waits under a cheap lower bound and is searched only if that comes first, which few ever do. A search that runs long
/// is put back under the bound that it has reached: a fork in a dead end would otherwise flood the graph to prove that it has no path.
/// </summary>
internal sealed class PathRanking<TWeight, TDistance>
{
    /// <summary>A search starts over each time, and with this growth all its earlier tries cost a third of the last.</summary>
    private const int AllowanceGrowth = 4;

    private readonly int source;
    private readonly CancellationToken token;
    private readonly TargetTree<TWeight, TDistance> tree;
    private readonly DetourSearch<TWeight, TDistance> detours;
    private readonly GrowingList<Fork<TWeight, TDistance>> forks = new();
    private readonly ComparisonHeap<Bound, ExactFirst, QuaternaryArity> waiting = new();
    private readonly GrowingList<IndexedEdge<TWeight>> edges = new();
    private RankedPath<TWeight, TDistance>? last;

    /// <summary>The fork that the last path came from; null for the first.</summary>
    private Fork<TWeight, TDistance>? lastFork;

    public PathRanking(Rows<TWeight> outgoing, Rows<TWeight> incoming, int source, int target, CancellationToken token)
    {
        (this.source, this.token) = (source, token);
        tree = new(incoming, target, token);
        detours = new(outgoing, tree, token);
    }

    /// <summary>The next path; null if there is none, after which it must not be called again.</summary>
    public RankedPath<TWeight, TDistance>? Next()
    {
        token.ThrowIfCancellationRequested();
        if (last is null)
        {
            return last = tree.Reaches(source) ? Finish(source) : null;
        }

        AddForksOf(last);
        while (waiting.TryPop(out _, out var number))
        {
            var fork = forks.Items[number];
            if (fork.Detour is { } detour)
            {
                lastFork = fork;
                return last = Follow(fork, detour);
            }

            if (detours.TryTighten(fork, out var bound))
            {
                fork.Allowance *= AllowanceGrowth;
                waiting.Push(new(bound, isExact: fork.Detour is not null), number);
            }
        }

        return null;
    }

    /// <summary>Splits the rest of the path's own fork by where it leaves the path. Earlier positions belong to other forks.</summary>
    private void AddForksOf(RankedPath<TWeight, TDistance> path)
    {
        for (var position = lastFork?.Position ?? 0; position < path.Edges.Length; position++)
        {
            var fork = position == lastFork?.Position ? lastFork.Without(path) : new(path, position, takenBefore: null);
            if (detours.TryBound(fork, out var bound))
            {
                waiting.Push(new(bound, isExact: false), forks.Count);
                forks.Add(fork);
            }
        }
    }

    private RankedPath<TWeight, TDistance> Follow(Fork<TWeight, TDistance> fork, IndexedEdge<TWeight>[] detour)
    {
        edges.Reserve(fork.Position + detour.Length);
        Array.Copy(fork.Path.Edges, edges.Items, fork.Position);
        detour.CopyTo(edges.Items, fork.Position);
        edges.Count = fork.Position + detour.Length;
        return Finish(detour[detour.Length - 1].Target);
    }

    /// <summary>Completes the edges so far along the tree.</summary>
    private RankedPath<TWeight, TDistance> Finish(int vertex)
    {
        var firstOnTree = edges.Count;
        tree.AppendPathFrom(vertex, edges);
        return new(edges.AsSpan().ToArray(), firstOnTree);
    }

    private readonly struct Bound(TDistance length, bool isExact)
    {
        public readonly TDistance Length = length;
        public readonly bool IsExact = isExact;
    }

    /// <summary>Where many paths tie, this lists one as soon as it is known, and leaves the other forks unsearched.</summary>
    private readonly struct ExactFirst : IOrder<Bound>
    {
        public bool Less(Bound left, Bound right) => left.IsExact && !right.IsExact
            ? !default(Arithmetic<TDistance>).Less(right.Length, left.Length)
            : default(Arithmetic<TDistance>).Less(left.Length, right.Length);
    }
}
