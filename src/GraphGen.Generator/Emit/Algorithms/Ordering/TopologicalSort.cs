using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Ordering;

/// <summary>Kahn's algorithm gives the levels, and tells whether there is a cycle. The other orders, and the cycle itself, take a second pass.</summary>
internal sealed class TopologicalSort : AlgorithmEmitter
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.TopologicalSort;

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form) =>
        ("Orders the vertices so that every edge runs forward, or finds a cycle.", Generic("TopologicalOrder", graph.Vertex));

    protected override string WriteCall(Emission emission, CallForm form)
    {
        emission.Code.Line(emission.Run(LoopName, $"Start.Sort(result, {emission.VertexMap(form)}, ordering), ordering"));
        return "result";
    }

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        var sort = $"LevelSort<{emission.Model.Vertex}> sort";
        using (var loop = emission.OpenLoop(LoopName, $"{sort}, TopologicalOrdering ordering", "sort.Vertices"))
        {
            var arguments = $"(sort, {loop.Graph.AsRows().Rows}, workspace)";
            loop.Code.Line($"""
                if (!{LoopName}Levels{arguments} || ordering == TopologicalOrdering.DepthFirst) {LoopName}DepthFirst{arguments};
                else if (ordering == TopologicalOrdering.SmallestFirst) {LoopName}SmallestFirst{arguments};
                else sort.OrderByLevel();
                """);
        }

        void WritePass(string name, string returns, Action<CodeWriter, RowsAccess> write)
        {
            using var loop = emission.OpenLoop(LoopName + name, $"{sort}, Rows rows", "sort.Vertices", returns);
            write(loop.Code, RowsAccess.OfParameter(loop, emission.Model));
        }

        WritePass("Levels", "bool", WriteLevels);
        WritePass("SmallestFirst", "void", WriteSmallestFirst);
        WritePass("DepthFirst", "void", WriteDepthFirst);
    }

    private static void CountInEdges(CodeWriter code, RowsAccess graph, string counts) =>
        code.Line($"for (int arc = 0, end = rows.ArcCount; arc < end; arc++) {counts}[{graph.Targets}[arc]]++;");

    private static void WriteLevels(CodeWriter code, RowsAccess graph)
    {
        var vertexCount = graph.Vertices.Count;
        var labels = graph.Vertices.FixedArray("labels", "sort.Levels.Labels");
        var ready = graph.Vertices.FixedArray("ready", "sort.Order");
        code.Comment("A label counts a vertex's unscanned in-edges, and becomes its level when the last one is scanned.");
        CountInEdges(code, graph, labels);
        code.Line("int readyCount = 0, scanned = 0, level = 0;");
        code.Line($"for (var u = 0; u < {vertexCount}; u++) if ({labels}[u] == 0) {ready}[readyCount++] = u;");
        using (code.Block("for (; scanned < readyCount; level++)"))
        using (code.Block("for (var levelEnd = readyCount; scanned < levelEnd; scanned++)"))
        {
            code.Line($"var u = {ready}[scanned];");
            graph.PrefetchOffset($"{ready}[global::System.Math.Min(scanned + 16, readyCount - 1)]");
            graph.PrefetchRow($"{ready}[global::System.Math.Min(scanned + 8, readyCount - 1)]", withWeights: false);
            using (graph.ForEachOutEdge(out _))
            {
                code.If($"--{labels}[v] != 0", "continue;");
                code.Line($"{labels}[v] = level + 1;");
                code.Line($"{ready}[readyCount++] = v;");
            }
        }

        code.Line("sort.Levels.Count = level;");
        code.Line($"return readyCount == {vertexCount};");
    }

    private static void WriteSmallestFirst(CodeWriter code, RowsAccess graph)
    {
        var vertexCount = graph.Vertices.Count;
        code.Line($"""
            var ready = workspace.Get<ComparisonHeap<int, NumberScale, QuaternaryArity>>().Reset({vertexCount});
            var unscanned = workspace.Array<int>({vertexCount});
            global::System.Array.Clear(unscanned, 0, {vertexCount});
            """);
        CountInEdges(code, graph, "unscanned");
        code.Line($"for (var u = 0; u < {vertexCount}; u++) if (unscanned[u] == 0) ready.Push(u, u);");
        using (code.Block("for (var position = 0; ready.TryPop(out var _, out var u); position++)"))
        {
            code.Line("sort.Order[position] = u;");
            using (graph.ForEachOutEdge(out _))
            {
                code.If("--unscanned[v] == 0", "ready.Push(v, v);");
            }
        }
    }

    private static void WriteDepthFirst(CodeWriter code, RowsAccess graph)
    {
        var vertexCount = graph.Vertices.Count;
        code.Line($"""
            var discovered = BitSet.Rent(workspace, {vertexCount});
            var finished = BitSet.RentSecond(workspace, {vertexCount});
            var position = {vertexCount};
            """);
        new DepthFirstWalk(code, graph)
        {
            IsNew = vertex => $"!discovered[{vertex}]",
            Enter = vertex =>
            {
                code.Line($"discovered.Add({vertex});");
                return null;
            },
            Revisit = _ => code.Line("""
                if (finished[v]) continue;
                sort.ReportCycle(stack, u, v);
                return;
                """),
            Leave = () => code.Line("""
                finished.Add(u);
                sort.Order[--position] = u;
                """),
        }.FromEachRoot("0", vertexCount);
    }
}
