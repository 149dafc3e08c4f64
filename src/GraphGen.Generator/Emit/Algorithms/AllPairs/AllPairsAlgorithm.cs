using GraphGen.Generator.Emit.Algorithms.Paths;
using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.AllPairs;

/// <summary>
/// What Floyd-Warshall and Johnson share. Both let Bellman-Ford rule out negative cycles, and sums that are too small, first.
/// </summary>
internal abstract class AllPairsAlgorithm : AlgorithmEmitter
{
    public override AlgorithmSpec? Uses => AlgorithmSpecs.BellmanFord;

    protected abstract string Remark { get; }

    protected static string TableParameter(GraphModel graph) => $"PairTable<{graph.Vertex}, {graph.Weight}, {graph.Distance}> table";

    protected static Loop OpenLoop(Emission emission, string name, IEnumerable<string> parameters) =>
        emission.OpenLoop(name, string.Join(", ", parameters), "table.Vertices", knowsAllVertices: true);

    /// <summary>Writes a loop that has Bellman-Ford fill each row <c>u</c> for which a condition holds.</summary>
    protected static void RedoRows(Emission emission, string condition)
    {
        var (code, model) = (emission.Code, emission.Model);
        var start = PathAlgorithm.ScratchSearch(model, model.Distance, emission.Arithmetic.Scale, "workspace", "table.Vertices");
        using (code.Block("for (var u = 0; u < table.Vertices.Count; u++)"))
        {
            emission.AllowCancelling();
            code.If($"!({condition})", "continue;");
            code.Line($"""
                var search = {start};
                search.Add(u);
                {BellmanFord.ForwardLoop}(search, workspace);
                if (table.TryTakeCycle(search)) return;
                table.CopyRow(u, search);
                """);
        }
    }

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form) => (
        $"Finds the shortest paths between all pairs of vertices, or a negative cycle. {Remark}",
        Generic("AllPairs", graph.Vertex, graph.Weight, graph.Distance));

    protected override string WriteCall(Emission emission, CallForm form)
    {
        var code = emission.Code;
        var more = form == CallForm.Parallel ? ", search.Distances, threadCount" : "";
        if (form == CallForm.Parallel)
        {
            code.Line("var threadCount = EverySource.ThreadCount(maxDegreeOfParallelism);");
        }

        code.Line($"var table = Start.Table(result, {emission.VertexMap(form)}, default({emission.Arithmetic.Scale}));");
        FindNegativeCycle.WriteSearch(emission, "table.Vertices");
        code.If("!table.TryTakeCycle(search)", emission.Run(LoopName, "table" + more));
        return "result";
    }
}
