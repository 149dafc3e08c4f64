using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Works out what a <c>foreach</c> in the graph class makes of a collection.</summary>
internal static class Foreach
{
    private const string GetEnumerator = WellKnownMemberNames.GetEnumeratorMethodName;

    /// <summary>The kind of a C# 14 <c>extension</c> block, for which the oldest supported compiler has no name.</summary>
    private const TypeKind ExtensionBlock = (TypeKind)14;

    /// <summary>The type of the loop's variable; null if <c>foreach</c> accepts no such collection.</summary>
    public static ITypeSymbol? ElementOf(ITypeSymbol collection, GraphScope scope) =>
        OwnElementOf(collection, scope) ?? ElementFrom(ExtensionFor(collection, scope), scope);

    /// <summary>The static class that a file must import to loop over a collection; null if it needs none.</summary>
    public static INamedTypeSymbol? ImportFor(ITypeSymbol collection, GraphScope scope) =>
        OwnElementOf(collection, scope) is null && ExtensionFor(collection, scope) is { } extension ? ClassOf(extension) : null;

    private static ITypeSymbol? OwnElementOf(ITypeSymbol collection, GraphScope scope)
    {
        if (collection is IArrayTypeSymbol array)
        {
            return array.ElementType;
        }

        var getEnumerator = scope.Members(collection, GetEnumerator)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => method is { IsStatic: false, Parameters.IsEmpty: true, DeclaredAccessibility: Accessibility.Public });
        if (ElementFrom(getEnumerator, scope) is { } element)
        {
            return element;
        }

        return collection.AllInterfaces.Where(IsGenericEnumerable).ToList() is [var only] ? only.TypeArguments[0] : null;
    }

    private static bool IsGenericEnumerable(INamedTypeSymbol contract) =>
        contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;

    /// <summary>The extension <c>GetEnumerator</c> that some part of the graph class has in scope.</summary>
    private static IMethodSymbol? ExtensionFor(ITypeSymbol collection, GraphScope scope) => (
        from part in scope.Type.Locations
        where part.SourceTree is { } tree && scope.Compilation.ContainsSyntaxTree(tree)
        let model = scope.Compilation.GetSemanticModel(part.SourceTree!)
        let found = model.LookupSymbols(part.SourceSpan.Start, collection, GetEnumerator, includeReducedExtensionMethods: true)
        from method in found.OfType<IMethodSymbol>()
        where IsExtension(method) && method.Accepts(0) && !ClassOf(method).IsLocalToFile() && scope.CanSee(method)
        select method).FirstOrDefault();

    // GetEnumerator(this Range range), or extension(Range range) { GetEnumerator() }
    private static bool IsExtension(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.ReducedExtension } or { IsStatic: false, ContainingType.TypeKind: ExtensionBlock };

    private static INamedTypeSymbol ClassOf(IMethodSymbol extension) => extension.ContainingType.WithContainingTypes().Last();

    private static ITypeSymbol? ElementFrom(IMethodSymbol? getEnumerator, GraphScope scope)
    {
        if (getEnumerator?.ReturnType is not { } enumerator || !scope.Members(enumerator, WellKnownMemberNames.MoveNextMethodName).Any())
        {
            return null;
        }

        // The loop calls this too, although nothing here depends on it.
        foreach (var dispose in GraphScope.AllMembers(enumerator, nameof(IDisposable.Dispose)))
        {
            scope.AllowUseOf(dispose);
        }

        return scope.ValueType(scope.Members(enumerator, WellKnownMemberNames.CurrentPropertyName).FirstOrDefault());
    }
}
