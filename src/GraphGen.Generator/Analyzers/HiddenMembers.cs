using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Analyzers;

/// <summary>Finds what else a name could mean, where it means a member of a graph class.</summary>
internal static class HiddenMembers
{
    /// <param name="model">The semantic model of the name's file.</param>
    /// <param name="name">The name.</param>
    /// <param name="member">What it does mean.</param>
    /// <param name="receiver">The type that it is used on; null for a static member.</param>
    public static IEnumerable<ISymbol> At(SemanticModel model, SyntaxNode name, ISymbol member, ITypeSymbol? receiver)
    {
        var position = name.SpanStart;
        var inherited = member.ContainingType.WithBaseTypes().Skip(1).SelectMany(type => type.GetMembers(member.Name));
        var isQualified = name.Parent is MemberBindingExpressionSyntax
            || (name.Parent is MemberAccessExpressionSyntax access && access.Name == name);
        var outer = isQualified ? Extensions(model, position, receiver, member.Name) : Statics(model, position, member.Name);
        return inherited.Concat(outer).Where(rival => !IsFrameworks(rival) && model.IsAccessible(position, rival));
    }

    private static IEnumerable<ISymbol> Extensions(SemanticModel model, int position, ITypeSymbol? receiver, string name)
    {
        if (receiver is null)
        {
            return [];
        }

        return model.LookupSymbols(position, receiver, name, includeReducedExtensionMethods: true)
            .Where(found => !GraphScope.MemberSources(receiver).Any(found.ContainingType.IsSame))
            .Where(found => found is not IMethodSymbol method || QueryMethod.Of(method) is null);
    }

    /// <summary>The static members of the types around the caller's, and of those that <c>using static</c> imports.</summary>
    private static IEnumerable<ISymbol> Statics(SemanticModel model, int position, string name)
    {
        var around = model.GetEnclosingSymbol(position)?.ContainingType?.WithContainingTypes().Skip(1) ?? [];
        var imported = model.GetImportScopes(position).SelectMany(scope => scope.Imports).Select(import => import.NamespaceOrType);
        return around.Concat(imported.OfType<INamedTypeSymbol>())
            .SelectMany(type => type.GetMembers(name))
            .Where(found => found.IsStatic && found is not IMethodSymbol { IsExtensionMethod: true });
    }

    /// <summary>LINQ's <c>Contains</c>, on a graph that enumerates its vertices, says what the generated one does.</summary>
    private static bool IsFrameworks(ISymbol member) => member.ContainingType.Is("System.Linq.Enumerable");
}
