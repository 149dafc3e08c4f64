using System.Numerics;

namespace GraphGen.Tests.Behaviour;

public class StructureBehaviour
{
    public static TheoryData<string> Variants => Variant.Names;

    public static TheoryData<string> DirectedVariants =>
        [.. Variant.All.Where(variant => variant.IsDirected).Select(variant => variant.Name)];

    [Theory, MemberData(nameof(Variants))]
    public void Depth_first_search_keeps_the_order_of_the_recursive_form(string variant) =>
        RandomGraphs.Check(variant, Signs.Any, (subject, random) =>
        {
            var graph = subject.Graph;
            var source = random.Next(graph.Count);
            PlainSearches From(IEnumerable<int> roots) => new PlainSearches(graph, Script.Silent()).DepthFirst(roots);
            CheckForest(subject, subject.Call("DepthFirstSearch"), From(graph.Vertices));
            CheckForest(subject, subject.Call("DepthFirstSearch", subject.Vertex(source)), From([source]));
        });

    [Theory, MemberData(nameof(Variants))]
    public void Strong_components_are_the_sets_that_reach_each_other(string variant)
    {
        RandomGraphs.Check(variant, Signs.Any, CheckStrongComponents);
        RandomGraphs.Check(variant, Signs.Any, CheckStrongComponents, mostVertices: 150, sampleShare: 15);
    }

    [Theory, MemberData(nameof(Variants))]
    public void Connected_components_ignore_direction(string variant) => RandomGraphs.Check(variant, Signs.Any, (subject, _) =>
    {
        var graph = subject.Graph;
        int[] labels = CheckGroups(subject, subject.Call("ConnectedComponents"));
        Assert.All(graph.Vertices, u => Assert.Equal(graph.ReachableFrom(u, ignoreDirection: true).Order(), Labelled(labels, labels[u])));
        Assert.Equal(Enumerable.Range(0, labels.Max() + 1), labels.Distinct());
    });

    [Theory, MemberData(nameof(DirectedVariants))]
    public void Topological_sort_gives_each_ordering_or_a_real_cycle(string variant) =>
        RandomGraphs.Check(variant, Signs.Any, (subject, _) =>
        {
            foreach (var ordering in Enum.GetValues<TopologicalOrdering>())
            {
                CheckOrder(subject, subject.Call("TopologicalSort", ordering), ordering);
            }
        });

    [Theory, MemberData(nameof(Variants))]
    public void Kruskal_and_Prim_find_a_lightest_forest(string variant)
    {
        RandomGraphs.Check(variant, Signs.Any, CheckForests);
        RandomGraphs.Check(variant, Signs.Any, CheckForests, mostVertices: 150, sampleShare: 15);
    }

    internal static void CheckForest<TVertex>(Subject subject, DepthFirstForest<TVertex> forest, PlainSearches expected)
    {
        Assert.Equal(expected.PreOrder, subject.Indices(forest.PreOrder));
        Assert.Equal(expected.PostOrder, subject.Indices(forest.PostOrder));
        foreach (var index in subject.Graph.Vertices)
        {
            TVertex vertex = subject.Vertex(index);
            var color = forest.ColorOf(vertex);
            Assert.Equal(expected.Colors[index], color);
            var discovery = forest.IsReached(vertex) ? forest.DiscoveryTime(vertex) : 0;
            var finish = color == VertexColor.Black ? forest.FinishTime(vertex) : 0;
            var parent = subject.Index(forest.PredecessorOf(vertex)!);
            Assert.Equal(expected.Times.GetValueOrDefault(index, (0, 0, index)), (discovery, finish, parent));
        }
    }

    /// <summary>
    /// Whether a total is beyond the type of <c>TotalWeight</c>. Decimals and doubles have no wider type to hold the running sum.
    /// </summary>
    internal static bool TotalOverflows(Variant variant, IReadOnlyList<Arc> forest)
    {
        var weight = variant.WeightType;
        var total = Numbers.Max(weight) <= long.MaxValue ? typeof(long) : weight;
        var firstChecked = weight == typeof(decimal) || weight == typeof(double) ? 0 : forest.Count;
        var sums = Enumerable.Range(0, forest.Count + 1).Skip(firstChecked).Select(count => PlainGraph.Length(forest.Take(count)));
        return sums.Any(sum => sum > Numbers.Max(total) || sum < Numbers.Min(total));
    }

    private static void CheckStrongComponents(Subject subject, Random random)
    {
        var graph = subject.Graph;
        var reaches = graph.Vertices.Select(vertex => graph.ReachableFrom(vertex)).ToList();
        foreach (var method in new[] { "StronglyConnectedComponents", "Kosaraju" })
        {
            var components = subject.Call(method);
            int[] labels = CheckGroups(subject, components);
            IEnumerable<int> Mutual(int u) => reaches[u].Where(v => reaches[v].Contains(u)).Order();
            Assert.All(graph.Vertices, u => Assert.Equal(Mutual(u), Labelled(labels, labels[u])));
            var joined = graph.Arcs.Select(arc => (Source: labels[arc.From], Target: labels[arc.To]));
            var crossing = joined.Where(pair => pair.Source != pair.Target).Distinct().Order().ToList();
            Assert.All(crossing, pair => Assert.True(pair.Source < pair.Target, "An edge runs to a lower component."));
            Assert.Equal(crossing, (IEnumerable<(int, int)>)components.Condensation);
            bool LeadsBack(int u) => graph.Rows[u].Any(arc => reaches[arc.To].Contains(u));
            Assert.All(graph.Vertices, u => Assert.Equal(LeadsBack(u), (bool)components.IsCyclic(labels[u])));
        }
    }

    private static IEnumerable<int> Labelled(int[] labels, int label) =>
        Enumerable.Range(0, labels.Length).Where(vertex => labels[vertex] == label);

    private static int[] CheckGroups(Subject subject, dynamic components)
    {
        int[] labels = [.. subject.Graph.Vertices.Select(index => (int)components.ComponentOf(subject.Vertex(index)))];
        Assert.Equal(Enumerable.Range(0, (int)components.Count), labels.Distinct().Order());
        Assert.All(labels.Distinct(), label => Assert.Equal(Labelled(labels, label), (int[])subject.Indices(components.Members(label))));
        Assert.Equal((int)components.Count, (int)components.Groups.Count);
        Assert.All(labels.Distinct(), label => Assert.Equal(Labelled(labels, label), (int[])subject.Indices(components.Groups[label])));
        return labels;
    }

    private static void CheckOrder<TVertex>(Subject subject, TopologicalOrder<TVertex> sort, TopologicalOrdering ordering)
    {
        var graph = subject.Graph;
        Assert.Equal(!graph.Arcs.Any(arc => graph.ReachableFrom(arc.To).Contains(arc.From)), sort.IsAcyclic);
        var cycle = subject.Indices(sort.Cycle);
        Assert.Equal(sort.IsAcyclic, cycle.Length == 0);
        Assert.Distinct(cycle);
        Assert.All(cycle.Index(), step => Assert.Contains(graph.Rows[step.Item], arc => arc.To == cycle[(step.Index + 1) % cycle.Length]));
        if (!sort.IsAcyclic)
        {
            Assert.Throws<CycleException>(() => sort.Order);
            Assert.Throws<CycleException>(() => sort.Levels);
            return;
        }

        IEnumerable<int> Ready(IEnumerable<int> done) =>
            graph.Vertices.Except(done).Where(vertex => graph.Into(vertex).All(arc => done.Contains(arc.From)));
        var (levels, smallestFirst) = (new List<int[]>(), new List<int>());
        while (smallestFirst.Count < graph.Count)
        {
            levels.Add([.. Ready(levels.SelectMany(level => level))]);
            smallestFirst.Add(Ready(smallestFirst).First());
        }

        Assert.Equal(levels.Where(level => level.Length > 0), sort.Levels.Select(subject.Indices));
        Assert.Equal(
            ordering switch
            {
                TopologicalOrdering.ByLevel => levels.SelectMany(level => level),
                TopologicalOrdering.SmallestFirst => smallestFirst,
                _ => new PlainSearches(graph, Script.Silent()).DepthFirst(graph.Vertices).PostOrder.AsEnumerable().Reverse(),
            },
            subject.Indices(sort.Order));
    }

    private static void CheckForests(Subject subject, Random random)
    {
        foreach (var method in new[] { "Kruskal", "Prim" })
        {
            CheckLightestForest(subject, subject.Graph, () => subject.Call(method));
            CheckLightestForest(subject, subject.Graph.Reweighed(), () => subject.Call(method, subject.Reweigher()));
        }
    }

    private static void CheckLightestForest(Subject subject, PlainGraph graph, Func<dynamic> call)
    {
        var expected = Forest(graph.Count, graph.Edges.OrderBy(edge => edge.Weight));
        dynamic forest;
        try
        {
            forest = call();
        }
        catch (OverflowException)
        {
            List<Arc> reversed = [.. expected.AsEnumerable().Reverse()];
            var mayOverflow = TotalOverflows(graph.Variant, expected) || TotalOverflows(graph.Variant, reversed);
            Assert.True(mayOverflow, "There is no overflow to report.");
            return;
        }

        Arc[] edges = subject.Arcs(forest.Edges);
        Assert.All(edges, edge => Assert.Contains(edge, graph.Variant.IsStored ? graph.Edges : graph.Rows[edge.From]));
        Assert.Equal(edges, Forest(graph.Count, edges));
        Assert.Equal(expected.Select(edge => edge.Weight), edges.Select(edge => edge.Weight).Order());
        Assert.Equal(PlainGraph.Length(expected), (BigInteger)Numbers.Exact(forest.TotalWeight));
        Assert.Equal(graph.Count - expected.Count, (int)forest.TreeCount);
    }

    /// <summary>The edges that close no cycle with those before them.</summary>
    private static List<Arc> Forest(int count, IEnumerable<Arc> edges)
    {
        var treeOf = Enumerable.Range(0, count).ToArray();
        var kept = new List<Arc>();
        foreach (var edge in edges.Where(edge => treeOf[edge.From] != treeOf[edge.To]))
        {
            treeOf = [.. treeOf.Select(tree => tree == treeOf[edge.From] ? treeOf[edge.To] : tree)];
            kept.Add(edge);
        }

        return kept;
    }
}
