using System.Reflection;
using GraphGen.Runtime;

namespace GraphGen.Tests.Rules;

public class LateTransposeTests
{
    [Theory, InlineData(70, 3), InlineData(640, 20), InlineData(5000, 2), InlineData(5000, 8)]
    public void The_second_wide_search_builds_the_transpose_and_gets_the_tree_of_the_first(int vertexCount, int degree)
    {
        // Each edge is there twice, so that the tree must also pick the same of parallel edges.
        var once = ArcList.Random(vertexCount, degree);
        var graph = (once with { Arcs = [.. once.Arcs, .. once.Arcs] }).Into(new IntGraph.Builder());
        var storage = ((IGraph<int, int, int>)graph).Driver.StorageOf(graph);
        var field = typeof(StoredGraph<int, int>).GetField("incoming", BindingFlags.NonPublic | BindingFlags.Instance)!;
        (List<object> Tree, bool HasTranspose) Search()
        {
            var tree = graph.BreadthFirstSearch([1, 0]);
            List<object> facts = [.. tree.Reached, .. tree.Distances, .. tree.Reached.SelectMany(vertex => tree.EdgesTo(vertex))];
            return (facts, field.GetValue(storage) is not null);
        }

        var searches = new[] { Search(), Search(), Search() };

        Assert.Equal([false, true, true], searches.Select(search => search.HasTranspose));
        Assert.All(searches, search => Assert.Equal(searches[2].Tree, search.Tree));
    }
}
