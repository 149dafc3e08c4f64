using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

// Compiles C# 9 sources with a generator assembly, prints what the compiler and the analyzers say,
// and runs the program if they say nothing.
var (generatorPath, libraryPath, sourcePaths) = (args[0], args[1], args[2..]);
Console.WriteLine($"Roslyn {typeof(CSharpCompilation).Assembly.GetName().Version!.ToString(2)}");

var packed = new AnalyzerFileReference(generatorPath, new Loader());
packed.AnalyzerLoadFailed += (_, failure) => throw new InvalidOperationException(failure.Message, failure.Exception);
var language = new CSharpParseOptions(LanguageVersion.CSharp9);
var runtimeFolder = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
var framework = Directory.GetFiles(runtimeFolder, "System*.dll").Where(path => !path.Contains("Native", StringComparison.Ordinal));
var references = framework.Append(libraryPath).Append(Path.Combine(runtimeFolder, "netstandard.dll"));
var options = new CSharpCompilationOptions(
    OutputKind.ConsoleApplication,
    nullableContextOptions: NullableContextOptions.Enable,
    specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]);
var compilation = CSharpCompilation.Create(
    "Consumer",
    sourcePaths.Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), language, path)),
    references.Select(path => MetadataReference.CreateFromFile(path)),
    options);

var driver = CSharpGeneratorDriver.Create(packed.GetGenerators(LanguageNames.CSharp), parseOptions: language);
driver.RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var ofGenerator);
var complaints = ofGenerator.Concat(await generated.WithAnalyzers(packed.GetAnalyzers(LanguageNames.CSharp)).GetAllDiagnosticsAsync())
    .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
    .ToList();
complaints.ForEach(Console.WriteLine);
if (complaints.Count > 0)
{
    return 1;
}

using var image = new MemoryStream();
generated.Emit(image);
Assembly.LoadFrom(libraryPath);
Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
return 0;

internal sealed class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath)
    {
    }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
