using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Finds the <c>extern alias</c> that a type lies behind.</summary>
internal static class ExternAliases
{
    public static IEnumerable<string> All(Compilation compilation) => compilation.References.SelectMany(AliasesOf);

    /// <summary>The alias that leads to a top-level type; null if <c>global::</c> leads to it and to no namesake.</summary>
    public static string? Of(INamedTypeSymbol type, Compilation compilation)
    {
        if (type.ContainingNamespace is not { } space)
        {
            return null;
        }

        if (compilation.GetCompilationNamespace(space)?.GetTypeMembers(type.Name, type.Arity) is [var only]
            && only.IsSame(type.OriginalDefinition))
        {
            return null;
        }

        return compilation.References
            .Where(reference => type.ContainingAssembly.IsSame(compilation.GetAssemblyOrModuleSymbol(reference)))
            .SelectMany(AliasesOf)
            .FirstOrDefault();
    }

    private static IEnumerable<string> AliasesOf(MetadataReference reference) =>
        reference.Properties.Aliases.Where(alias => alias != MetadataReferenceProperties.GlobalAlias);
}
