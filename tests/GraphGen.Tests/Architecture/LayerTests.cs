using Microsoft.CodeAnalysis;

namespace GraphGen.Tests.Architecture;

public class LayerTests
{
    private static readonly SourceTree Runtime =
        new("GraphGen.Abstractions", "global using System.ComponentModel; global using System.Text.Json.Serialization;");

    [Fact]
    public void Each_folder_of_the_runtime_uses_only_the_layers_below_it()
    {
        string[] layers = ["Core/", "Numbers/", "Heaps/", "Graphs/", "Walks/", "Algorithms/", "Entry/"];
        AssertLayered(Runtime, layers, families: "Algorithms/", mayUse: (_, _) => true);
    }

    [Fact]
    public void Each_folder_of_the_generator_uses_only_the_layers_below_it()
    {
        string[] layers =
            ["Model/", "Parsing/", "Analyzers/", "Emit/Writing/", "Emit/Seams/", "Emit/Algorithms/", "Emit/Files/", "GraphGenerator.cs"];

        // The emitters see only the model, so that equal models always give equal text.
        static bool MayUse(string user, string used) => !IsIn(user, "Emit/") || IsIn(used, "Emit/") || IsIn(used, "Model/");
        AssertLayered(new("GraphGen.Generator"), layers, families: "Emit/Algorithms/", MayUse);
    }

    /// <summary>The compiler's own check is off, since the hidden types share their folders with those that users see.</summary>
    [Fact]
    public void Everything_that_users_see_of_the_runtime_is_documented()
    {
        static IEnumerable<ISymbol> WithMembers(ISymbol symbol) =>
            symbol is INamespaceOrTypeSymbol owner ? owner.GetMembers().Where(IsShown).SelectMany(WithMembers).Prepend(symbol) : [symbol];
        static bool IsShown(ISymbol symbol) =>
            symbol is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false }
                and not (IMethodSymbol { AssociatedSymbol: not null } or INamespaceSymbol { Name: "Runtime" });

        var shown = WithMembers(Runtime.Compilation.Assembly.GlobalNamespace).Where(symbol => symbol is not INamespaceSymbol).ToList();

        Assert.Contains(shown, symbol => symbol.Name == "DistanceTo");
        Assert.Empty(shown.Where(symbol => string.IsNullOrEmpty(symbol.GetDocumentationCommentXml())).Select(symbol => $"{symbol}"));
    }

    private static bool IsIn(string file, string folder) => file.StartsWith(folder, StringComparison.Ordinal);

    private static void AssertLayered(SourceTree tree, string[] layers, string families, Func<string, string, bool> mayUse)
    {
        int LayerOf(string file) => Array.FindIndex(layers, folder => IsIn(file, folder));
        string? FamilyOf(string file) => IsIn(file, families) && file[families.Length..].Split('/') is [var name, _, ..] ? name : null;
        bool KeepsToFamily(string user, string used) =>
            LayerOf(user) != LayerOf(used) || FamilyOf(used) is null or "Paths" || FamilyOf(used) == FamilyOf(user);
        bool IsAllowed(string user, string used) => LayerOf(used) <= LayerOf(user) && KeepsToFamily(user, used) && mayUse(user, used);

        var uses = tree.Uses().ToList();
        var faults = uses.Where(use => !use.DeclaredIn.Exists(used => IsAllowed(use.File, used)));

        Assert.Empty(tree.Compilation.GetDeclarationDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        Assert.Equal(Enumerable.Range(0, layers.Length), uses.Select(use => LayerOf(use.File)).Distinct().Order());
        Assert.Empty(faults.Select(use => $"{use.File} uses {use.Symbol.Name} of {use.DeclaredIn[0]}").Distinct());
    }
}
