using System.Reflection;
using System.Runtime.Loader;
using GraphGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Testing;

/// <summary>Compiles user code with the generator, under the strictest settings that it promises to meet.</summary>
internal static class TestCompiler
{
    /// <summary>The running framework and GraphGen's library, so that what is compiled can be loaded and run.</summary>
    public static readonly IReadOnlyList<MetadataReference> References =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Append(typeof(GraphAlgorithmsAttribute).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpParseOptions ParseOptions(LanguageVersion language = LanguageVersion.CSharp9) =>
        new(language, DocumentationMode.Diagnose);

    public static CSharpCompilation Create(
        IEnumerable<string> sources,
        LanguageVersion language = LanguageVersion.CSharp9,
        NullableContextOptions nullable = NullableContextOptions.Enable,
        string? name = null) =>
        CSharpCompilation.Create(
            name ?? "User" + Guid.NewGuid().ToString("N"),
            sources.Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions(language), $"User{index}.cs")),
            References,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, checkOverflow: true, nullableContextOptions: nullable)
                .WithWarningLevel(9999)
                // The SDK hides this one too: it only says that a library was built for an earlier framework.
                .WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]));

    public static GeneratorDriver Driver(Compilation compilation) => CSharpGeneratorDriver.Create(
        [new GraphGenerator().AsSourceGenerator()],
        parseOptions: (CSharpParseOptions)compilation.SyntaxTrees.First().Options,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>Adds the generated files. The generator must neither throw nor report anything.</summary>
    public static Compilation Generate(Compilation compilation)
    {
        Driver(compilation).RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var diagnostics);
        Assert.Empty(diagnostics);
        return generated;
    }

    /// <summary>Builds an assembly. Any warning fails the test, except that the user's own code lacks documentation.</summary>
    public static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var complaints = Generate(compilation).Emit(image, xmlDocumentationStream: Stream.Null).Diagnostics
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Where(diagnostic => !IsUndocumentedUserCode(diagnostic))
            .Select(diagnostic => $"{diagnostic}\n    {LineAt(diagnostic.Location)}")
            .ToList();
        Assert.True(complaints.Count == 0, string.Join("\n", complaints.Take(8)));
        return image.ToArray();

        static bool IsUndocumentedUserCode(Diagnostic diagnostic) =>
            diagnostic.Id == "CS1591" && diagnostic.Location.SourceTree!.FilePath.StartsWith("User", StringComparison.Ordinal);

        static string? LineAt(Location location) =>
            location.SourceTree?.GetText().Lines.GetLineFromPosition(location.SourceSpan.Start).ToString().Trim();
    }

    public static Assembly Load(Compilation compilation) => AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(Emit(compilation)));
}
