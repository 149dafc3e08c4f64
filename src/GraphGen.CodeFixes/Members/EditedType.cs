using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace GraphGen.CodeFixes.Members;

/// <summary>A type's declaration that members can be added to.</summary>
internal sealed record EditedType(Document Document, TypeDeclarationSyntax Syntax, INamedTypeSymbol Symbol, Compilation Compilation)
{
    /// <summary>The body of a member whose result only the user knows.</summary>
    public const string Unwritten = "=> throw new global::System.NotImplementedException();";

    /// <summary>Returns null unless the position is in a type's header, or between its members.</summary>
    public static async Task<EditedType?> AtAsync(Document document, int position, CancellationToken cancellation)
    {
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        var member = root?.FindToken(position).Parent?.AncestorsAndSelf().OfType<MemberDeclarationSyntax>()
            .FirstOrDefault(candidate => candidate.SpanStart <= position && position <= candidate.Span.End);
        return member is TypeDeclarationSyntax syntax
            && await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model
            && model.GetDeclaredSymbol(syntax, cancellation) is { } symbol
            ? new(document, syntax, symbol, model.Compilation)
            : null;
    }

    /// <summary>Appends members. Their type names are shortened, and their layout is the document's.</summary>
    public async Task<Document> AddAsync(IEnumerable<string> members, CancellationToken cancellation)
    {
        var text = await Document.GetTextAsync(cancellation).ConfigureAwait(false);
        var lineBreak = text.LineBreak();
        var grown = WithOpenBody(EndOfLine(lineBreak));
        foreach (var member in members)
        {
            var gap = grown.Members.Count == 0 ? "" : lineBreak;
            var declaration = ParseMemberDeclaration(gap + member.Replace("\n", lineBreak) + lineBreak)!;
            grown = grown.AddMembers(declaration.WithAdditionalAnnotations(Simplifier.Annotation, Formatter.Annotation));
        }

        var root = await Syntax.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return Document.WithSyntaxRoot(root.ReplaceNode(Syntax, grown));
    }

    /// <summary>Turns a body of <c>;</c> or <c>{ }</c> into braces on lines of their own, and leaves any other as it is.</summary>
    private TypeDeclarationSyntax WithOpenBody(SyntaxTrivia lineBreak)
    {
        var hasBraces = Syntax.OpenBraceToken.IsKind(SyntaxKind.OpenBraceToken);
        var hasMoreThanSpaces = Syntax.OpenBraceToken.TrailingTrivia.Any(trivia => !trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        if (hasBraces && (Syntax.Members.Count > 0 || hasMoreThanSpaces))
        {
            return Syntax;
        }

        var headerEnd = (hasBraces ? Syntax.OpenBraceToken : Syntax.SemicolonToken).GetPreviousToken();
        var endsLine = headerEnd.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        return Syntax.ReplaceToken(headerEnd, endsLine ? headerEnd : headerEnd.WithTrailingTrivia(lineBreak))
            .WithSemicolonToken(default)
            .WithOpenBraceToken(Token(default, SyntaxKind.OpenBraceToken, new(lineBreak)))
            .WithCloseBraceToken(Token(default, SyntaxKind.CloseBraceToken, Syntax.GetTrailingTrivia()))
            .WithAdditionalAnnotations(Formatter.Annotation);
    }
}
