using System.Text;
using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Spells types so that no name in the user's scope can give them another meaning.</summary>
internal sealed class TypeNames(GraphScope scope)
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private readonly HashSet<string> shadowed = [.. scope.ShadowedNames.Select(GeneratedNames.ShortNameOf)];

    public string Of(ITypeSymbol type)
    {
        var parts = type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToDisplayParts(Format);
        var name = new StringBuilder();
        for (var position = 0; position < parts.Length; position++)
        {
            var text = parts[position].ToString();
            name.Append((parts[position].Kind, text) switch
            {
                (SymbolDisplayPartKind.Keyword, "global") => RootOf(parts.Skip(position)),
                (SymbolDisplayPartKind.Keyword, "nint") when IsTypeOfTheUser(text) => "global::System.IntPtr",
                (SymbolDisplayPartKind.Keyword, "nuint") when IsTypeOfTheUser(text) => "global::System.UIntPtr",
                (SymbolDisplayPartKind.TypeParameterName, _) => GraphScope.Escape(text),
                _ => text,
            });
        }

        // The writer qualifies a shadowed name wherever it stands bare. An @ marks a type parameter or tuple element as the user's own.
        return GeneratedNames.BareName.Replace(name.ToString(), match => shadowed.Contains(match.Value) ? "@" + match.Value : match.Value);
    }

    private bool IsTypeOfTheUser(string word) => (KeywordTypes.Inside(scope, word) ?? KeywordTypes.Around(scope, word)) is not null;

    /// <summary>What stands before the <c>::</c> of a qualified name, given its parts from there on.</summary>
    private string RootOf(IEnumerable<SymbolDisplayPart> qualifiedName)
    {
        var topLevel = qualifiedName.Select(part => part.Symbol).OfType<INamedTypeSymbol>().FirstOrDefault();
        if (topLevel is null || ExternAliases.Of(topLevel, scope.Compilation) is not { } alias)
        {
            return "global";
        }

        scope.Needs.DeclareAlias(GraphScope.Escape(alias));
        return GraphScope.Escape(alias);
    }
}
