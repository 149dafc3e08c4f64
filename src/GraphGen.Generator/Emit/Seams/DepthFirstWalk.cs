using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Writing;

namespace GraphGen.Generator.Emit.Seams;

/// <summary>The recursion of every depth-first algorithm, on an explicit stack. Each algorithm supplies the steps.</summary>
internal sealed class DepthFirstWalk(CodeWriter code, GraphAccess graph)
{
    /// <summary>The condition that the walk has not been to a vertex.</summary>
    public required Func<string, string> IsNew { get; init; }

    /// <summary>
    /// Arrives at a vertex, while <c>u</c> is still its parent (a root is its own). Returns the condition for scanning its edges, if any.
    /// </summary>
    public required Func<string, string?> Enter { get; init; }

    /// <summary>Finishes <c>u</c>.</summary>
    public required Action Leave { get; init; }

    public Action<EdgeNames>? Examine { get; init; }

    /// <summary>Before following an edge to a new vertex.</summary>
    public Action<EdgeNames>? Descend { get; init; }

    /// <summary>At an edge to a vertex that the walk has been to.</summary>
    public Action<EdgeNames>? Revisit { get; init; }

    /// <summary>Back at <c>u</c>, after finishing its child <c>v</c>.</summary>
    public Action<EdgeNames>? Resume { get; init; }

    /// <summary>A local of each vertex's own, which is saved while its children are walked.</summary>
    public string? Saved { get; init; }

    /// <summary>The array that <see cref="Leave"/> writes to. On the way back up a deep path, it has long left the cache.</summary>
    public string? UpdatedOnLeaving { get; init; }

    /// <summary>Whether the graph is undirected, and a tree edge must not show again from its other end.</summary>
    public bool HidesTreeEdges { get; init; }

    /// <summary>Walks from each new vertex of a range of indices in turn.</summary>
    public void FromEachRoot(string first, string limit, Action? start = null)
    {
        code.Line($"var stack = new FrameStack(workspace, {graph.Vertices.Count});");
        using (code.Block($"for (var root = {first}; root < {limit}; root++)"))
        using (code.Block($"if ({IsNew("root")})"))
        {
            code.Line("var u = root;");
            start?.Invoke();
            Arrive("u", isRoot: true);
            using (code.Block("while (true)"))
            {
                using (code.Block("if (next < end)"))
                {
                    FollowNextEdge();
                }

                using (code.Else())
                {
                    Return();
                }
            }
        }
    }

    private void Arrive(string vertex, bool isRoot)
    {
        var unlessSkipped = Enter(vertex);
        if (!isRoot)
        {
            code.Line("u = v;");
        }

        graph.OpenRow(isRoot);
        if (HidesTreeEdges && !isRoot)
        {
            graph.HideTreeEdgeInRow();
        }

        if (unlessSkipped is not null)
        {
            code.Line($"next = {unlessSkipped} ? next : end;");
        }
    }

    private void FollowNextEdge()
    {
        code.Line("var arc = next++;");
        var edge = graph.EdgeAt("arc");
        if (HidesTreeEdges)
        {
            graph.SkipIfTreeEdge(edge);
        }

        Examine?.Invoke(edge);
        using (code.Block($"if ({IsNew("v")})"))
        {
            Descend?.Invoke(edge);
            if (graph.Vertices.Grows)
            {
                code.Line("stack.Reserve();");
            }

            code.Line($"stack.Push(u, next, end{(Saved is null ? "" : ", " + Saved)});");
            Arrive("v", isRoot: false);
        }

        if (Revisit is not null)
        {
            using (code.Else())
            {
                Revisit(edge);
            }
        }
    }

    private void Return()
    {
        Leave();
        code.If("stack.Depth == 0", "break;");
        graph.PrefetchSuspendedRow();
        if (UpdatedOnLeaving is not null)
        {
            graph.Prefetch(UpdatedOnLeaving, "stack.UpcomingVertex");
        }

        if (Resume is not null)
        {
            code.Line("var v = u;");
        }

        code.Line($"stack.Pop(out u, out next, out end, out {Saved ?? "var _"});");
        graph.ResumeRow();
        Resume?.Invoke(graph.EdgeAt("next - 1", declareTarget: false));
    }
}
