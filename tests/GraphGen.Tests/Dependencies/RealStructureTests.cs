using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

/// <summary>Graphs whose answers were computed with networkx.</summary>
public class RealStructureTests
{
    [DataTheory, InlineData("p2p-Gnutella08.txt", 0, 6030, 0, 7383000), InlineData("Wiki-Vote.txt", 30, 2316, 5158, 358365)]
    public void Relatives_and_dominators_are_the_known_ones(string file, int root, int descendants, int ancestors, int sumOfDominators)
    {
        var graph = SparseGraph.FromEdges(EdgesOf(file));
        var (tree, index) = (graph.Dominators(root), graph.Reachability());
        Assert.Equal((descendants, ancestors), (graph.Descendants(root).Count, graph.Ancestors(root).Count));
        Assert.Equal(graph.Descendants(root).Union([root]).Order(), graph.Vertices.Where(v => index.CanReach(root, v)).Order());
        Assert.Equal(sumOfDominators, graph.Vertices.Where(tree.IsReached).Sum(tree.ImmediateDominatorOf));
    }

    [DataTheory, InlineData("p2p-Gnutella08.txt", 1765, 1076, 1766), InlineData("Wiki-Vote.txt", 2306, 1033, 2307)]
    public void The_weak_points_are_the_known_ones(string file, int bridges, int points, int components)
    {
        var found = SparseGraph.FromEdges(EdgesOf(file)).BiconnectedComponents();
        Assert.Equal((bridges, points, components), (found.Bridges.Count, found.ArticulationPoints.Count, found.Count));
    }

    [DataTheory, InlineData("p2p-Gnutella08.txt", 24, 171), InlineData("Wiki-Vote.txt", 169, 57981)]
    public void The_upward_edges_have_the_known_longest_path_and_reduction(string file, int longest, int redundant)
    {
        var graph = SparseGraph.FromEdges(EdgesOf(file).Where(edge => edge.Source < edge.Target));
        Assert.Equal((longest, redundant), (graph.CriticalPath().Length, graph.FindRedundantEdges().Count));
    }

    [DataTheory, InlineData("p2p-Gnutella08.txt"), InlineData("Wiki-Vote.txt"), InlineData("email-Eu-core.txt.gz")]
    public void Feedback_edges_leave_no_cycle_and_none_could_stay(string file)
    {
        var graph = SparseGraph.FromEdges(EdgesOf(file));
        var removed = graph.FindFeedbackEdges();
        var rest = graph.Edges.Except(removed).Select(edge => (edge.Source, edge.Target));
        var acyclic = SparseGraph.FromEdges(rest);
        var index = acyclic.Reachability();
        Assert.True(acyclic.TopologicalSort().IsAcyclic);
        Assert.All(removed, edge => Assert.True(edge.Source == edge.Target || index.CanReach(edge.Target, edge.Source)));
    }

    private static IEnumerable<(int Source, int Target)> EdgesOf(string file) =>
        ArcList.Fields(DataFolder.PathOf("snap/" + file)).Select(row => (ArcList.Number(row[0]), ArcList.Number(row[1])));
}
