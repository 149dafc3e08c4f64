using System.Collections.Immutable;
using GraphGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace GraphGen.Analyzers.Tests.Harness;

/// <summary>Picks a refactoring by its title at the source's <c>[||]</c>, and checks the result's text and diagnostics.</summary>
internal sealed class RefactoringTest<TRefactoring> : CSharpCodeRefactoringTest<TRefactoring, DefaultVerifier>
    where TRefactoring : CodeRefactoringProvider, new()
{
    private readonly string title;
    private readonly string expected;

    public RefactoringTest(string title, string before, string after)
    {
        (this.title, expected) = (title, after);
        ReferenceAssemblies = UserProject.NoPackages;
        TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck;
        CompilerDiagnostics = CompilerDiagnostics.None;
        TestCode = before;
        FixedCode = after;
        UserProject.Prepare(TestState);
        FixedState.Sources.Add(TestState.Sources[1]);
    }

    protected override async Task RunImplAsync(CancellationToken cancellationToken)
    {
        await base.RunImplAsync(cancellationToken);
        await Expect.Marked(expected);
    }

    protected override ImmutableArray<CodeAction> FilterCodeActions(ImmutableArray<CodeAction> actions) =>
        base.FilterCodeActions(actions).RemoveAll(action => action.Title != title);

    protected override IEnumerable<Type> GetSourceGenerators() => [typeof(GraphGenerator)];

    protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(LanguageVersion.Latest);
}
