using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>What the searches from sources share: their public methods, which differ only in how they set up the search.</summary>
internal abstract class PathAlgorithm : AlgorithmEmitter
{
    /// <summary>What the method's summary calls a best path, and what more it has to say.</summary>
    protected abstract (string Path, string Remark) Wording { get; }

    private bool CountsEdges => Spec.HookDistance == HookDistance.EdgeCount;

    public static bool FindsWeightedRoutes(AlgorithmSpec spec) => spec.HookDistance == HookDistance.PathLength && spec.Forms.Contains(CallForm.Pair);

    public static string SearchParameter(GraphModel graph, TypeModel distance) => $"PathSearch<{graph.Vertex}, {graph.Weight}, {distance}> search";

    /// <summary>The expression that starts a search in scratch memory.</summary>
    public static string ScratchSearch(GraphModel graph, TypeModel distance, string scale, string workspace, string vertexMap) =>
        $"Start.Search<{graph.Vertex}, {graph.Weight}, {distance}, {scale}>({workspace}, {vertexMap})";

    public static void SkipIfAbsent(CodeWriter code, Arithmetic arithmetic, EdgeNames edge)
    {
        if (arithmetic.IsAbsent(edge.Weight) is { } isAbsent)
        {
            code.If(isAbsent, "continue;");
        }
    }

    /// <summary>Opens a method that tries a faster way to a whole tree, over the rows that it is given.</summary>
    public static Loop OpenShortcut(Emission emission, string name)
    {
        var model = emission.Model;
        var loop = emission.OpenLoop(name, $"{SearchParameter(model, model.Distance)}, Rows<{model.Weight}> rows", "search.Vertices", returns: "bool");
        return loop with { Graph = RowsAccess.OfParameter(loop, model) };
    }

    /// <summary>Ends such a method. It jumps to <c>giveUp</c> to leave the search to the plain loop.</summary>
    public static void EndShortcut(CodeWriter code)
    {
        code.Line("search.End(seenCount, SearchOutcome.LabelCorrecting(seenCount, wasStopped: false));");
        code.Line("return true;");
        code.LabelIfUsed("giveUp");
        code.Line("search.Restart(seenCount);");
        code.Line("return false;");
    }

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form)
    {
        var (between, result) =
            form == CallForm.Pair ? ("from a source to a target, and stops as soon as that is certain", "Route")
            : form == CallForm.To ? ("from every vertex to a target", "DestinationTree")
            : form == CallForm.Within ? ("from a source to every vertex within a distance", "PathTree")
            : form == CallForm.Source ? ("from a source to every vertex", "PathTree")
            : ("to every vertex from the nearest of several sources", "PathTree");
        return ($"Finds the {Wording.Path} {between}.{Wording.Remark}", Generic(result, graph.Vertex, graph.Weight, DistanceOf(graph)));
    }

    protected override string WriteCall(Emission emission, CallForm form)
    {
        var (code, graph) = (emission.Code, emission.Model);
        var scale = CountsEdges ? "NumberScale" : emission.Arithmetic.Scale;
        var vertices = emission.VertexMap(form);
        code.Line($"var search = {(form == CallForm.Pair ? ScratchSearch(graph, DistanceOf(graph), scale, "call.Workspace", vertices) : $"Start.Search(result, {vertices}, default({scale}))")};");
        code.Line(form.Parameters[0] switch
        {
            { Kind: ParameterKind.Vertex, Name: var name } => $"search.AddSource({name});",
            _ => "search.AddSources(sources);",
        });
        if (form == CallForm.Within)
        {
            code.Line("search.SetLimit(maxDistance);");
        }

        if (form != CallForm.Pair)
        {
            WriteRun(emission, form);
            return "Finish.Tree(result)";
        }

        code.Line("search.SetTarget(target);");
        WriteRun(emission, form);
        if (FindsWeightedRoutes(Spec) && emission.Arithmetic.CanOverflow)
        {
            code.If("search.MayHaveMissedTarget", $"{GeneratedNames.RefuseOverflow}(search, call.Workspace);");
        }

        return "Finish.Path(result, search, call.Workspace)";
    }

    /// <summary>Writes the statement that runs a search once it is set up.</summary>
    protected virtual void WriteRun(Emission emission, CallForm form) => emission.Code.Line(emission.Run(form == CallForm.To ? LoopName + "To" : LoopName, "search"));

    /// <summary>Opens the loop that follows out-edges, or the one that follows in-edges.</summary>
    protected Loop OpenLoop(Emission emission, bool isBackward, string suffix = "", string moreParameters = "", string returns = "void")
    {
        var loop = emission.OpenLoop(LoopName + (isBackward ? "To" : "") + suffix, SearchParameter(emission.Model, DistanceOf(emission.Model)) + moreParameters, "search.Vertices", returns);
        return isBackward ? loop with { Graph = loop.Graph.AsRows().Reversed() } : loop;
    }

    private TypeModel DistanceOf(GraphModel graph) => CountsEdges ? TypeModel.Int32 : graph.Distance;
}
