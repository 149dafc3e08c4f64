using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Finds, in a class without <c>OutEdges</c>, what would be one under that name: <c>GetNeighbors(Point)</c>.</summary>
internal static class EdgeLookalikes
{
    private static readonly string[] WordsForEdges =
    [
        "neighbo", "successor", "adjacen", "getedges", "edgesfrom", "edgesof", "outgoing",
        "links", "connections", "children", "moves", "exits",
    ];

    /// <summary>The methods that have the shape, those with a telling name first.</summary>
    public static IEnumerable<IMethodSymbol> In(GraphScope scope) =>
        from method in scope.Type.WithBaseTypes().SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>()
        where method is { MethodKind: MethodKind.Ordinary, IsGenericMethod: false, Parameters.IsEmpty: false }
        where !GraphScope.IsGenerated(method) && ListsEdges(scope, method)
        orderby HasTellingName(method) descending
        select method;

    public static bool HasTellingName(IMethodSymbol method) => Array.Exists(WordsForEdges, Spelling.Plain(method.Name).Contains);

    /// <summary>What the rename fix needs. It is given the class only if that has no way to number its vertices yet.</summary>
    public static FixHints RenameHints(GraphScope scope, ISymbol method)
    {
        var isEditable = scope.LocationOf(method) != scope.Location;
        if (!isEditable)
        {
            return default;
        }

        var isNumbered = scope.Settings.IsHashed || scope.Members("VertexCount").Any();
        return isNumbered ? new(Name: RowParser.OutEdges) : FixHints.For(scope.Type, RowParser.OutEdges);
    }

    private static bool ListsEdges(GraphScope scope, IMethodSymbol method)
    {
        // Without a Vertex setting, only the name shows that a method of some other type than int is about this graph.
        var vertex = method.Parameters[0].Type;
        var takesVertex = scope.Settings.Vertex is { } declared
            ? scope.AreSame(vertex, declared)
            : vertex.SpecialType == SpecialType.System_Int32 || HasTellingName(method);
        if (!takesVertex || !scope.Compilation.IsSymbolAccessibleWithin(method, scope.Type) || ElementOf(scope, method) is not { } element)
        {
            return false;
        }

        return scope.AreSame(element, vertex) || ElementPart.All(scope, element).Exists(part => scope.AreSame(part.Type, vertex));
    }

    private static ITypeSymbol? ElementOf(GraphScope scope, IMethodSymbol method) => method switch
    {
        { ReturnType.SpecialType: SpecialType.System_Int32, Parameters: [_, var buffer] } => buffer.Type.ArgumentOf("System.Span"),
        { ReturnsVoid: false, ReturnType.SpecialType: not SpecialType.System_String } when method.Accepts(1) =>
            Foreach.ElementOf(method.ReturnType, scope),
        _ => null,
    };
}
