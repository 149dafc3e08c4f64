using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>Bellman-Ford with every vertex as a source, so that no cycle is out of reach.</summary>
internal sealed class FindNegativeCycle : AlgorithmEmitter
{
    public override AlgorithmSpec Spec => AlgorithmSpecs.FindNegativeCycle;

    public override AlgorithmSpec? Uses => AlgorithmSpecs.BellmanFord;

    /// <summary>
    /// Declares <c>search</c> and runs it. Without a cycle, its distances are the least that any path to each vertex has.
    /// </summary>
    public static void WriteSearch(Emission emission, string vertexMap)
    {
        var (code, model) = (emission.Code, emission.Model);
        var start = PathAlgorithm.ScratchSearch(model, model.Distance, emission.Arithmetic.Scale, "call.Workspace", vertexMap);
        code.Line($"var search = {start};");
        code.Line("search.AddEveryVertex();");
        code.Line(emission.Run(BellmanFord.ForwardLoop, "search"));
    }

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form) => (
        "Finds the edges of a negative cycle anywhere in the graph. The result is empty if there is none.",
        Generic("NegativeCycle", graph.Vertex, graph.Weight));

    protected override string WriteCall(Emission emission, CallForm form)
    {
        WriteSearch(emission, emission.VertexMap(form));
        return "Finish.Cycle(result, search)";
    }

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
    }
}
