using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using GraphGen.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GraphGen.Tests.Generation;

/// <summary>Compiles a user's program, each of whose public static <c>Run</c> methods works out the number 7.</summary>
internal static class UserProgram
{
    public const string Usings = "using System; using System.Collections.Generic; using GraphGen;\n";

    public static CSharpCompilation Create(string source, LanguageVersion language = LanguageVersion.CSharp9) =>
        TestCompiler.Create([Usings + source], language);

    public static void AssertRuns(string source, LanguageVersion language = LanguageVersion.CSharp9) =>
        AssertRuns(Create(source, language));

    /// <summary>It must also compile without a warning.</summary>
    public static void AssertRuns(Compilation compilation)
    {
        var closedTypes = TestCompiler.Load(compilation).GetTypes().Where(type => !type.ContainsGenericParameters);
        var runs = closedTypes.Select(type => type.GetMethod("Run")).Where(method => method is not null).ToList();
        Assert.NotEmpty(runs);
        Assert.All(runs, run => Assert.Equal(7, run!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)));
    }

    /// <summary>The only error, from the compiler and from GraphGen together, must be this one.</summary>
    public static async Task AssertOneError(Compilation compilation, string id, string advice)
    {
        var analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new DeclarationAnalyzer());
        var analyzed = TestCompiler.Generate(compilation).WithAnalyzers(analyzers);
        var error = Assert.Single(await analyzed.GetAllDiagnosticsAsync(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Equal(id, error.Id);
        Assert.Contains(advice, error.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }
}
