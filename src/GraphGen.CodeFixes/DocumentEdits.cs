using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Rename;
using Microsoft.CodeAnalysis.Text;

namespace GraphGen.CodeFixes;

internal static class DocumentEdits
{
    public static async Task<Document> WithChangeAsync(this Document document, TextChange change, CancellationToken cancellation) =>
        document.WithText((await document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(change));

    /// <summary>Renames the member that is declared at a position, at every use too.</summary>
    public static async Task<Solution> RenameAsync(this Document document, int position, string name, CancellationToken cancellation)
    {
        var solution = document.Project.Solution;
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        return root?.FindToken(position).Parent is { } declaration && model?.GetDeclaredSymbol(declaration, cancellation) is { } member
            ? await Renamer.RenameSymbolAsync(solution, member, default(SymbolRenameOptions), name, cancellation).ConfigureAwait(false)
            : solution;
    }

    /// <summary>The line break that a text uses.</summary>
    public static string LineBreak(this SourceText text) =>
        text.Lines.Count > 1 ? text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak)) : "\n";
}
