using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Analyzers.Tests.Rules;

public sealed class OldLanguageTests
{
    private const string Source = """
        using GraphGen;
        [GraphAlgorithms] partial class Links { }
        [GraphVisitor(typeof(Links), GraphAlgorithm.Dijkstra)] struct Watcher { public void ExamineVertex(int vertex) { } }
        """;

    [Theory, InlineData(LanguageVersion.CSharp7_3, "C# 7.3"), InlineData(LanguageVersion.CSharp8, "C# 8.0")]
    public async Task An_older_language_is_one_error_and_none_in_generated_code(LanguageVersion language, string name)
    {
        var diagnostic = Assert.Single(await BuildAsync(Source, language));
        var (span, message) = (diagnostic.Location.SourceSpan, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        Assert.Equal(("GG0015", "Links"), (diagnostic.Id, Source[span.Start..span.End]));
        Assert.Contains($"{name}. Add <LangVersion>9</LangVersion>", message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task It_survives_the_declaration_error_that_it_causes()
    {
        var found = await BuildAsync(Source + "abstract class User { protected Links.Builder Builder; }", LanguageVersion.CSharp8);
        Assert.Equal(["GG0015", "CS0426"], found.Select(diagnostic => diagnostic.Id).Take(2));
    }

    [Fact]
    public async Task Version_9_is_enough() => Assert.Empty(await BuildAsync(Source, LanguageVersion.CSharp9));

    private static Task<List<Diagnostic>> BuildAsync(string source, LanguageVersion language) =>
        UserProject.BuildAsync(TestCompiler.Create([source], language, NullableContextOptions.Disable));
}
