using GraphGen.CodeFixes;

namespace GraphGen.Analyzers.Tests.Fixes;

public sealed class RenameHookFixTests
{
    [Fact]
    public Task It_renames_the_method_and_its_uses() => Expect.Fixed<RenameHookFix>(
        """
        [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)] partial class G { }
        [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch)]
        struct V
        {
            public void {|GG0010:OnTreeEdge|}(int source, int target) { }
            public void {|GG0010:FinshVertex|}(int vertex) { }
        }
        class Caller { void Use(V visitor) => visitor.FinshVertex(0); }
        """,
        """
        [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)] partial class G { }
        [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch)]
        struct V
        {
            public void TreeEdge(int source, int target) { }
            public void FinishVertex(int vertex) { }
        }
        class Caller { void Use(V visitor) => visitor.FinishVertex(0); }
        """);

    [Fact]
    public Task It_is_not_offered_for_a_hook_that_would_still_not_fire() => Expect.NoFix<RenameHookFix>(
        """
        [GraphAlgorithms(Algorithms = GraphAlgorithm.BreadthFirstSearch)] partial class G { }
        [GraphVisitor(typeof(G), GraphAlgorithm.BreadthFirstSearch)]
        struct V { public void {|GG0010:OnBackEdge|}(int source, int target) { } }
        """);
}
