using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Analyzers;

/// <summary>Tells from a type's declaration what <c>EqualityComparer&lt;T&gt;.Default</c> does with it.</summary>
internal static class DefaultEquality
{
    /// <summary>These have an <c>Equals</c>, or are no collections, and yet ignore what they hold.</summary>
    private static readonly string[] OtherContainers =
    [
        "System.Collections.Immutable.ImmutableArray", "System.ArraySegment", "System.Memory", "System.ReadOnlyMemory",
        "System.Text.StringBuilder",
    ];

    public static bool IsEquatable(this ITypeSymbol type) =>
        type.AllInterfaces.Any(contract => type.IsSame(contract.ArgumentOf("System.IEquatable")));

    /// <summary>Whether the type or a base class overrides a method of <c>object</c>. <c>ValueType</c> does not count.</summary>
    public static bool Overrides(this ITypeSymbol type, string method) => type.WithBaseTypes()
        .Where(part => part.SpecialType != SpecialType.System_ValueType)
        .Any(part => part.GetMembers(method).Any(member => member.IsOverride));

    /// <summary>Whether it is a record or a struct whose <c>Equals</c> nobody wrote.</summary>
    public static bool ComparesFields(ITypeSymbol type)
    {
        var overloads = type.GetMembers(nameof(Equals)).Where(member => !member.IsStatic).ToList();
        return overloads.Count == 0 ? type.TypeKind == TypeKind.Struct && !type.IsEquatable() : overloads.TrueForAll(IsWrittenByCompiler);
    }

    /// <summary>An array or a collection of the framework's. One of the user's own may be a node that lists its neighbours.</summary>
    public static bool IsCollectionWithoutEquality(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol || Array.Exists(OtherContainers, name => type.Is(name)))
        {
            return true;
        }

        var isEnumerable = type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable);
        return isEnumerable && type.WithBaseTypes().Any(IsInCollectionsNamespace) && !type.Overrides(nameof(Equals)) && !type.IsEquatable();
    }

    private static bool IsInCollectionsNamespace(ITypeSymbol type) =>
        type.ContainingNamespace?.ToDisplayString().StartsWith("System.Collections", StringComparison.Ordinal) == true;

    private static bool IsWrittenByCompiler(ISymbol method) =>
        method.IsImplicitlyDeclared || method.AttributesNamed("System.Runtime.CompilerServices.CompilerGeneratedAttribute").Any();
}
