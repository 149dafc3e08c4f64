using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Parsing;

/// <summary>Finds a type of the user's that is named as a contextual keyword, such as <c>var</c>, and so takes its place.</summary>
internal static class KeywordTypes
{
    /// <summary>
    /// Whether generated files must give <c>var</c> its meaning back. They do so by an alias of that name for a namespace, which hides
    /// the user's type and is no type itself. Reports a type that no alias can hide.
    /// </summary>
    public static bool MustRestoreVar(GraphScope scope, Problems problems)
    {
        var around = Around(scope, "var");

        // Outside any namespace, the alias would be a duplicate of a global one.
        var rival = scope.Type.ContainingNamespace.IsGlobalNamespace && IsGlobalAlias(around) ? around : null;
        if ((Inside(scope, "var") ?? rival) is not { } culprit)
        {
            return around is not null;
        }

        var (kind, remedy) = culprit is IAliasSymbol ? ("alias", $"put '{scope.Type.Name}' in a namespace") : ("type", "move it out");
        var orElse = culprit is ITypeParameterSymbol ? "" : $", or {remedy}";
        var message = $"The {kind} 'var' hides the keyword, which the code generated in '{scope.Type.Name}' needs. Rename it{orElse}.";
        problems.Report(Rules.NameClash, scope.LocationOf(culprit), message);
        return false;
    }

    /// <summary>A type parameter or nested type of that name, in the graph class or a type around it.</summary>
    public static ISymbol? Inside(GraphScope scope, string word)
    {
        var owners = scope.Type.WithContainingTypes().ToList();
        var parameter = owners.SelectMany(owner => owner.TypeParameters).FirstOrDefault(candidate => candidate.Name == word);
        var nested = owners.SelectMany(GraphScope.MemberSources).SelectMany(source => source.GetTypeMembers(word, arity: 0));
        return (ISymbol?)parameter ?? nested.FirstOrDefault(type => scope.CanSee(type));
    }

    /// <summary>A type of that name, or an alias for one, that the code around the graph class sees.</summary>
    public static ISymbol? Around(GraphScope scope, string word) => scope.Declaration is { } declaration
        ? scope.Compilation.GetSemanticModel(declaration.SyntaxTree)
            .LookupNamespacesAndTypes(declaration.SpanStart, name: word)
            .FirstOrDefault(symbol => symbol is INamedTypeSymbol { Arity: 0 } or IAliasSymbol { Target: ITypeSymbol })
        : null;

    private static bool IsGlobalAlias(ISymbol? symbol) =>
        symbol is IAliasSymbol { DeclaringSyntaxReferences: [var reference] }
        && reference.GetSyntax() is UsingDirectiveSyntax { GlobalKeyword.RawKind: not 0 };
}
