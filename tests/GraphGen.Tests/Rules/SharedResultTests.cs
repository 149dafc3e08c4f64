namespace GraphGen.Tests.Rules;

/// <summary>
/// Many threads may read one result. Some parts are sorted or grouped by their first reader, and these graphs are large
/// enough for the other threads to arrive in the middle of that.
/// </summary>
[Collection(nameof(RunsAlone))]
public class SharedResultTests
{
    private const int Size = 100_000;
    private const int Threads = 4;
    private const int Rounds = 8;

    /// <summary>It has one large component, and thousands of small ones.</summary>
    private static readonly ArcList Arcs = ArcList.Random(Size, 2);

    private static readonly IntGraph Stored = Arcs.Into(new IntGraph.Builder());
    private static readonly int Hub = Stored.Vertices.MaxBy(vertex => Stored.OutEdges(vertex).Count);

    [Fact]
    public void The_reached_vertices_of_Dijkstra() => AssertAllReadTheSame(() => Stored.Dijkstra(Hub), tree => tree.Reached);

    [Fact]
    public void The_reached_vertices_of_Bellman_Ford() => AssertAllReadTheSame(() => Stored.BellmanFord(Hub), tree => tree.Reached);

    [Fact]
    public void The_reached_vertices_of_a_destination_tree()
    {
        var transpose = Stored.Transpose();
        AssertAllReadTheSame(() => transpose.DijkstraTo(Hub), tree => tree.Reached);
    }

    [Fact]
    public void The_reached_vertices_of_a_refilled_result()
    {
        var tree = Stored.Dijkstra(Hub);
        AssertAllReadTheSame(() => Stored.Dijkstra(Hub, tree), refilled => refilled.Reached);
    }

    [Fact]
    public void The_paths_of_a_tree() => AssertAllReadTheSame(
        () => Stored.Dijkstra(Hub),
        tree => Enumerable.Range(0, 2000).SelectMany(vertex => tree.EdgesTo(vertex).Select(edge => edge.Id).Concat(tree.PathTo(vertex))));

    [Fact]
    public void The_members_of_connected_components() =>
        AssertAllReadTheSame(() => Stored.ConnectedComponents(), all => Enumerable.Range(0, all.Count).SelectMany(one => all.Members(one)));

    [Fact]
    public void The_members_of_strong_components() =>
        AssertAllReadTheSame(() => Stored.Kosaraju(), all => Enumerable.Range(0, all.Count).SelectMany(one => all.Members(one)));

    [Fact]
    public void The_condensation_of_a_stored_graph() =>
        AssertAllReadTheSame(() => Stored.StronglyConnectedComponents(), components => components.Condensation);

    [Fact]
    public void The_condensation_of_the_users_own_graph()
    {
        var own = ListGraph.Of(Arcs);
        AssertAllReadTheSame(() => own.StronglyConnectedComponents(), components => components.Condensation);
    }

    [Fact]
    public void The_levels_of_a_topological_order()
    {
        var acyclic = IntGraph.FromEdges(Arcs.Arcs.Where(arc => arc.Source < arc.Target));
        AssertAllReadTheSame(() => acyclic.TopologicalSort(TopologicalOrdering.DepthFirst), sort => sort.Levels.SelectMany(level => level));
    }

    [Fact]
    public void The_paths_of_an_all_pairs_table()
    {
        var small = ArcList.Random(100, 3).Into(new IntGraph.Builder());
        var pairs = small.Vertices.SelectMany(source => small.Vertices.Select(target => (source, target))).ToList();
        AssertAllReadTheSame(() => small.Johnson(), table => pairs.SelectMany(pair => table.Path(pair.source, pair.target)));
    }

    private static void AssertAllReadTheSame<TResult, TItem>(Func<TResult> call, Func<TResult, IEnumerable<TItem>> read)
    {
        var alone = read(call()).ToArray();
        Assert.InRange(alone.Length, Size / 10, int.MaxValue);
        for (var round = 0; round < Rounds; round++)
        {
            var shared = call();
            NewThread.RunTogether(Threads, _ => Assert.True(read(shared).SequenceEqual(alone), "A thread read something else."));
        }
    }
}
