using System.Globalization;
using GraphGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GraphGen.Analyzers.Tests.Rules;

public sealed class OtherGeneratorTests
{
    private const string Graph = "[GraphAlgorithms(Algorithms = GraphAlgorithm.Dijkstra)] partial class G";
    private const string Roads = Graph + " { int VertexCount => 1; Road[] OutEdges(int v) => []; }";
    private const string Weight = "partial class Road { public int Weight => 50; }";

    /// <summary>By the name in the message: what the user wrote, and what the other generator writes.</summary>
    private static readonly Dictionary<string, (string Own, string Written)> Cases = new()
    {
        ["'TownId'"] = ("[GraphAlgorithms(Vertex = typeof(TownId))] partial class G { }", "record struct TownId(int Value);"),
        ["'Road.Weight'"] = (Roads + "partial class Road { public int Target => 0; int m_weight = 1; int M() => m_weight; }", Weight),
        ["Road.Weight"] = (Roads + "partial class Road { public int Target => 0; int _weight = 1; int M() => _weight; }", Weight),
        ["'Road.Target'"] = (Roads + Weight, "partial class Road { public int Target => 0; }"),
        ["'G.VertexCount'"] = (Graph + " { int[] OutEdges(int v) => []; }", "partial class G { int VertexCount => 1; }"),
        ["'G.OutEdges'"] = (Graph + " { int VertexCount => 1; }", "partial class G { int[] OutEdges(int v) => []; }"),
        ["'G.IndexOf'"] = (
            Graph + " { int VertexCount => 1; int[] OutEdges(int v) => []; }",
            "partial class G { int IndexOf(int v) => v - 1; int VertexAt(int i) => i + 1; }"),
        ["'G.VertexComparer'"] = (
            "[GraphAlgorithms(Vertex = typeof(string))] partial class G { }",
            "partial class G { static StringComparer VertexComparer => StringComparer.OrdinalIgnoreCase; }"),
        ["'FinishVertex'"] = (
            Graph + " { } [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] partial class V { }",
            "partial class V { public void FinishVertex(int vertex) { } }"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory, MemberData(nameof(Names))]
    public async Task What_the_generator_could_not_see_is_named(string name)
    {
        var project = UserProject.Compile(Cases[name].Own);
        ISourceGenerator[] generators = [new GraphGenerator().AsSourceGenerator(), new OtherGenerator(name).AsSourceGenerator()];
        CSharpGeneratorDriver.Create(generators, parseOptions: TestCompiler.ParseOptions(LanguageVersion.Latest))
            .RunGeneratorsAndUpdateCompilation(project, out var generated, out _);

        var diagnostic = Assert.Single(await generated.WithAnalyzers(UserProject.Analyzers).GetAnalyzerDiagnosticsAsync());
        var message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        Assert.Equal(name == "'FinishVertex'" ? "GG0010" : "GG0007", diagnostic.Id);
        Assert.Contains(name, message, StringComparison.Ordinal);
        Assert.Contains("which another source generator writes", message, StringComparison.Ordinal);
    }

    [Theory, MemberData(nameof(Names))]
    public async Task What_was_generated_before_the_build_is_accepted(string name)
    {
        var written = CSharpSyntaxTree.ParseText(Cases[name].Written, TestCompiler.ParseOptions(LanguageVersion.Latest), "Tool.g.cs");
        Assert.Empty(await UserProject.BuildAsync(UserProject.Compile(Cases[name].Own).AddSyntaxTrees(written)));
    }

    /// <summary>Neither its file's name nor a comment gives it away.</summary>
    private sealed class OtherGenerator(string name) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) => output.AddSource("Plain.cs", Cases[name].Written));
    }
}
