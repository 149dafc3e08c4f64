using System.Text.RegularExpressions;
using GraphGen.Generator;
using GraphGen.IO;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GraphGen.Tests.Docs;

/// <summary>
/// Compiles and runs each C# block of the manual. A block is a whole program, in which a comment after
/// <c>Console.WriteLine</c> is what that line prints, or else a file of the sample followed by its output.
/// </summary>
public partial class DocumentationTests
{
    private const string Prelude = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using GraphGen;

        public static class Console
        {
            public static readonly StringWriter Out = new(System.Globalization.CultureInfo.InvariantCulture) { NewLine = "\n" };
            public static void WriteLine(object? value = null) => Out.WriteLine(value);
            public static void Write(object? value) => Out.Write(value);
        }
        """;

    private const string LinkToExample = @"(?:/Examples/(?<file>\w+\.cs)\):\n\n)?";
    private const string Code = @"```csharp\n(?<code>.*?)```\n";
    private const string Output = @"(?:\n```text\n(?<output>.*?)```)?";

    private static readonly string Examples = Path.Combine(Repository.Root, "src", "GraphGen.Sample", "Examples");

    private static readonly Lazy<Task<string>> TourOutput =
        new(() => RunAsync([.. Directory.GetFiles(Examples).Select(File.ReadAllText), "GraphGen.Sample.Examples.Tour.Run();"]));

    private static IEnumerable<string> Pages
    {
        get
        {
            var manual = Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md");
            return manual.Select(page => "docs/" + Path.GetFileName(page)).Concat(["README.md", "build/package/README.md"]).Order();
        }
    }

    private static IEnumerable<DiagnosticAnalyzer> Analyzers =>
        from type in typeof(GraphGenerator).Assembly.GetTypes()
        where type.IsSubclassOf(typeof(DiagnosticAnalyzer))
        select (DiagnosticAnalyzer)Activator.CreateInstance(type)!;

    /// <summary>The examples of the diagnostics page are wrong on purpose, and the analyzers' tests check them.</summary>
    public static TheoryData<string, int> Blocks => Pages.Where(page => page != "docs/diagnostics.md")
        .SelectMany(page => Enumerable.Range(0, CodeBlock().Count(Read(page))).Select(number => (page, number)))
        .Aggregate(new TheoryData<string, int>(), (data, block) =>
        {
            data.Add(block.page, block.number);
            return data;
        });

    [Theory, MemberData(nameof(Blocks))]
    public async Task An_example_prints_what_the_page_says(string page, int number)
    {
        var block = CodeBlock().Matches(Read(page))[number];
        var code = block.Groups["code"].Value;
        if (block.Groups["file"].Success)
        {
            Assert.EndsWith(code, await File.ReadAllTextAsync(Path.Combine(Examples, block.Groups["file"].Value)));
            Assert.True(block.Groups["output"].Success, "A quoted file is followed by its output.");
            Assert.Contains("\n" + block.Groups["output"].Value + "\n", await TourOutput.Value);
            return;
        }

        var printed = new Queue<string>((await RunAsync([code])).Split('\n'));
        foreach (var expected in PrintedLine().Matches(code).Select(match => match.Groups[1].Value))
        {
            Assert.Contains(expected, printed);
            while (printed.Dequeue() != expected)
            {
            }
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var targets =
            from page in Pages
            from link in RelativeLink().Matches(Read(page))
            select Path.Combine(Repository.Root, Path.GetDirectoryName(page)!, link.Groups[1].Value);
        Assert.All(targets, target => Assert.True(Path.Exists(target), target));
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    private static async Task<string> RunAsync(string[] sources)
    {
        var files = MetadataReference.CreateFromFile(typeof(GraphFile).Assembly.Location);
        var library = TestCompiler.Create([Prelude, .. sources], LanguageVersion.Latest).AddReferences(files);
        var options = library.Options.WithOutputKind(OutputKind.ConsoleApplication);
        var program = library.WithOptions(options.WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]));
        Assert.Empty(await TestCompiler.Generate(program).WithAnalyzers([.. Analyzers]).GetAnalyzerDiagnosticsAsync());

        var assembly = TestCompiler.Load(program);
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        assembly.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        return assembly.GetType("Console")!.GetField("Out")!.GetValue(null)!.ToString()!;
    }

    [GeneratedRegex(LinkToExample + Code + Output, RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"Console\.WriteLine\(.*\);\s*// (.*)")]
    private static partial Regex PrintedLine();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex RelativeLink();
}
