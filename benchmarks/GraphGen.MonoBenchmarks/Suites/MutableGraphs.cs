using QuikGraph;
using QuikGraph.Algorithms.Observers;
using QuikGraph.Algorithms.ShortestPath;
using QuikNetwork = QuikGraph.BidirectionalGraph<int, QuikGraph.TaggedEdge<int, int>>;

namespace GraphGen.MonoBenchmarks;

/// <summary>A mutable graph against QuikGraph's, which also has in-edges, and against GraphGen on lists of the user's own.</summary>
internal static class MutableGraphs
{
    public static void Run(Options options)
    {
        const string Building = "Building, ns an edge | Building, over QuikGraph";
        const string Searching = "Dijkstra, over QuikGraph | Dijkstra, over own lists";
        Console.WriteLine($"| Graph | Vertices | {Building} | {Searching} |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        foreach (var side in new[] { 32, 128, 512 })
        {
            Compare("random", side * side, Arcs.Random(side * side, options.Seed), options.Number("runs", 7));
            Compare("square", side * side, Arcs.Square(side, options.Seed), options.Number("runs", 7));
        }
    }

    private static void Compare(string name, int vertexCount, (int Source, int Target, int Weight)[] arcs, int runs)
    {
        var rounds = Math.Max(1, 50_000 / vertexCount);
        var building = Race.Medians(
            runs, Arcs.Repeat(rounds, _ => BuildQuik(arcs).EdgeCount), Arcs.Repeat(rounds, _ => Build(arcs).EdgeCount));
        var (quik, network, lists) = (BuildQuik(arcs), Build(arcs), new Lists(vertexCount, arcs));
        var searching = Race.Medians(
            runs,
            Arcs.Repeat(rounds, source => Search(quik, source)),
            Arcs.Repeat(rounds, source => Arcs.Sum(lists.Dijkstra(source).Distances)),
            Arcs.Repeat(rounds, source => Arcs.Sum(network.Dijkstra(source).Distances)));
        var ratios = $"{building[0] / building[1]:0.0} | {searching[0] / searching[2]:0.0} | {searching[1] / searching[2]:0.00}";
        Console.WriteLine($"| {name} | {vertexCount:N0} | {1e6 * building[1] / rounds / arcs.Length:0} | {ratios} |");
    }

    private static Network Build((int Source, int Target, int Weight)[] arcs)
    {
        var graph = new Network();
        foreach (var (source, target, weight) in arcs)
        {
            graph.AddEdge(source, target, weight);
        }

        return graph;
    }

    private static QuikNetwork BuildQuik((int Source, int Target, int Weight)[] arcs)
    {
        var graph = new QuikNetwork();
        foreach (var (source, target, weight) in arcs)
        {
            graph.AddVerticesAndEdge(new(source, target, weight));
        }

        return graph;
    }

    private static long Search(QuikNetwork graph, int source)
    {
        var search = new DijkstraShortestPathAlgorithm<int, TaggedEdge<int, int>>(graph, edge => edge.Tag);
        using (new VertexPredecessorRecorderObserver<int, TaggedEdge<int, int>>().Attach(search))
        {
            search.Compute(source);
        }

        return search.GetDistances().Sum(entry => (long)entry.Value);
    }
}
