using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace GraphGen.CodeFixes.Members;

/// <summary>The declaration of one hook, with an overload for each type of vertex among the visitor's graphs.</summary>
internal sealed record HookStub(Hook Hook, IReadOnlyList<string> Overloads)
{
    /// <summary>Whether it only watches. The other hooks change the search's answer, so nobody should get them unasked.</summary>
    public bool IsEvent => Hook is not (Hook.WeightOf or Hook.Estimate);

    public static IEnumerable<HookStub> MissingFrom(INamedTypeSymbol visitor, IReadOnlyList<WatchedGraph> graphs) =>
        from watched in graphs
        from algorithm in watched.Algorithms
        from hook in algorithm.Hooks
        group new Firing(watched.Graph, algorithm) by hook into firings
        where !GraphScope.AllMembers(visitor, firings.Key.ToString()).Any()
        where firings.Key != Hook.InitializeVertex || firings.All(firing => firing.Graph.Model.ListsVertices)
        let byVertexType = firings.GroupBy(firing => firing.Graph.Model.Vertex.Name)
        select new HookStub(firings.Key, [.. byVertexType.Select(same => Declare(visitor, firings.Key, [.. same]))]);

    private static string Declare(INamedTypeSymbol visitor, Hook hook, List<Firing> firings)
    {
        var graph = firings[0].Graph;
        var parameters = hook.VertexNames().Select(name => $"{graph.Model.Vertex} {name}").Concat(SharedValues(hook, firings));
        var isPublic = visitor.DeclaredAccessibility != Accessibility.Public
            || new[] { graph.Vertex, graph.Weight, graph.Distance }.All(type => VisibilityLimit.Of(type, visitor) == Visibility.Public);
        var result = graph.ResultOf(hook);
        var returnType = result is null ? "void" : graph.Scope.Name(result);
        var signature = $"{(isPublic ? "public" : "internal")} {returnType} {hook}({string.Join(", ", parameters)})";
        return result is null ? signature + "\n{\n}" : $"{signature} {EditedType.Unwritten}";
    }

    /// <summary>The parameters that every algorithm which fires the hook can supply, with one type.</summary>
    private static IEnumerable<string> SharedValues(Hook hook, List<Firing> firings) =>
        from value in HookFacts.AllValues
        where firings.TrueForAll(firing => firing.Algorithm.Supplies(hook, value))
        where value != HookValue.Weight || firings.TrueForAll(firing => firing.Graph.Model.IsWeighted)
        let types = firings.Select(firing => firing.Graph.Scope.Name(firing.Graph.TypeOf(value, firing.Algorithm))).Distinct().ToList()
        where types.Count == 1
        select $"{types[0]} {value.ParameterName()}";

    private sealed record Firing(ParsedGraph Graph, AlgorithmSpec Algorithm);
}
