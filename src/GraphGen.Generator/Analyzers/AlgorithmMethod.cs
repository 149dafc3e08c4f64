using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Analyzers;

/// <summary>A generated method that runs an algorithm.</summary>
internal sealed record AlgorithmMethod(IMethodSymbol Symbol, CalledGraph Graph, AlgorithmSpec Algorithm, CallForm Form, bool HasVisitor)
{
    public static readonly ILookup<string, (AlgorithmSpec Algorithm, CallForm Form)> FormsByName =
        AlgorithmSpecs.All.SelectMany(algorithm => algorithm.Forms, (algorithm, form) => (algorithm, form)).ToLookup(pair => pair.algorithm.MethodName(pair.form));

    /// <summary>The type of a weight, in an algorithm whose result names edges.</summary>
    public ITypeSymbol? Weight => Symbol.ReturnType is INamedTypeSymbol { TypeArguments: [_, var weight, ..] } ? weight : null;

    /// <summary>Returns null for any other method. A compiled one has no file to tell by, so this goes by the signatures that GG0012 keeps users from.</summary>
    public static AlgorithmMethod? Of(IMethodSymbol method)
    {
        if (!FormsByName.Contains(method.Name)
            || method is not { IsStatic: false, Parameters: [.., { Name: "reuse" }], ReturnType: INamedTypeSymbol { TypeArguments: [var vertex, ..] } result }
            || !result.IsResult()
            || (method.Locations is [{ IsInSource: true }, ..] && !GraphScope.IsGenerated(method))
            || CalledGraph.Of(method.ContainingType) is not { } graph)
        {
            return null;
        }

        var hasVisitor = method.Parameters is [.., { Name: "visitor" }, _];
        var leading = method.Parameters.Take(method.Parameters.Length - (hasVisitor ? 2 : 1)).ToList();
        bool Matches(CallParameter expected, IParameterSymbol actual) =>
            expected.Name == actual.Name && (expected.Kind != ParameterKind.Vertex || SymbolEqualityComparer.Default.Equals(actual.Type, vertex));

        return FormsByName[method.Name]
            .Where(pair => pair.Form.Parameters.Count == leading.Count && pair.Form.Parameters.Zip(leading, Matches).All(matches => matches))
            .Where(pair => pair.Algorithm.WhyNotOffered(graph.Facts, pair.Form, visitorEstimates: hasVisitor) is null)
            .Select(pair => new AlgorithmMethod(method, graph, pair.Algorithm, pair.Form, hasVisitor))
            .FirstOrDefault();
    }

    /// <summary>The name of another algorithm's method that takes and returns just what this one does; null if the graph has none.</summary>
    public string? TwinIn(string algorithm) => Graph.Type.GetMembers(algorithm + Form.Suffix).OfType<IMethodSymbol>()
        .FirstOrDefault(twin => Of(twin) is not null && Signature(twin).SequenceEqual(Signature(Symbol), SymbolEqualityComparer.Default))?.Name;

    private static IEnumerable<ISymbol> Signature(IMethodSymbol method) => method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType);
}
