using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Contracts the strong components of a graph, and labels them. Until the last step they go by their finish times.</summary>
internal sealed class PartGraphBuilder
{
    private int[] targets = [];
    private Draft[] drafts = [];

    /// <summary>In turn: the in-degrees, the roots, for each part the last that listed it, and the counts of a sort.</summary>
    private int[] cells = [];

    public void Build(Rows rows, PartGraph graph, Workspace workspace, CancellationToken token)
    {
        var parts = StrongParts.Of(rows, workspace, FindRoots(rows));
        token.ThrowIfCancellationRequested();
        Arrays.Ensure(ref drafts, parts.Count + 1);
        Arrays.Ensure(ref targets, rows.ArcCount);
        Contract(rows, parts);
        token.ThrowIfCancellationRequested();
        FindDepths(parts.Count);
        Number(parts.Count);
        token.ThrowIfCancellationRequested();
        WriteNodes(graph, parts.Count);
        WriteNeighbours(graph);
        Arrays.Ensure(ref graph.PartOf, rows.VertexCount);
        for (var vertex = 0; vertex < rows.VertexCount; vertex++)
        {
            graph.PartOf[vertex] = drafts[parts.PartOf(vertex)].Number;
        }
    }

    /// <summary>A search that begins at the vertices without in-edges has larger subtrees, whose ranges then answer more.</summary>
    private ReadOnlySpan<int> FindRoots(Rows rows)
    {
        Arrays.Ensure(ref cells, rows.VertexCount + 1);
        ForwardOrder.CountInEdges(rows, cells);
        var rootCount = 0;
        for (var vertex = 0; vertex < rows.VertexCount; vertex++)
        {
            if (cells[vertex] == 0)
            {
                cells[rootCount++] = vertex;
            }
        }

        return cells.AsSpan(0, rootCount);
    }

    private ReadOnlySpan<int> TargetsOf(int part) =>
        targets.AsSpan(drafts[part].FirstTarget, drafts[part + 1].FirstTarget - drafts[part].FirstTarget);

    [MethodImpl(Jit.HotLoop)]
    private void Contract(Rows rows, StrongParts parts)
    {
        var (listedBy, count) = (cells, 0);
        for (var part = 0; part < parts.Count; part++)
        {
            var draft = new Draft { FirstTarget = count, SureFrom = part, PossibleFrom = part };
            listedBy[part] = part;
            foreach (var member in parts.MembersOf(part))
            {
                foreach (var vertex in rows.TargetsOf(member))
                {
                    var target = parts.PartOf(vertex);
                    if (listedBy[target] != part)
                    {
                        (listedBy[target], targets[count++]) = (part, target);
                        drafts[target].SourceCount++;
                        draft.PossibleFrom = Math.Min(draft.PossibleFrom, drafts[target].PossibleFrom);
                        draft.Height = Math.Max(draft.Height, drafts[target].Height + 1);
                    }
                }
            }

            // The ranges of its children in the search lie end to end, just before it.
            while (draft.SureFrom > 0 && listedBy[draft.SureFrom - 1] == part)
            {
                draft.SureFrom = drafts[draft.SureFrom - 1].SureFrom;
            }

            drafts[part] = draft;
        }

        drafts[parts.Count].FirstTarget = count;
    }

    [MethodImpl(Jit.HotLoop)]
    private void FindDepths(int partCount)
    {
        for (var part = partCount - 1; part >= 0; part--)
        {
            foreach (var target in TargetsOf(part))
            {
                drafts[target].Depth = Math.Max(drafts[target].Depth, drafts[part].Depth + 1);
            }
        }
    }

    /// <summary>
    /// Sorts by the middle of the levels that a part could be on, which rises along every edge. Unlike finish times it puts a path's
    /// midpoint near the middle of its ends, so that a search from both meets early.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    private void Number(int partCount)
    {
        var longest = 0;
        foreach (ref readonly var draft in drafts.AsSpan(0, partCount))
        {
            longest = Math.Max(longest, draft.Depth);
        }

        var ends = cells.AsSpan(0, longest + 1);
        ends.Clear();
        foreach (ref readonly var draft in drafts.AsSpan(0, partCount))
        {
            ends[draft.MiddleLevel(longest)]++;
        }

        for (var level = 1; level < ends.Length; level++)
        {
            ends[level] += ends[level - 1];
        }

        foreach (ref var draft in drafts.AsSpan(0, partCount))
        {
            draft.Number = --ends[draft.MiddleLevel(longest)];
        }
    }

    /// <summary>Leaves each node's <see cref="PartNode.FirstSource"/> at the end of its row, to count down as sources are placed.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void WriteNodes(PartGraph graph, int partCount)
    {
        Arrays.Ensure(ref graph.Nodes, partCount + 1);
        graph.Count = partCount;
        for (var part = 0; part < partCount; part++)
        {
            var draft = drafts[part];
            graph.Nodes[draft.Number] = new()
            {
                FirstSource = TargetsOf(part).Length + draft.SourceCount,
                Finish = part,
                SureFrom = draft.SureFrom,
                PossibleFrom = draft.PossibleFrom,
                Depth = draft.Depth,
                Height = draft.Height,
            };
        }

        var end = 0;
        graph.Nodes[partCount] = default;
        foreach (ref var node in graph.Nodes.AsSpan(0, partCount + 1))
        {
            node.FirstTarget = end;
            node.FirstSource = end = checked(end + node.FirstSource);
        }

        Arrays.Ensure(ref graph.Neighbours, end);
    }

    [MethodImpl(Jit.HotLoop)]
    private void WriteNeighbours(PartGraph graph)
    {
        for (var source = 0; source < graph.Count; source++)
        {
            var place = graph.Nodes[source].FirstTarget;
            foreach (var part in TargetsOf(graph.Nodes[source].Finish))
            {
                var target = graph.Neighbours[place++] = drafts[part].Number;
                graph.Neighbours[--graph.Nodes[target].FirstSource] = source;
            }
        }
    }

    private struct Draft
    {
        public int FirstTarget;
        public int SourceCount;
        public int SureFrom;
        public int PossibleFrom;
        public int Depth;
        public int Height;
        public int Number;

        public readonly int MiddleLevel(int longest) => Depth + ((longest - Height - Depth) / 2);
    }
}
