using GraphGen.CodeFixes;

namespace GraphGen.Analyzers.Tests.Rules;

public sealed class VisitorModifierTests
{
    [Theory]
    [InlineData("0, counter", "Write 'ref counter'")]
    [InlineData("0, 1, in counter", "Write 'ref counter'")]
    [InlineData("0, new Counter()", "Put it in a variable")]
    [InlineData("0, fixedCounter", "a variable that can be written")]
    [InlineData("0, ref log", "Remove the modifier")]
    public Task The_missing_or_needless_ref_is_named(string arguments, string advice) => Expect.Explained(Wrong(arguments), advice);

    [Theory]
    [InlineData("0, counter", "0, ref counter")]
    [InlineData("0, 1, visitor: counters[0]", "0, 1, visitor: ref counters[0]")]
    [InlineData("0, ref log", "0, log")]
    public Task The_fix_corrects_it(string before, string after) =>
        Expect.Repaired<CompleteCallFix>(Wrong(before), Source($"BreadthFirstSearch({after})"));

    [Fact]
    public Task Among_object_vertices_the_visitor_is_taken_as_the_target() => Expect.Fixed<CompleteCallFix>(
        Source("BreadthFirstSearch(0, {|GG0020:counter|})", vertex: "object"),
        Source("BreadthFirstSearch(0, ref counter)", vertex: "object"));

    private static string Wrong(string arguments) => Source($$"""{|GG0008:BreadthFirstSearch|}({{arguments}})""");

    private static string Source(string call, string vertex = "int") => $$"""
        [GraphAlgorithms(Vertex = typeof({{vertex}}), Algorithms = GraphAlgorithm.BreadthFirstSearch)] partial class G { }
        [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch)] struct Counter { }
        [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch)] class Log { }
        class Caller
        {
            readonly Counter fixedCounter;
            object Use(G g, Counter counter, Counter[] counters, Log log) => g.{{call}};
        }
        """;
}
