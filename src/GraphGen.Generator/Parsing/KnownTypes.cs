using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Recognizes the types of GraphGen and of the framework that the parser looks for.</summary>
internal static class KnownTypes
{
    public const string GraphAttribute = "GraphGen.GraphAlgorithmsAttribute";
    public const string VisitorAttribute = "GraphGen.GraphVisitorAttribute";

    /// <summary>Whether a type, or the generic type that it was made from, has this full name.</summary>
    public static bool Is(this ITypeSymbol? type, string fullName) =>
        type is INamedTypeSymbol { ContainingType: null, ContainingNamespace: { } space, Name.Length: > 0 }
        && fullName.EndsWith(type.Name, StringComparison.Ordinal)
        && fullName == $"{space.ToDisplayString()}.{type.Name}";

    public static bool IsSame(this ISymbol symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static IEnumerable<AttributeData> AttributesNamed(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass.Is(fullName));

    /// <summary>The argument of a generic type that has this name and one type parameter.</summary>
    public static ITypeSymbol? ArgumentOf(this ITypeSymbol? type, string fullName) =>
        type is INamedTypeSymbol { TypeArguments: [var argument] } && type.Is(fullName) ? argument : null;

    /// <summary>The element of an array or an <c>IEnumerable</c>; null for any other type.</summary>
    public static ITypeSymbol? ListElement(this ITypeSymbol type) =>
        (type as IArrayTypeSymbol)?.ElementType ?? type.ArgumentOf("System.Collections.Generic.IEnumerable");

    /// <summary>Whether a method can be called with this many arguments, any further parameters being optional.</summary>
    public static bool Takes(this IMethodSymbol method, int count) =>
        method.Parameters.Length >= count && method.Parameters.Skip(count).All(parameter => parameter.IsOptional);

    /// <summary>The same, where the last of them may also be a <c>params</c> that stays empty.</summary>
    public static bool Accepts(this IMethodSymbol method, int count) =>
        method.Parameters.Length >= count && method.Parameters.Skip(count).All(parameter => parameter.IsOptional || parameter.IsParams);

    public static bool IsResult(this ITypeSymbol type) => type.WithBaseTypes().Any(part => part.Is("GraphGen.Runtime.GraphResult"));

    /// <summary>The <c>IGraphBuilder</c> that a type is or implements, whose arguments are the graph, vertex and weight types.</summary>
    public static INamedTypeSymbol? AsBuilder(this INamedTypeSymbol type) =>
        type.AllInterfaces.Prepend(type).FirstOrDefault(contract => contract.Is("GraphGen.IGraphBuilder"));

    /// <summary>The same for a graph class's <c>Builder</c>, or for a mutable one itself; null if it has none.</summary>
    public static INamedTypeSymbol? GeneratedBuilder(this INamedTypeSymbol graph) =>
        graph.GetTypeMembers("Builder").Select(AsBuilder).FirstOrDefault() ?? graph.AsBuilder();

    public static Number? AsNumber(this ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_SByte => Number.SByte,
        SpecialType.System_Byte => Number.Byte,
        SpecialType.System_Int16 => Number.Int16,
        SpecialType.System_UInt16 => Number.UInt16,
        SpecialType.System_Int32 => Number.Int32,
        SpecialType.System_UInt32 => Number.UInt32,
        SpecialType.System_Int64 => Number.Int64,
        SpecialType.System_UInt64 => Number.UInt64,
        SpecialType.System_Single => Number.Single,
        SpecialType.System_Double => Number.Double,
        SpecialType.System_Decimal => Number.Decimal,
        _ => type.Is("System.TimeSpan") ? Number.TimeSpan : null,
    };

    /// <summary>A type and all the types that it is made of: its elements, its type arguments and the types around it.</summary>
    public static IEnumerable<ITypeSymbol> WithParts(this ITypeSymbol type) => (type switch
    {
        IArrayTypeSymbol array => array.ElementType.WithParts(),
        INamedTypeSymbol { IsUnboundGenericType: false } named =>
            named.TypeArguments.SelectMany(WithParts).Concat(named.ContainingType?.WithParts() ?? []),
        _ => [],
    }).Prepend(type);

    /// <summary>Whether the compiler could not resolve some part of a type. It reports that itself, so GraphGen stays silent.</summary>
    public static bool IsUnresolved(this ITypeSymbol type) => type.WithParts().Any(part => part.TypeKind == TypeKind.Error);

    /// <summary>Whether some part of a type has the <c>file</c> modifier.</summary>
    /// <remarks>The oldest supported compiler shows that only in its mangled name.</remarks>
    public static bool IsLocalToFile(this ITypeSymbol type) =>
        type.WithParts().Any(part => part.MetadataName.StartsWith("<", StringComparison.Ordinal));

    /// <summary>Whether a generated file can name a type as a type argument, and keep its values in an array.</summary>
    public static bool IsStorable(this ITypeSymbol type) =>
        type is { IsRefLikeType: false, IsStatic: false, SpecialType: not SpecialType.System_Void }
        && !type.IsLocalToFile()
        && !type.WithParts().Any(part => part is INamedTypeSymbol { IsUnboundGenericType: true })
        && !type.WithParts().Any(part => part.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic);

    public static IEnumerable<INamedTypeSymbol> WithContainingTypes(this INamedTypeSymbol type)
    {
        for (var at = type; at is not null; at = at.ContainingType)
        {
            yield return at;
        }
    }

    public static IEnumerable<ITypeSymbol> WithBaseTypes(this ITypeSymbol type)
    {
        for (var at = type; at is not null; at = at.BaseType)
        {
            yield return at;
        }
    }

    /// <summary>A type's name as a message shows it.</summary>
    public static string Shown(this ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
