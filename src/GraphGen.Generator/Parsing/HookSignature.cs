using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

internal sealed record HookFault(ISymbol Culprit, string Message);

/// <summary>
/// The shape that a hook must have to suit every algorithm that fires it. In <c>EdgeRelaxed(int source, int target, long distance)</c>
/// the vertices are bound by position, and all that follows them by name.
/// </summary>
internal sealed class HookSignature(INamedTypeSymbol visitor, Hook hook, WatchedGraph watched)
{
    private readonly ParsedGraph graph = watched.Graph;
    private readonly string[] vertexNames = hook.VertexNames();

    private string LeadingParameters => $"({string.Join(", ", vertexNames.Select(name => $"{graph.Vertex.Shown()} {name}"))})";

    public static bool ReturnsAction(IMethodSymbol method) => method.ReturnType.Is("GraphGen.VisitAction");

    /// <summary>What a method that has no fault binds after its vertices.</summary>
    public EquatableArray<HookValue> ValuesOf(IMethodSymbol method) =>
        new(method.Parameters.Skip(vertexNames.Length).Select(ValueOf).OfType<HookValue>());

    /// <summary>The first reason why a method cannot be the hook; null if it can.</summary>
    public HookFault? FaultIn(IMethodSymbol method)
    {
        if ((FaultInKind(method) ?? FaultInResult(method)) is { } message)
        {
            return new(method, message);
        }

        var faults =
            from parameter in method.Parameters
            let fault = FaultInParameter(parameter)
            where fault is not null
            select new HookFault(parameter, fault);
        return faults.FirstOrDefault();
    }

    private static HookValue? ValueOf(IParameterSymbol parameter) =>
        HookFacts.AllValues.Where(value => value.ParameterName() == parameter.Name).Cast<HookValue?>().FirstOrDefault();

    private string? FaultInKind(IMethodSymbol method)
    {
        if (!graph.Scope.CanSee(method, visitor))
        {
            return $"'{hook}' is hidden from '{graph.Scope.Type.Name}', which has to call it. Make it public or internal.";
        }

        var isPlain = method is { IsGenericMethod: false, IsAsync: false } && method.Parameters.Length >= vertexNames.Length;
        return isPlain ? null : $"'{hook}' must be a plain method whose parameters start with {LeadingParameters}.";
    }

    private string? FaultInResult(IMethodSymbol method)
    {
        var actual = method.ReturnType.Shown();
        if (graph.ResultOf(hook) is not { } number)
        {
            return method.ReturnsVoid || ReturnsAction(method) ? null : $"'{hook}' must return void or VisitAction, not {actual}.";
        }

        var fits = !method.ReturnsVoid && graph.Scope.Converts(method.ReturnType, number);
        return fits ? null : $"'{hook}' must return {number.Shown()}, not {actual}.";
    }

    private string? FaultInParameter(IParameterSymbol parameter)
    {
        if (parameter.RefKind is not (RefKind.None or RefKind.In))
        {
            return $"A hook cannot change '{parameter.Name}'. Take it by value.";
        }

        if (parameter.Ordinal < vertexNames.Length)
        {
            var isVertex = graph.Scope.Converts(graph.Vertex, parameter.Type) && !IsNamedAsSomethingElse(parameter);
            return isVertex ? null : $"The parameters of '{hook}' must start with {LeadingParameters}, in that order.";
        }

        var firing = watched.Algorithms.Where(algorithm => algorithm.Hooks.Contains(hook));
        return firing.Select(algorithm => FaultInValue(parameter, algorithm)).FirstOrDefault(fault => fault is not null);
    }

    /// <summary>With int vertices, the type alone would let a distance or swapped ends pass for the vertices.</summary>
    private bool IsNamedAsSomethingElse(IParameterSymbol vertex)
    {
        // FinishVertex(int id) takes a vertex that its user calls an id. Only an edge has an id besides.
        if (hook.IsVertexHook())
        {
            return ValueOf(vertex) is not (null or HookValue.Id);
        }

        var otherEnd = vertex.Ordinal == 0 ? "target" : "source";
        return ValueOf(vertex) is not null || vertex.Name == otherEnd;
    }

    private string? FaultInValue(IParameterSymbol parameter, AlgorithmSpec algorithm)
    {
        var supplied = HookFacts.AllValues.Where(value => algorithm.Supplies(hook, value)).ToList();
        if (ValueOf(parameter) is not { } wanted || !supplied.Contains(wanted))
        {
            var names = string.Join(", ", supplied.Select(value => $"'{value.ParameterName()}'"));
            var advice = supplied.Count == 0 ? "Remove it." : $"Further parameters are bound by name: use {names}.";
            return $"In {algorithm.Name}, '{hook}' has no value for '{parameter.Name}'. {advice}";
        }

        var type = graph.TypeOf(wanted, algorithm);
        return graph.Scope.Converts(type, parameter.Type)
            ? null
            : $"In {algorithm.Name}, '{parameter.Name}' is a '{type.Shown()}', which does not convert to '{parameter.Type.Shown()}'. "
                + "Change the parameter's type.";
    }
}
