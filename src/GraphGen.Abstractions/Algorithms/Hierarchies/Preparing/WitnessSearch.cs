using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Finds the shortcuts that must replace a vertex: one for each way through it, unless a witness, a way round it, is no longer.
/// A search goes only a little beyond halfway, which is a third of the area. Its rim lies one link farther, and the links into the target
/// add another, so it still finds nearly every witness. To miss one adds a shortcut that was not needed, and never changes a distance.
/// </summary>
internal sealed class WitnessSearch<TDistance>
{
    private const int MostCountedEdges = 1 << 24;

    private readonly ShrinkingGraph<TDistance> graph;
    private readonly TDistance[] distances;

    /// <summary>The vertices to scan, each with the distance that it had when it was listed.</summary>
    private readonly GrowingList<LinkStep<TDistance>> waiting = new();

    /// <summary>The vertices whose distance the current search has set, once for each time.</summary>
    private readonly GrowingList<int> improved = new();

    /// <summary>The links that leave the vertex, shortest first.</summary>
    private Exit[] exits = [];
    private int exitCount;

    public WitnessSearch(ShrinkingGraph<TDistance> graph)
    {
        this.graph = graph;
        distances = Arrays.Allocate<TDistance>(graph.VertexCount);
        distances.AsSpan().Fill(Lengths<TDistance>.Infinity);
    }

    /// <summary>What the last call found.</summary>
    public GrowingList<(int Source, LinkStep<TDistance> Step, LinkDetails Details)> Shortcuts { get; } = new();

    /// <summary>Each of its searches looks at about <paramref name="effort"/> links at most. Returns how many they all looked at.</summary>
    [MethodImpl(Jit.HotLoop)]
    public long FindShortcuts(int vertex, int effort)
    {
        Shortcuts.Clear();
        var entries = graph.Entering.StepsOf(vertex);
        if (entries.IsEmpty || graph.Leaving.CountOf(vertex) == 0)
        {
            return 0;
        }

        SortExits(vertex);
        foreach (ref readonly var entry in entries)
        {
            graph.Leaving.PrefetchForEdit(entry.Other);
        }

        var work = (long)entries.Length * exitCount;
        for (var i = 0; i < entries.Length; i++)
        {
            foreach (ref var exit in exits.AsSpan(0, exitCount))
            {
                exit.Bound = Lengths<TDistance>.SumUpTo(entries[i].Length, exit.Length, Lengths<TDistance>.Infinity);
            }

            work += Search(entries[i].Other, vertex, effort);
            work += AddShortcuts(entries[i].Other, graph.Entering.DetailsOf(vertex)[i].EdgeCount, vertex, effort);
            foreach (var other in improved.AsSpan())
            {
                FastArray.Of(distances)[other] = Lengths<TDistance>.Infinity;
            }
        }

        return work;
    }

    [MethodImpl(Jit.HotLoop)]
    private void SortExits(int vertex)
    {
        var steps = graph.Leaving.StepsOf(vertex);
        var details = graph.Leaving.DetailsOf(vertex);
        Arrays.Grow(ref exits, steps.Length);
        for (exitCount = 0; exitCount < steps.Length; exitCount++)
        {
            var (step, hole) = (steps[exitCount], exitCount);
            graph.Entering.PrefetchForEdit(step.Other);
            for (; hole > 0 && Lengths<TDistance>.Less(step.Length, exits[hole - 1].Length); hole--)
            {
                exits[hole] = exits[hole - 1];
            }

            exits[hole] = new() { Target = step.Other, Length = step.Length, EdgeCount = details[exitCount].EdgeCount };
        }
    }

    /// <summary>
    /// Searches toward the farthest exit that still lacks a witness, and returns the effort that it spent. It takes vertices in the order
    /// that it meets them: in so small a ball few are then scanned twice, and those cost less than a heap would.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    private int Search(int source, int avoided, int effort)
    {
        // No sum is below zero, so none enters the avoided vertex.
        var known = FastArray.Of(distances);
        known[source] = known[avoided] = default!;
        improved.Clear().Add(source);
        improved.Add(avoided);
        waiting.Clear().Add(new(source, default!));

        var (farthest, spent) = (exitCount - 1, 0);
        for (var next = 0; next < waiting.Count && spent < effort; next++)
        {
            while (!Lengths<TDistance>.Less(exits[farthest].Bound, known[exits[farthest].Target]))
            {
                if (--farthest < 0)
                {
                    return spent;
                }
            }

            graph.Leaving.Prefetch(waiting.Items[Math.Min(next + 2, waiting.Count - 1)].Other);
            var (vertex, distance) = (waiting.Items[next].Other, waiting.Items[next].Length);
            var radius = Lengths<TDistance>.JustOverHalf(exits[farthest].Bound);
            var isOutdated = Lengths<TDistance>.Less(known[vertex], distance) | Lengths<TDistance>.Less(radius, distance);

            // A hub is passed over: the vertices behind it in the queue may make better use of the effort.
            if (!isOutdated && graph.Leaving.CountOf(vertex) <= effort)
            {
                spent += graph.Leaving.CountOf(vertex);
                Scan(graph.Leaving.StepsOf(vertex), distance, radius);
            }
        }

        return spent;
    }

    /// <summary>Whether a link improves its end is a toss-up, so this takes no branch: it lists each, and keeps those that do.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void Scan(ReadOnlySpan<LinkStep<TDistance>> steps, TDistance distance, TDistance radius)
    {
        Arrays.Grow(ref improved.Items, improved.Count + steps.Length);
        var known = FastArray.Of(distances);
        var list = FastArray.Of(improved.Items);
        var (first, count) = (improved.Count, improved.Count);
        foreach (var step in steps)
        {
            var old = known[step.Other];
            var least = Lengths<TDistance>.SumUpTo(distance, step.Length, old);
            known[step.Other] = least;
            list[count] = step.Other;
            count += Lengths<TDistance>.CountIfLess(least, old);
        }

        improved.Count = count;
        EnqueueWithin(radius, improved.Items.AsSpan(first, count - first));
    }

    [MethodImpl(Jit.Inline)]
    private void EnqueueWithin(TDistance radius, ReadOnlySpan<int> vertices)
    {
        Arrays.Grow(ref waiting.Items, waiting.Count + vertices.Length);
        var known = FastArray.Of(distances);
        var queue = FastArray.Of(waiting.Items);
        var count = waiting.Count;
        foreach (var vertex in vertices)
        {
            queue[count] = new(vertex, known[vertex]);
            count += 1 - Lengths<TDistance>.CountIfLess(radius, known[vertex]);
        }

        waiting.Count = count;
    }

    [MethodImpl(Jit.HotLoop)]
    private long AddShortcuts(int source, int entryEdgeCount, int via, int effort)
    {
        var work = 0L;
        foreach (ref readonly var exit in exits.AsSpan(0, exitCount))
        {
            // A bound that is too large is below no distance, so it makes no shortcut: no answer could use one.
            if (!Lengths<TDistance>.Less(exit.Bound, distances[exit.Target]))
            {
                continue;
            }

            var lastSteps = graph.Entering.CountOf(exit.Target) <= effort ? graph.Entering.StepsOf(exit.Target) : default;
            work += lastSteps.Length;
            if (!EndsWitness(lastSteps, exit.Bound, via))
            {
                var edgeCount = Math.Min(entryEdgeCount + exit.EdgeCount, MostCountedEdges);
                Shortcuts.Add((source, new(exit.Target, exit.Bound), new() { Via = via, EdgeCount = edgeCount }));
            }
        }

        return work;
    }

    [MethodImpl(Jit.Inline)]
    private bool EndsWitness(ReadOnlySpan<LinkStep<TDistance>> lastSteps, TDistance bound, int avoided)
    {
        var known = FastArray.Of(distances);
        foreach (ref readonly var step in lastSteps)
        {
            var length = Lengths<TDistance>.SumUpTo(known[step.Other], step.Length, Lengths<TDistance>.Infinity);
            if (!Lengths<TDistance>.Less(bound, length) & step.Other != avoided)
            {
                return true;
            }
        }

        return false;
    }

    private struct Exit
    {
        public int Target;
        public int EdgeCount;
        public TDistance Length;

        /// <summary>The length of the way through the vertex and this exit, from the source of the current search.</summary>
        public TDistance Bound;
    }
}
