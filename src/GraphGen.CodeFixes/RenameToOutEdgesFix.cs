using System.Collections.Immutable;
using System.Composition;
using GraphGen.CodeFixes.Settings;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace GraphGen.CodeFixes;

/// <summary>Gives the method that lists a graph's edges its name. A class that cannot number its vertices gets them hashed.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RenameToOutEdgesFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Rules.UnreadEdges.Id, Rules.WrongGraphShape.Id);

    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (FixHints.Of(diagnostic) is { Name: RowParser.OutEdges } hints)
            {
                var title = hints.GraphId is null ? "Rename to 'OutEdges'" : "Rename to 'OutEdges', and number the vertices by hashing";
                Task<Solution> Rename(CancellationToken cancellation) => RenameAsync(context, hints, cancellation);
                context.RegisterCodeFix(CodeAction.Create(title, Rename, nameof(RenameToOutEdgesFix)), diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> RenameAsync(CodeFixContext context, FixHints hints, CancellationToken cancellation)
    {
        var renamed = await context.Document.RenameAsync(context.Span.Start, RowParser.OutEdges, cancellation).ConfigureAwait(false);
        var project = renamed.GetProject(context.Document.Project.Id)!;
        return await new UseHashedIndexingFix().ApplyAsync(renamed, [(project, hints)], cancellation).ConfigureAwait(false);
    }
}
