using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Finds the user's names that a generated member would collide with. An overload with other parameters is no clash.</summary>
internal static class NameClashes
{
    private static readonly string[] StoredNonMethods = ["Builder", "VertexCount", "EdgeCount", "Vertices", "Edges"];
    private static readonly string[] MutableNonMethods = ["VertexCount", "EdgeCount", "Vertices", "Edges"];

    public static IEnumerable<string> Find(ParsedGraph graph, Problems problems)
    {
        var methods = GeneratedMethods(graph).ToLookup(method => method.Name, method => method.Matches);
        var taken = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var symbol in NamedByUser(graph.Scope.Type))
        {
            var clashes = symbol.Name.StartsWith(GeneratedNames.PrivatePrefix, StringComparison.Ordinal)
                || (graph.Model.IsStored && StoredNonMethods.Contains(symbol.Name))
                || (graph.Model.IsMutable && MutableNonMethods.Contains(symbol.Name))
                || (graph.Model.Grid is not null && symbol.Name == "Cells")
                || methods[symbol.Name].Any(matches => !IsOtherOverload(symbol, matches));
            if (clashes)
            {
                taken.Add(symbol.Name);
                Report(graph, symbol, problems);
            }
        }

        return taken;
    }

    /// <summary>Finds the clashes with methods that only a visitor brings, as its <c>Estimate</c> brings <c>AStar</c>.</summary>
    public static IEnumerable<string> Find(ParsedGraph graph, VisitorModel visitor, Problems problems)
    {
        IEnumerable<string> MethodsOf(AlgorithmSpec algorithm) => algorithm.FormsFor(graph.Model, visitor).Select(algorithm.MethodName);
        var brought = visitor.Algorithms.SelectMany(MethodsOf).ToList();
        var clashing = NamedByUser(graph.Scope.Type).Where(symbol => symbol is not IMethodSymbol && brought.Contains(symbol.Name)).ToList();
        clashing.ForEach(symbol => Report(graph, symbol, problems));
        return clashing.Select(symbol => symbol.Name);
    }

    private static bool IsOtherOverload(ISymbol symbol, Func<List<ITypeSymbol>, bool> matchesGenerated) =>
        symbol is IMethodSymbol method && (method.IsGenericMethod || !matchesGenerated(LeadingTypes(method)));

    private static IEnumerable<ISymbol> NamedByUser(INamedTypeSymbol type) =>
        type.GetMembers().Concat(type.TypeParameters).Append(type).Where(symbol => !GraphScope.IsGenerated(symbol));

    private static void Report(ParsedGraph graph, ISymbol symbol, Problems problems)
    {
        var type = graph.Scope.Type;
        var location = SymbolEqualityComparer.Default.Equals(symbol, type) ? graph.Scope.Location : graph.Scope.LocationOf(symbol);
        var isAlgorithm = graph.Model.Requested.Any(algorithm => symbol.Name.StartsWith(algorithm.Name, StringComparison.Ordinal));
        var advice = isAlgorithm ? "Rename yours, or leave the algorithm out of Algorithms" : "Rename yours";
        problems.Report(Rules.NameClash, location, $"GraphGen generates a member called '{symbol.Name}' in '{type.Name}'. {advice}.");
    }

    /// <summary>The types of a method's parameters, without a visitor or a result to reuse.</summary>
    private static List<ITypeSymbol> LeadingTypes(IMethodSymbol method) =>
    [
        .. method.Parameters.Select(parameter => parameter.Type)
            .Where(type => !type.IsResult() && !type.AttributesNamed(KnownTypes.VisitorAttribute).Any()),
    ];

    private static IEnumerable<(string Name, Func<List<ITypeSymbol>, bool> Matches)> GeneratedMethods(ParsedGraph graph)
    {
        (string, Func<List<ITypeSymbol>, bool>) Method(string name, params ParameterKind[] kinds) =>
            (name, types => AllMatch(graph, kinds, types));

        foreach (var algorithm in graph.Model.Requested)
        {
            foreach (var form in algorithm.FormsFor(graph.Model))
            {
                yield return Method(algorithm.MethodName(form), [.. form.Parameters.Select(parameter => parameter.Kind)]);
                var required = form.Parameters.Where(parameter => parameter.Default is null);
                yield return Method(algorithm.MethodName(form), [.. required.Select(parameter => parameter.Kind)]);
            }
        }

        if (graph.Model.Element is not null)
        {
            yield return ("ElementOf", types => AreParametersOfElementOf(graph, types));
        }

        if (graph.Model.IsStored)
        {
            yield return Method("ToBuilder");
            yield return Method("Transpose");
        }

        if (graph.Model.IsMutable)
        {
            ParameterKind[] weight = graph.Model.IsWeighted ? [ParameterKind.Weight] : [];
            yield return Method("AddVertex", ParameterKind.Vertex);
            yield return Method("AddEdge", [ParameterKind.Vertex, ParameterKind.Vertex, .. weight]);
            yield return Method("RemoveVertex", ParameterKind.Vertex);
            yield return Method("RemoveEdge", ParameterKind.Int32);
            yield return Method("EdgeAt", ParameterKind.Int32);
            yield return Method("InEdges", ParameterKind.Vertex);
            yield return Method("Clear");
            yield return ("TryGetEdge", types => types is [_, _, var edge] && edge.Is("GraphGen.Edge"));
            if (graph.Model.IsWeighted)
            {
                yield return Method("SetWeight", ParameterKind.Int32, ParameterKind.Weight);
            }
        }

        if (graph.Model.IsStored || graph.Model.IsMutable)
        {
            yield return Method("Contains", ParameterKind.Vertex);
            yield return Method("IndexOf", ParameterKind.Vertex);
            yield return Method("OutEdges", ParameterKind.Vertex);
            yield return Method("VertexAt", ParameterKind.Int32);
            yield return ("FromEdges", types => types is [var edges] && IsEdgeList(graph, edges));
        }
    }

    private static bool AreParametersOfElementOf(ParsedGraph graph, List<ITypeSymbol> types) =>
        types is [_] or [_, { SpecialType: SpecialType.System_Boolean }]
        && types[0] is INamedTypeSymbol { TypeArguments: [var vertex, var weight] } edge
        && edge.Is("GraphGen.Edge")
        && graph.Scope.AreSame(vertex, graph.Vertex)
        && graph.Scope.AreSame(weight, graph.Weight);

    private static bool AllMatch(ParsedGraph graph, ParameterKind[] kinds, List<ITypeSymbol> types) =>
        types.Count == kinds.Length && kinds.Zip(types, (kind, type) => Matches(graph, kind, type)).All(matches => matches);

    private static bool IsEdgeList(ParsedGraph graph, ITypeSymbol type)
    {
        ITypeSymbol[] parts = graph.Model.IsWeighted ? [graph.Vertex, graph.Vertex, graph.Weight] : [graph.Vertex, graph.Vertex];
        return type.ListElement() is INamedTypeSymbol { IsTupleType: true } tuple
            && tuple.TupleElements.Length == parts.Length
            && parts.Zip(tuple.TupleElements, (part, element) => graph.Scope.AreSame(part, element.Type)).All(same => same);
    }

    private static bool Matches(ParsedGraph graph, ParameterKind kind, ITypeSymbol type)
    {
        bool IsVertex(ITypeSymbol? candidate) => candidate is not null && graph.Scope.AreSame(candidate, graph.Vertex);
        return kind switch
        {
            ParameterKind.Vertex => IsVertex(type),
            ParameterKind.VertexArray => IsVertex((type as IArrayTypeSymbol)?.ElementType),
            ParameterKind.VertexSpan => IsVertex(type.ArgumentOf("System.ReadOnlySpan")),
            ParameterKind.VertexEnumerable => IsVertex(type.ArgumentOf("System.Collections.Generic.IEnumerable")),

            // That overload is generic, so no method of the user's has its signature.
            ParameterKind.VertexList => false,
            ParameterKind.Weight => graph.Scope.AreSame(type, graph.Weight),
            ParameterKind.Distance => graph.Scope.AreSame(type, graph.Distance),
            ParameterKind.Ordering => type.Is("GraphGen.TopologicalOrdering"),
            _ => type.SpecialType == SpecialType.System_Int32,
        };
    }
}
