using System.Collections.Immutable;
using System.Composition;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GraphGen.CodeFixes;

/// <summary>Lets a generated file add to a type: adds <c>partial</c>, or replaces <c>file</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakePartialFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Rules.NotPartial.Id);

    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root?.FindToken(context.Span.Start) is not { Parent: TypeDeclarationSyntax type } token)
        {
            return;
        }

        var (title, change) = token == type.Identifier
            ? ($"Make '{token.ValueText}' partial", new TextChange(new(type.Keyword.SpanStart, 0), "partial "))
            : ($"Make '{type.Identifier.ValueText}' internal", new TextChange(token.Span, "internal"));
        Task<Document> Apply(CancellationToken cancellation) => context.Document.WithChangeAsync(change, cancellation);
        context.RegisterCodeFix(CodeAction.Create(title, Apply, nameof(MakePartialFix)), context.Diagnostics);
    }
}
