using System.Collections.Immutable;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace GraphGen.CodeFixes.Settings;

/// <summary>A fix that changes an argument of a graph's <c>[GraphAlgorithms]</c>, which may be in another file or project.</summary>
public abstract class SettingFix : CodeFixProvider
{
    private protected SettingFix(DiagnosticDescriptor rule) => FixableDiagnosticIds = ImmutableArray.Create(rule.Id);

    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    public sealed override FixAllProvider GetFixAllProvider() => new SettingFixAll(this);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var choice in await ChoicesAsync(project, FixHints.Of(diagnostic), context.CancellationToken).ConfigureAwait(false))
            {
                Task<Solution> Apply(CancellationToken cancellation) => ApplyAsync(project.Solution, [(project, choice)], cancellation);
                context.RegisterCodeFix(CodeAction.Create(Title(choice), Apply, KeyOf(choice)), diagnostic);
            }
        }
    }

    /// <summary>The changes to offer for one diagnostic: as a rule one, and none if the attribute cannot be edited.</summary>
    internal virtual async Task<IReadOnlyList<FixHints>> ChoicesAsync(Project project, FixHints hints, CancellationToken cancellation) =>
        await FindAttributeAsync(project, hints, cancellation).ConfigureAwait(false) is null ? [] : [hints];

    /// <summary>Fix All makes every change that has the key of the chosen one.</summary>
    internal virtual string KeyOf(FixHints choice) => GetType().Name;

    /// <summary>Edits each attribute once, however many diagnostics lead to it.</summary>
    internal async Task<Solution> ApplyAsync(
        Solution solution, IEnumerable<(Project Project, FixHints Hints)> requests, CancellationToken cancellation)
    {
        var edits = new List<(AttributeSyntax Attribute, FixHints Hints)>();
        foreach (var (project, hints) in requests.Distinct())
        {
            if (await FindAttributeAsync(project, hints, cancellation).ConfigureAwait(false) is { } attribute)
            {
                edits.Add((attribute, hints));
            }
        }

        var editor = new SolutionEditor(solution);
        foreach (var group in edits.GroupBy(edit => edit.Attribute, edit => edit.Hints))
        {
            var (attribute, changes) = (group.Key, group.Distinct().OrderBy(hints => hints.Name, StringComparer.Ordinal));
            var documentId = solution.GetDocumentId(attribute.SyntaxTree);
            var document = await editor.GetDocumentEditorAsync(documentId, cancellation).ConfigureAwait(false);
            document.ReplaceNode(attribute, changes.Aggregate(attribute, Change));
        }

        return editor.GetChangedSolution();
    }

    private protected abstract string Title(FixHints hints);

    private protected abstract AttributeSyntax Change(AttributeSyntax attribute, FixHints hints);

    /// <summary>Returns null if the graph class has no source that the user can edit.</summary>
    private protected static async Task<AttributeSyntax?> FindAttributeAsync(
        Project project, FixHints hints, CancellationToken cancellation)
    {
        if (hints.GraphId is null || await project.GetCompilationAsync(cancellation).ConfigureAwait(false) is not { } compilation)
        {
            return null;
        }

        var reference = DocumentationCommentId.GetSymbolsForDeclarationId(hints.GraphId, compilation)
            .OrderByDescending(graph => SymbolEqualityComparer.Default.Equals(graph.ContainingAssembly, compilation.Assembly))
            .SelectMany(graph => graph.AttributesNamed(KnownTypes.GraphAttribute))
            .FirstOrDefault()?.ApplicationSyntaxReference;
        return reference is null || project.Solution.GetDocument(reference.SyntaxTree) is null or SourceGeneratedDocument
            ? null
            : await reference.GetSyntaxAsync(cancellation).ConfigureAwait(false) as AttributeSyntax;
    }
}
