using GraphGen.CodeFixes.Members;

namespace GraphGen.Analyzers.Tests.Fixes;

public sealed class AddHooksRefactoringTests
{
    private const string Graphs = """
        [GraphAlgorithms(Vertex = typeof(Uri), Weight = typeof(float), Distance = typeof(double))] partial class Web { }
        [GraphAlgorithms(Algorithms = GraphAlgorithm.DepthFirstSearch)] partial class Plain { }

        """;

    [Fact]
    public Task All_events_come_with_their_parameters_but_without_WeightOf() => AddsAsync(
        "All events",
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.BellmanFord)]
        struct [||]V { }
        """,
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.BellmanFord)]
        struct V
        {
            public void ExamineEdge(Uri source, Uri target, float weight, int id, double distance)
            {
            }

            public void EdgeRelaxed(Uri source, Uri target, float weight, int id, double distance, double newDistance)
            {
            }

            public void EdgeNotRelaxed(Uri source, Uri target, float weight, int id, double distance)
            {
            }
        }
        """);

    [Fact]
    public Task A_hook_gets_only_what_all_its_algorithms_agree_on() => AddsAsync(
        "ExamineVertex",
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.Dijkstra | GraphAlgorithm.BreadthFirstSearch)]
        class V
        {
            int count;
        [||]
        }
        """,
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.Dijkstra | GraphAlgorithm.BreadthFirstSearch)]
        class V
        {
            int count;

            public void ExamineVertex(Uri vertex)
            {
            }

        }
        """);

    [Fact]
    public Task Each_type_of_vertex_gets_an_overload() => AddsAsync(
        "BackEdge",
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.DepthFirstSearch), GraphVisitor(typeof(Plain), GraphAlgorithm.DepthFirstSearch)]
        struct [||]V;
        """,
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.DepthFirstSearch), GraphVisitor(typeof(Plain), GraphAlgorithm.DepthFirstSearch)]
        struct V
        {
            public void BackEdge(Uri source, Uri target, float weight, int id, int time)
            {
            }

            public void BackEdge(int source, int target, int id, int time)
            {
            }
        }
        """);

    [Fact]
    public Task An_estimate_returns_a_distance() => AddsAsync(
        "Estimate",
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.AStar)]
        struct [||]V
        {
        }
        """,
        """
        [GraphVisitor(typeof(Web), GraphAlgorithm.AStar)]
        struct V
        {
            public double Estimate(Uri from, Uri to) => throw new NotImplementedException();
        }
        """);

    [Theory]
    [InlineData("struct [||]V { }")]
    [InlineData("[GraphVisitor(typeof(Plain), GraphAlgorithm.DepthFirstSearch)] struct V { void Use() { [||] } }")]
    [InlineData("[GraphVisitor(typeof(Plain), GraphAlgorithm.DepthFirstSearch)] struct [||]V { public void BackEdge(int a, int b) { } }")]
    public Task It_is_not_offered_elsewhere_or_twice(string source) =>
        AddsAsync("BackEdge", source, source.Replace("[||]", "", StringComparison.Ordinal));

    private static Task AddsAsync(string choice, string before, string after) =>
        new RefactoringTest<AddHooksRefactoring>(choice, Graphs + before, Graphs + after).RunAsync();
}
