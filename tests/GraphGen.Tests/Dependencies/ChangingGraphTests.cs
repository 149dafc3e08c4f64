using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public partial class ChangingGraphTests
{
    private readonly Kinds.Edited graph = Kinds.Edited.Of(Multigraph.Of(3, [(0, 1), (1, 2)]));

    [Fact]
    public void Results_answer_as_of_their_call()
    {
        var (plan, tree, index) = (graph.CriticalPath(_ => 1), graph.Dominators(0), graph.Reachability());
        var (parts, paths, ancestors) = (graph.BiconnectedComponents(), graph.AcyclicShortestPaths(0), graph.Ancestors(2));
        graph.RemoveVertex(1);
        graph.AddEdge(0, 7, 1);
        Assert.Equal((2, 1, true), (plan.EarliestStart(2), tree.ImmediateDominatorOf(2), index.CanReach(0, 2)));
        Assert.Equal("[1] [0, 1, 2] [1, 0]", $"{parts.ArticulationPoints} {paths.PathTo(2)} {ancestors}");
        Assert.Equal((false, false), (tree.IsReached(7), tree.Dominates(0, 7)));
        Assert.Equal((false, false, true), (index.CanReach(0, 7), index.CanReach(7, 8), index.CanReach(7, 7)));
    }

    [Fact]
    public void Ancestors_may_be_the_first_call_that_needs_in_edges()
    {
        var fresh = new Kinds.Edited();
        fresh.AddEdge(0, 1, 0);
        fresh.AddEdge(1, 2, 0);
        Assert.Equal([1, 0], fresh.Ancestors(2));
    }

    [Fact]
    public async Task Work_may_edit_the_graph_that_it_runs_for()
    {
        var removed = new List<int>();
        await graph.RunInOrderAsync((vertex, _) =>
        {
            Assert.True(graph.RemoveVertex(vertex));
            removed.Add(vertex);
            return Task.CompletedTask;
        });
        Assert.Equal([0, 1, 2], removed);
    }

    [Fact]
    public void Cycles_may_be_cut_while_they_are_listed()
    {
        graph.AddEdge(1, 0, 0);
        graph.AddEdge(2, 0, 0);
        Assert.Equal(2, graph.FindCycles().Count(cycle => graph.RemoveEdge(cycle.Single(edge => edge.Target == 0).Id)));
        Assert.Empty(graph.FindCycles());
    }

    [Fact]
    public void An_edit_from_within_a_call_makes_it_throw()
    {
        Assert.Throws<InvalidOperationException>(() => graph.CriticalPath(vertex => graph.AddEdge(vertex, vertex, 0)));
        Assert.Throws<InvalidOperationException>(() => graph.Descendants(Enumerable.Range(0, 1).Where(_ => graph.RemoveVertex(2))));
    }

    [Fact]
    public void A_doorway_is_what_a_grid_has_no_way_round()
    {
        // Two rooms of 2 by 3 cells, with a door at (2, 1).
        var level = new Level();
        level.Cells.Resize(5, 3);
        level.Cells.Block((2, 0));
        level.Cells.Block((2, 2));
        var (tree, index) = (level.Dominators((0, 0)), level.Reachability());
        Assert.Equal([(1, 1), (2, 1), (3, 1)], level.BiconnectedComponents().ArticulationPoints);
        Assert.Equal(((3, 1), false), (tree.ImmediateDominatorOf((4, 0)), tree.IsReached((9, 9))));
        Assert.Equal([true, false, false], new[] { (4, 2), (2, 0), (9, 9) }.Select(cell => index.CanReach((0, 0), cell)));

        level.Cells.Block((2, 1));
        Assert.Equal([(3, 0), (3, 1), (3, 2), (4, 0), (4, 1), (4, 2)], level.Ancestors((4, 0)).Order());
    }

    [GraphAlgorithms(Grid = GridMoves.Four, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    private sealed partial class Level;
}
