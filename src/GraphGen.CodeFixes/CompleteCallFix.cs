using System.Collections.Immutable;
using System.Composition;
using GraphGen.Generator.Analyzers;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GraphGen.CodeFixes;

/// <summary>Gives a call all that it lacks to reach the method that was meant: a using, <c>this.</c>, or other arguments.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CompleteCallFix : CodeFixProvider
{
    private const string Directive = $"using {QueryMethod.Namespace};";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Rules.MissingAlgorithm.Id, Rules.TakenAsTarget.Id);

    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(
        async (all, document, diagnostics) => await ApplyAsync(document, diagnostics, all.CancellationToken).ConfigureAwait(false));

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (FixHints.Of(diagnostic) is { ChangesCall: true } hints)
            {
                Task<Document> Apply(CancellationToken cancellation) => ApplyAsync(context.Document, [diagnostic], cancellation);
                context.RegisterCodeFix(CodeAction.Create(Title(hints), Apply, nameof(CompleteCallFix)), diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static string Title(FixHints hints)
    {
        string?[] steps = [hints.NeedsUsing ? Directive : null, hints.NeedsThis ? "this." : null, hints.Arguments];
        return "Write " + string.Join(" and ", steps.OfType<string>().Select(step => $"'{step}'"));
    }

    private static async Task<Document> ApplyAsync(Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var root = (CompilationUnitSyntax)(await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var wanted = diagnostics.SelectMany(diagnostic => Changes(root, text, diagnostic)).Distinct();

        // A call inside the arguments of another is left for the next time.
        var changes = new List<TextChange>();
        foreach (var change in wanted.OrderBy(change => change.Span.Start))
        {
            if (changes.Count == 0 || changes[changes.Count - 1].Span.End <= change.Span.Start)
            {
                changes.Add(change);
            }
        }

        return document.WithText(text.WithChanges(changes));
    }

    private static IEnumerable<TextChange> Changes(CompilationUnitSyntax root, SourceText text, Diagnostic diagnostic)
    {
        var hints = FixHints.Of(diagnostic);
        if (hints.NeedsUsing)
        {
            yield return Import(root, text.LineBreak());
        }

        // The diagnostic is on the method's name or on an argument, so the call is the nearest one around it.
        var call = root.FindNode(diagnostic.Location.SourceSpan).Ancestors().OfType<InvocationExpressionSyntax>().FirstOrDefault();
        if (call is not null && hints.NeedsThis)
        {
            yield return new(new(call.SpanStart, 0), "this.");
        }

        if (call is not null && hints.Arguments is { } arguments)
        {
            yield return new(call.ArgumentList.Span, arguments);
        }
    }

    /// <summary>Puts the directive after <c>using GraphGen;</c>, or else after all that must or usually do come before it.</summary>
    private static TextChange Import(CompilationUnitSyntax root, string lineBreak)
    {
        var sibling = root.Usings.FirstOrDefault(directive => directive.ToString() == "using GraphGen;");
        if ((sibling ?? root.Usings.LastOrDefault() ?? (SyntaxNode?)root.Externs.LastOrDefault()) is { } previous)
        {
            var endsLine = previous.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
            return new(new(previous.FullSpan.End, 0), endsLine ? Directive + lineBreak : Directive + " ");
        }

        // A #define must stay before it, and a comment stays with what it describes.
        static bool IsDefinition(SyntaxTrivia trivia) =>
            trivia.Kind() is SyntaxKind.DefineDirectiveTrivia or SyntaxKind.UndefDirectiveTrivia;
        return new(new(root.GetLeadingTrivia().LastOrDefault(IsDefinition).FullSpan.End, 0), Directive + lineBreak + lineBreak);
    }
}
