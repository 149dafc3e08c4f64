using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Testing;

namespace GraphGen.Analyzers.Tests.Harness;

internal static class Expect
{
    /// <summary>The source gets the diagnostics that it marks and no others, and each of GraphGen's gives the advice.</summary>
    public static Task Marked(string source, string advice = "") =>
        new MarkupTest(source) { DiagnosticVerifier = (diagnostic, _, _) => CheckAdvice(diagnostic, advice) }.RunAsync();

    /// <summary>The same for a source that does not compile, where it does not matter how the compiler words that.</summary>
    public static Task Explained(string source, string advice = "") => new MarkupTest(source)
    {
        CompilerDiagnostics = CompilerDiagnostics.None,
        DiagnosticVerifier = (diagnostic, _, _) => CheckAdvice(diagnostic, advice),
    }.RunAsync();

    /// <summary>As <see cref="Marked"/>, for a source that uses a compiled library.</summary>
    public static Task MarkedAgainst(string library, string source)
    {
        var test = new MarkupTest(source);
        test.TestState.AdditionalReferences.Add(UserProject.ReferenceTo(library));
        return test.RunAsync();
    }

    /// <summary>The fix gives the second source, one diagnostic at a time and all at once, and that compiles.</summary>
    public static Task Fixed<TFix>(string before, string after)
        where TFix : CodeFixProvider, new() => new MarkupTest<TFix>(before).FixesToAsync(after);

    public static Task NoFix<TFix>(string source)
        where TFix : CodeFixProvider, new() => Fixed<TFix>(source, source);

    /// <summary>As <see cref="Fixed"/>, for a first source whose compiler errors are not marked.</summary>
    public static async Task Repaired<TFix>(string before, string after)
        where TFix : CodeFixProvider, new()
    {
        await new MarkupTest<TFix>(before) { CompilerDiagnostics = CompilerDiagnostics.None }.FixesToAsync(after);
        await Marked(after);
    }

    private static void CheckAdvice(Diagnostic diagnostic, string advice)
    {
        if (diagnostic.Id.StartsWith("GG", StringComparison.Ordinal))
        {
            Assert.Contains(advice, diagnostic.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        }
    }
}
