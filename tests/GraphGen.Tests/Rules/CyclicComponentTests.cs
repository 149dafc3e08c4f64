using System.Text.Json;
using GraphGen.Queries;
using GraphGen.Runtime;

namespace GraphGen.Tests.Rules;

public class CyclicComponentTests
{
    [Fact]
    public void IsCyclic_answers_as_of_the_call()
    {
        var graph = ListGraph.Of("0>0 0>1");
        IGraph<int, double, double> general = graph;
        StrongComponents<int>[] results =
            [graph.StronglyConnectedComponents(), graph.Kosaraju(), general.StronglyConnectedComponents(), general.Kosaraju()];
        graph.Rows[0].Clear();
        graph.Rows[1].Add((1, 1));
        Assert.All(results, result => Assert.Equal((true, false), (result.IsCyclic(0), result.IsCyclic(1))));
    }

    [Theory, InlineData(-1), InlineData(2)]
    public void IsCyclic_refuses_a_component_that_does_not_exist(int number) =>
        Assert.Throws<ArgumentOutOfRangeException>("component", () => IntGraph.Of("0>1").Kosaraju().IsCyclic(number));

    [Fact]
    public void A_loop_that_notes_no_self_loops_gets_an_error_and_no_guess()
    {
        var components = ListGraph.Of("0>0").StronglyConnectedComponents();

        // This is the state in which a library compiled with release 0.1.0 leaves the result.
        Start.Crossings(components);
        Assert.Contains("Rebuild", Assert.Throws<NotSupportedException>(() => components.IsCyclic(0)).Message, StringComparison.Ordinal);
        Assert.EndsWith("\"IsCyclic\":null}", JsonSerializer.Serialize(components), StringComparison.Ordinal);
    }
}
