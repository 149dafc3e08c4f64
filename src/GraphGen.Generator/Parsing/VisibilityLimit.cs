using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Works out how visible a member of the graph class may be, if a given type is in its signature.</summary>
internal static class VisibilityLimit
{
    public static Visibility Of(ITypeSymbol type, INamedTypeSymbol graph) =>
        type.WithParts().OfType<INamedTypeSymbol>()
            .Select(part => OfPart(part.OriginalDefinition, graph))
            .Aggregate(Visibility.Public, (limit, next) => limit | next);

    private static Visibility OfPart(INamedTypeSymbol part, INamedTypeSymbol graph)
    {
        var accessibility = part.DeclaredAccessibility;
        var isOwnAssembly = graph.ContainingAssembly.IsSame(part.ContainingAssembly);
        if (accessibility is Accessibility.Public or Accessibility.NotApplicable || IsAsHidden(graph, part))
        {
            return Visibility.Public;
        }

        if (accessibility == Accessibility.Internal || (accessibility == Accessibility.ProtectedOrInternal && isOwnAssembly))
        {
            return Visibility.Internal;
        }

        var isInherited = !graph.IsSealed && graph.WithBaseTypes().Any(type => type.OriginalDefinition.IsSame(part.ContainingType));
        return accessibility switch
        {
            Accessibility.Protected or Accessibility.ProtectedOrInternal when isInherited => Visibility.Protected,
            Accessibility.ProtectedAndInternal when isInherited => Visibility.PrivateProtected,
            _ => Visibility.Private,
        };
    }

    /// <summary>Whether the graph class itself can be seen only where a nested type can, so that its members need no limit.</summary>
    private static bool IsAsHidden(INamedTypeSymbol graph, INamedTypeSymbol part)
    {
        if (part.ContainingType is not { } owner)
        {
            return false;
        }

        bool IsSeenOnlyWithPart(INamedTypeSymbol type) => type.DeclaredAccessibility == Accessibility.Private
            ? type.WithContainingTypes().Skip(1).Any(owner.IsSame)
            : type.DeclaredAccessibility == part.DeclaredAccessibility && owner.IsSame(type.ContainingType);
        return graph.WithContainingTypes().Any(IsSeenOnlyWithPart);
    }
}
