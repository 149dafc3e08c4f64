namespace GraphGen.Generator.Model;

/// <summary>What an algorithm needs of a graph.</summary>
[Flags]
internal enum Needs
{
    Nothing = 0,
    Direction = 1,
    Estimate = 2,

    /// <summary>Real numbers, which it subtracts or totals; an algebra will not do.</summary>
    Numbers = 4,

    /// <summary>To join two paths, not only to extend one by an edge.</summary>
    JoinedDistances = 8,
}

/// <summary>What a hook's <c>distance</c> is, in one algorithm.</summary>
internal enum HookDistance
{
    None,
    EdgeCount,
    PathLength,
    ConnectingWeight,
}

/// <summary>What the parser and the analyzers know of an algorithm. There is one of each, so it compares by reference.</summary>
/// <param name="name">The name of its method, and of its <c>GraphAlgorithm</c> flag.</param>
/// <param name="forms">The ways to call it.</param>
internal sealed class AlgorithmSpec(string name, params CallForm[] forms)
{
    public string Name { get; } = name;

    public IReadOnlyList<CallForm> Forms { get; } = forms;

    public Needs Needs { get; init; }

    /// <summary>The hooks that it fires, in the order of a first visit.</summary>
    public IReadOnlyList<Hook> Hooks { get; init; } = [];

    public HookDistance HookDistance { get; init; }

    public bool HasClock { get; init; }

    public string MethodName(CallForm form) => Name + form.Suffix;

    /// <summary>Whether one of its hooks can bind a value.</summary>
    public bool Supplies(Hook hook, HookValue value) => hook is not (Hook.InitializeVertex or Hook.Estimate) && value switch
    {
        HookValue.Weight or HookValue.Id => !hook.IsVertexHook(),
        HookValue.Time => HasClock,
        HookValue.Distance => HookDistance != HookDistance.None,
        _ => hook == Hook.EdgeRelaxed,
    };

    /// <summary>The forms that a graph gets, with or without a visitor.</summary>
    public IReadOnlyList<CallForm> FormsFor(GraphModel graph, VisitorModel? visitor = null)
    {
        var facts = GraphFacts.Of(graph);
        var visitorEstimates = visitor?.Find(Hook.Estimate) is not null;
        var offered = Forms.Where(form => WhyNotOffered(facts, form, visitorEstimates) is null);

        // A generic method hides an inherited Dijkstra(string), although its constraint then refuses the string.
        var mayBeGeneric = graph.CanConstrainOnVertex && !graph.InheritedNamesakes.Contains(this);
        var harmless = offered.Where(form => form != CallForm.SourceList || mayBeGeneric);
        return [.. harmless.Where(form => !graph.TakenNames.Contains(MethodName(form)))];
    }

    /// <summary>Why a graph lacks one form of this algorithm, and what to do about it; null if it has it.</summary>
    public string? WhyNotOffered(GraphFacts graph, CallForm form, bool visitorEstimates) =>
        WhyInapplicable(graph, form, visitorEstimates)
        ?? (graph.Requested.Contains(this) ? null : $"Algorithms leaves it out. Add GraphAlgorithm.{Name}");

    /// <summary>Why a graph would lack one form of this algorithm even if it asked for it; null if it would not.</summary>
    public string? WhyInapplicable(GraphFacts graph, CallForm form, bool visitorEstimates)
    {
        if (Needs.HasFlag(Needs.Direction) && !graph.IsDirected)
        {
            return "the graph is undirected, so each of its edges is a cycle. Remove Directed = false";
        }

        if (Needs.HasFlag(Needs.Numbers) && graph.HasAlgebra)
        {
            return "it does arithmetic on weights that an Algebra does not define. "
                + "Use a graph class without one, or for all pairs call FloydWarshall";
        }

        if ((Needs.HasFlag(Needs.JoinedDistances) || form == CallForm.To) && !graph.JoinsDistances)
        {
            return "it joins two paths. Give the Algebra a static, associative Combine(distance, distance)";
        }

        if (Needs.HasFlag(Needs.Estimate) && !graph.HasEstimate && !visitorEstimates)
        {
            return "it needs an estimate. Add a method Estimate(from, to) to the class or to the visitor";
        }

        var lacksVertices = form.NeedsEveryVertex && !graph.ListsVertices;
        return lacksVertices ? "it has to see every vertex, and a hashed graph lists none. Add a Vertices member" : null;
    }
}
