using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Components;

/// <summary>What the two ways to find strong components share: their public method.</summary>
internal abstract class StrongComponentsAlgorithm : AlgorithmEmitter
{
    protected abstract string Method { get; }

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form) =>
        ($"Finds the sets of vertices that all reach each other, {Method}.", Generic("StrongComponents", graph.Vertex));

    protected override string WriteCall(Emission emission, CallForm form)
    {
        emission.Code.Line(emission.Run(LoopName, $"Start.Groups(result, {emission.VertexMap(form)}), Start.Crossings(result)"));
        return "result";
    }

    protected static string[] Parameters(GraphModel graph) => [$"VertexGroups<{graph.Vertex}> components", "CrossingEdges crossings"];

    protected Loop OpenLoop(Emission emission) =>
        emission.OpenLoop(LoopName, string.Join(", ", Parameters(emission.Model)), "components.Vertices", knowsAllVertices: true);
}
