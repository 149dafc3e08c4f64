using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace GraphGen.CodeFixes.Settings;

/// <summary>Many calls lead to one attribute. The batch fixer would take their edits for conflicts, and keep only the first.</summary>
internal sealed class SettingFixAll(SettingFix fix) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        bool IsChosen(FixHints choice) => fix.KeyOf(choice) == fixAllContext.CodeActionEquivalenceKey;
        var requests = new List<(Project, FixHints)>();
        foreach (var project in fixAllContext.Scope == FixAllScope.Solution ? fixAllContext.Solution.Projects : [fixAllContext.Project])
        {
            var diagnostics = fixAllContext is { Scope: FixAllScope.Document, Document: { } document }
                ? fixAllContext.GetDocumentDiagnosticsAsync(document)
                : fixAllContext.GetAllDiagnosticsAsync(project);
            foreach (var hints in (await diagnostics.ConfigureAwait(false)).Select(FixHints.Of).Distinct())
            {
                var choices = await fix.ChoicesAsync(project, hints, fixAllContext.CancellationToken).ConfigureAwait(false);
                requests.AddRange(choices.Where(IsChosen).Select(choice => (project, choice)));
            }
        }

        Task<Solution> Apply(CancellationToken cancellation) => fix.ApplyAsync(fixAllContext.Solution, requests, cancellation);
        return CodeAction.Create("Change the graph classes' settings", Apply);
    }
}
