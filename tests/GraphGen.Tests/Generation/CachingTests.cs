using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Tests.Generation;

public class CachingTests
{
    private const string Source = """
        using GraphGen;
        [GraphAlgorithms(Weight = typeof(int))] partial class Roads { int Unrelated() => 1; }
        [GraphAlgorithms] partial class Maze { int VertexCount => 2; int[] OutEdges(int cell) => new[] { 0 }; }
        [GraphVisitor(typeof(Roads), GraphAlgorithm.Dijkstra)]
        struct Count { public int Seen; public void ExamineVertex(int vertex) => Seen += 3; }
        """;

    [Theory]
    [InlineData("=> 1;", "=> 100;")]
    [InlineData("new[] { 0 }", "new[] { 0, 1 }")]
    [InlineData("Seen += 3", "Seen--")]
    [InlineData("using GraphGen;", "using GraphGen;\n\nclass Other { }")]
    public void An_edit_that_changes_no_declaration_leaves_every_output_cached(string before, string after) =>
        Assert.Equal(0, OutputsRegenerated(before, after));

    [Theory]
    [InlineData("int[] OutEdges", "(int, int)[] OutEdges", 1)]
    [InlineData("ExamineVertex", "FinishVertex", 1)]
    [InlineData("int[] OutEdges", "[System.Obsolete(DiagnosticId = \"X\")] int[] OutEdges", 1)]
    [InlineData("public void", "[System.Obsolete(DiagnosticId = \"X\")] public void", 1)]
    [InlineData("typeof(int)", "typeof(long)", 2)]
    public void An_edit_to_a_declaration_regenerates_only_what_depends_on_it(string before, string after, int count) =>
        Assert.Equal(count, OutputsRegenerated(before, after));

    private static int OutputsRegenerated(string before, string after)
    {
        var compilation = TestCompiler.Create([Source]);
        var tree = compilation.SyntaxTrees[0];
        var text = Source.Replace(before, after, StringComparison.Ordinal);
        var edited = compilation.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)tree.Options, tree.FilePath));
        var secondRun = TestCompiler.Driver(compilation).RunGenerators(compilation).RunGenerators(edited).GetRunResult().Results[0];
        var steps = secondRun.TrackedOutputSteps.SelectMany(named => named.Value);
        var outputs = steps.SelectMany(step => step.Outputs).Where(output => output.Reason != IncrementalStepRunReason.Removed).ToList();
        Assert.Equal(3, outputs.Count);
        return outputs.Count(output => output.Reason != IncrementalStepRunReason.Cached);
    }
}
