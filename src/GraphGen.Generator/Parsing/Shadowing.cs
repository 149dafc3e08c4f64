using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Parsing;

/// <summary>
/// Finds the types of GraphGen's whose short names mean something else inside a graph class, such as a Unity script's
/// <c>Start</c>. Generated code qualifies those, and keeps all others short enough to read.
/// </summary>
internal static class Shadowing
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, Dictionary<string, string>> FullNamesByAssembly = new();

    public static IEnumerable<string> Find(GraphScope scope, CancellationToken cancellation)
    {
        var (compilation, abstractions) = (scope.Compilation, scope.Settings.Abstractions);
        var types = scope.Type.WithContainingTypes().ToList();
        var parameters = types.SelectMany(type => PrimaryParameters(type, cancellation).Concat<ISymbol>(type.TypeParameters));
        HashSet<string> names = [.. parameters.Select(parameter => parameter.Name), .. ExternAliases.All(compilation)];

        // Any assembly may add types to a namespace, also to those that generated files import.
        var spaces = ImportedNamespaces(abstractions).Append(scope.Type.ContainingNamespace);
        List<INamespaceOrTypeSymbol> owners =
        [
            .. types.SelectMany(type => type.WithBaseTypes().Concat(type.AllInterfaces)),
            .. spaces.Select(space => compilation.GetCompilationNamespace(space) ?? space),
            .. scope.StaticImports,
        ];

        // Inside a namespace the generated using directives come before all others; outside they compete with global ones.
        if (scope.Type.ContainingNamespace.IsGlobalNamespace && scope.Declaration is { } declaration)
        {
            var model = compilation.GetSemanticModel(declaration.SyntaxTree);
            foreach (var imports in model.GetImportScopes(declaration.SpanStart, cancellation))
            {
                owners.AddRange(imports.Imports.Select(import => import.NamespaceOrType));
                names.UnionWith(imports.Aliases.Select(alias => alias.Name));
            }
        }

        bool IsForeign(ISymbol member) => !abstractions.IsSame(member.ContainingAssembly);
        return FullNamesByAssembly.GetValue(abstractions, ListTypes)
            .Where(type => names.Contains(type.Key) || owners.Any(owner => owner.GetMembers(type.Key).Any(IsForeign)))
            .Select(type => type.Value)
            .OrderBy(name => name, StringComparer.Ordinal);
    }

    /// <summary>The <c>Start</c> of <c>class G(int Start)</c>. It is no member, yet in scope in every part and nested type.</summary>
    private static IEnumerable<IParameterSymbol> PrimaryParameters(INamedTypeSymbol type, CancellationToken cancellation) =>
        from constructor in type.InstanceConstructors
        where constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax(cancellation) is TypeDeclarationSyntax)
        from parameter in constructor.Parameters
        select parameter;

    private static IEnumerable<INamespaceSymbol> ImportedNamespaces(IAssemblySymbol abstractions) =>
        from root in abstractions.GlobalNamespace.GetNamespaceMembers()
        where root.Name == "GraphGen"
        from space in root.GetNamespaceMembers().Where(inner => inner.Name == "Runtime").Append(root)
        select space;

    private static Dictionary<string, string> ListTypes(IAssemblySymbol abstractions)
    {
        var fullNames = new Dictionary<string, string>();
        foreach (var type in ImportedNamespaces(abstractions).SelectMany(space => space.GetTypeMembers()))
        {
            if (type.DeclaredAccessibility == Accessibility.Public)
            {
                fullNames[type.Name] = $"{type.ContainingNamespace.ToDisplayString()}.{type.Name}";
            }
        }

        return fullNames;
    }
}
