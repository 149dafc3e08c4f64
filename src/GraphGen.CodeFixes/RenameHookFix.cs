using System.Collections.Immutable;
using System.Composition;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace GraphGen.CodeFixes;

/// <summary>Gives a misspelt hook its name, at every use too.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RenameHookFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Rules.HookNeverCalled.Id);

    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (FixHints.Of(diagnostic).Name is { } hook)
            {
                Task<Solution> Rename(CancellationToken cancellation) =>
                    context.Document.RenameAsync(context.Span.Start, hook, cancellation);
                context.RegisterCodeFix(CodeAction.Create($"Rename to '{hook}'", Rename, nameof(RenameHookFix)), diagnostic);
            }
        }

        return Task.CompletedTask;
    }
}
