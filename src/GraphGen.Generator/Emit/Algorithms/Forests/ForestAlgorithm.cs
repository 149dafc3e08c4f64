using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Forests;

/// <summary>What Kruskal and Prim share: their public method, which totals the chosen edges.</summary>
internal abstract class ForestAlgorithm : AlgorithmEmitter
{
    protected abstract string Method { get; }

    public override IEnumerable<DriverLoop> DriverLoops(GraphModel graph, IReadOnlyList<CallForm> forms) =>
        [new(Spec.Name, LoopName, Parameter(graph))];

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form) => (
        $"Finds a minimum spanning tree of each component, {Method}. Direction is ignored.",
        Generic("SpanningForest", graph.Vertex, graph.Weight, TotalOf(graph).Type));

    protected override string WriteCall(Emission emission, CallForm form)
    {
        var total = TotalOf(emission.Model);
        emission.Code.Line($"""
            var forest = Start.Forest(result, {emission.VertexMap(form)});
            {emission.Run(LoopName, "forest")}
            var total = default({total.Accumulator});
            foreach (ref readonly var edge in forest.Chosen) total.Add(edge.Weight);
            """);
        return $"Finish.Forest(result, total.{total.Conversion}())";
    }

    protected Loop OpenLoop(Emission emission) =>
        emission.OpenLoop(LoopName, Parameter(emission.Model), "forest.Vertices", knowsAllVertices: true);

    protected static void End(Loop loop)
    {
        if (loop.Hooks.EndOfLoop() is not "false" and var wasStopped)
        {
            loop.Code.Line($"forest.WasStopped = {wasStopped};");
        }
    }

    private static string Parameter(GraphModel graph) => $"GrowingForest<{graph.Vertex}, {graph.Weight}> forest";

    private static (TypeModel Type, string Accumulator, string Conversion) TotalOf(GraphModel graph) => graph.Weight.Number?.Keyword switch
    {
        "float" => (graph.Weight, "FloatTotal", "ToSingle"),
        "double" => (graph.Weight, "FloatTotal", "ToDouble"),
        "decimal" => (graph.Weight, "DecimalTotal", "ToDecimal"),
        "TimeSpan" => (graph.Weight, "IntegerTotal", "ToTimeSpan"),
        "ulong" => (graph.Weight, "IntegerTotal", "ToUInt64"),
        _ => (new("long", Visibility.Public, Number.Int64), "IntegerTotal", "ToInt64"),
    };
}
