using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.Paths;

/// <summary>The plain loops of one search.</summary>
[Flags]
internal enum PathLoops
{
    None = 0,
    Forward = 1,
    Backward = 2,
    Quest = 4,
}

/// <summary>What the searches from sources share: their public methods, which differ only in how they set up the search.</summary>
internal abstract class PathAlgorithm : AlgorithmEmitter
{
    private const string QuestSuffix = "OnQuest";

    /// <summary>What the method's summary calls a best path, and what more it has to say.</summary>
    protected abstract (string Path, string Remark) Wording { get; }

    /// <summary>The method that picks a loop for a search without a visitor. Public methods and the driver both call it.</summary>
    protected string ChooserName => $"{GeneratedNames.PrivatePrefix}Run{Spec.Name}";

    private bool CountsEdges => Spec.HookDistance == HookDistance.EdgeCount;

    public static string SearchParameter(GraphModel graph, TypeModel distance) =>
        $"PathSearch<{graph.Vertex}, {graph.Weight}, {distance}> search";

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

    public override IEnumerable<DriverLoop> DriverLoops(GraphModel graph, IReadOnlyList<CallForm> forms) =>
        [new(Spec.Name, ChooserName, SearchParameter(graph))];

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form)
    {
        var (between, result) = form switch
        {
            _ when form == CallForm.Pair => ("from a source to a target, and stops as soon as that is certain", "Route"),
            _ when form == CallForm.To => ("from every vertex to a target", "DestinationTree"),
            _ when form == CallForm.Within => ("from a source to every vertex within a distance", "PathTree"),
            _ when form == CallForm.Source => ("from a source to every vertex", "PathTree"),
            _ => ("to every vertex from the nearest of several sources", "PathTree"),
        };
        return ($"Finds the {Wording.Path} {between}.{Wording.Remark}", Generic(result, graph.Vertex, graph.Weight, DistanceOf(graph)));
    }

    protected override string WriteCall(Emission emission, CallForm form)
    {
        var code = emission.Code;
        var isRouteOnGrid = form == CallForm.Pair && emission.Graph.HasCells;
        if (isRouteOnGrid && emission.Visitor is null && !CountsEdges)
        {
            var tryFind = $"GridRoutes.TryFind(result, {emission.VertexMap(form)}, source, target, call.Workspace)";
            code.If(tryFind, "return call.Complete(result);");
        }

        code.Line($"var search = {StartSearch(emission, form)};");
        code.Line(form.Parameters[0] switch
        {
            { Kind: ParameterKind.Vertex, Name: var name } => $"search.AddSource({name});",
            { Kind: ParameterKind.VertexList } => "search.AddSourceList(sources);",
            _ => "search.AddSources(sources);",
        });
        if (form == CallForm.Within)
        {
            code.Line("search.SetLimit(maxDistance);");
        }
        else if (form == CallForm.Pair)
        {
            var orNoRoute = "if (!search.TrySetTarget(target)) return call.Complete(Finish.Path(result, search, call.Workspace));";
            code.Line(isRouteOnGrid ? orNoRoute : "search.SetTarget(target);");
        }

        code.Line(emission.Run(emission.Visitor is null ? ChooserName : PlainLoop(isBackward: form == CallForm.To), "search"));
        if (form != CallForm.Pair)
        {
            return "Finish.Tree(result)";
        }

        if (!CountsEdges && emission.Arithmetic.CanOverflow)
        {
            var refuse = $"search.RefuseOverflowBeforeTarget(this, {GeneratedNames.Driver}.Instance, call.Workspace);";
            code.If("search.MayHaveMissedTarget", refuse);
        }

        return "Finish.Path(result, search, call.Workspace)";
    }

    protected string PlainLoop(bool isBackward) => isBackward ? LoopName + "To" : LoopName;

    protected string SearchParameter(GraphModel graph) => SearchParameter(graph, DistanceOf(graph));

    /// <summary>Writes the method that <see cref="ChooserName"/> names. It tries the shortcuts first, and then a plain loop.</summary>
    /// <param name="emission">The file.</param>
    /// <param name="loops">The loops that there are to choose from.</param>
    /// <param name="writeShortcuts">Writes statements that return if a shortcut has done the search.</param>
    protected void WriteChooser(Emission emission, PathLoops loops, Action? writeShortcuts = null)
    {
        if (emission.Visitor is not null)
        {
            return;
        }

        (PathLoops Kind, string Condition, string Name)[] all =
        [
            (PathLoops.Quest, "search.Quest is not null", LoopName + QuestSuffix),
            (PathLoops.Backward, "search.IsBackward", PlainLoop(isBackward: true)),
            (PathLoops.Forward, "true", LoopName),
        ];
        var choices = all.Where(loop => loops.HasFlag(loop.Kind)).ToList();
        using (emission.Code.Method($"private void {ChooserName}({SearchParameter(emission.Model)}, Workspace workspace)"))
        {
            writeShortcuts?.Invoke();
            for (var i = 0; i < choices.Count; i++)
            {
                var (otherwise, condition) = (i > 0 ? "else " : "", i < choices.Count - 1 ? $"if ({choices[i].Condition}) " : "");
                emission.Code.Line($"{otherwise}{condition}{choices[i].Name}(search, workspace);");
            }
        }
    }

    /// <summary>Writes the loop for <see cref="PathLoops.Quest"/>, which only the library calls, and never with a visitor.</summary>
    protected void WriteQuestLoop(Emission emission, Action<Loop> write)
    {
        if (emission.Visitor is null)
        {
            using var loop = OpenLoop(emission, isBackward: false, QuestSuffix);
            write(loop);
        }
    }

    /// <summary>Opens the loop that follows out-edges, or the one that follows in-edges.</summary>
    protected Loop OpenLoop(Emission emission, bool isBackward, string suffix = "", string moreParameters = "")
    {
        var parameters = SearchParameter(emission.Model) + moreParameters;
        var copiesGraph = isBackward && !emission.Graph.HasInEdges;
        var loop = emission.OpenLoop(PlainLoop(isBackward) + suffix, parameters, "search.Vertices", knowsAllVertices: copiesGraph);
        return isBackward ? loop with { Graph = loop.Graph.Reversed() } : loop;
    }

    /// <summary>A tree's result holds its search. A route needs only a part of one, so that lies in scratch memory.</summary>
    private string StartSearch(Emission emission, CallForm form)
    {
        var scale = CountsEdges ? "NumberScale" : emission.Arithmetic.Scale;
        var vertices = emission.VertexMap(form);
        return form == CallForm.Pair
            ? ScratchSearch(emission.Model, DistanceOf(emission.Model), scale, "call.Workspace", vertices)
            : $"Start.Search(result, {vertices}, default({scale}))";
    }

    private TypeModel DistanceOf(GraphModel graph) => CountsEdges ? TypeModel.Int32 : graph.Distance;
}
