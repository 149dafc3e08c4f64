using System.Collections.Immutable;
using System.Composition;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace GraphGen.CodeFixes;

/// <summary>Replaces Dijkstra by the algorithm that suits the graph, where that has a method of the same signature.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CallOtherAlgorithmFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Rules.SignedWeights.Id, Rules.DijkstraWithoutWeights.Id);

    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (FixHints.Of(diagnostic).Name is { } method)
            {
                Task<Document> Replace(CancellationToken cancellation) =>
                    context.Document.WithChangeAsync(new(context.Span, method), cancellation);
                context.RegisterCodeFix(CodeAction.Create($"Call {method}", Replace, nameof(CallOtherAlgorithmFix)), diagnostic);
            }
        }

        return Task.CompletedTask;
    }
}
