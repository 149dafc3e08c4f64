using System.Collections.Immutable;
using GraphGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace GraphGen.Analyzers.Tests.Harness;

/// <summary>The project that a test's source is compiled in: the generator, every analyzer, and the usual usings.</summary>
internal static class UserProject
{
    public const string Usings = "global using System; global using System.Collections.Generic; global using GraphGen;";

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
    [
        .. typeof(GraphGenerator).Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>Names no package, so that the tests download nothing: the references are the running framework's.</summary>
    public static ReferenceAssemblies NoPackages { get; } = new("net10.0");

    public static void Prepare(ProjectState project)
    {
        project.Sources.Add(($"/{project.Name}/Usings.cs", Usings));
        project.AdditionalReferences.AddRange(TestCompiler.References);
    }

    public static CSharpCompilation Compile(params string[] sources) => TestCompiler.Create([.. sources, Usings], LanguageVersion.Latest);

    /// <summary>A library's reference assembly, which has none of its private members.</summary>
    public static MetadataReference ReferenceTo(string library)
    {
        using var image = new MemoryStream();
        var generated = TestCompiler.Generate(Compile(library));
        Assert.True(generated.Emit(image, options: new(metadataOnly: true, includePrivateMembers: false)).Success);
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    /// <summary>All that a build prints: from the generator, the compiler and the analyzers.</summary>
    public static async Task<List<Diagnostic>> BuildAsync(Compilation compilation)
    {
        TestCompiler.Driver(compilation).RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var reported);
        var found = await generated.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync();
        const string UndocumentedMember = "CS1591";
        var shown = reported.Concat(found).Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Hidden);
        return [.. shown.Where(diagnostic => diagnostic.Id != UndocumentedMember)];
    }
}
