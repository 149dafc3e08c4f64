namespace GraphGen.MonoBenchmarks;

/// <summary>Small graphs, and graphs that are built for one query, against hand-tuned loops.</summary>
internal static class SmallGraphs
{
    public static void Run(Options options)
    {
        var runs = options.Number("runs", 15);
        Console.WriteLine("| Work | Hand-tuned µs | GraphGen µs | Ratio |\n|---|--:|--:|--:|");
        foreach (var (count, graphCount) in new[] { (30, 1), (30, 128), (1000, 1), (20_000, 1) })
        {
            // The branch predictor learns a single small graph by heart, which it cannot do with many in turn.
            var size = $"{count:N0} vertices{(graphCount > 1 ? $", {graphCount} graphs" : "")}";
            var seeds = Enumerable.Range(1000 * options.Seed, graphCount);
            var graphs = seeds.Select(seed => Arcs.Random(count, seed)).ToArray();
            var byHand = Array.ConvertAll(graphs, arcs => new HandTunedRows(count, arcs));
            var ours = Array.ConvertAll(graphs, arcs => Stored.FromEdges(arcs));
            var (rounds, tree) = (100_000 / count, ours[0].Dijkstra(0));
            Print($"Warm Dijkstra, {size}", rounds, Race.Medians(
                runs,
                Arcs.Repeat(rounds, round => Arcs.Sum(byHand[round % graphs.Length].Dijkstra(round % count))),
                Arcs.Repeat(rounds, round => Arcs.Sum(ours[round % graphs.Length].Dijkstra(round % count, tree).Distances))));
            Print($"Build and one Dijkstra, {size}", rounds, Race.Medians(
                runs,
                Arcs.Repeat(rounds, round => Arcs.Sum(new HandTunedRows(count, graphs[round % graphs.Length]).Dijkstra(round % count))),
                Arcs.Repeat(rounds, round => Arcs.Sum(Stored.FromEdges(graphs[round % graphs.Length]).Dijkstra(round % count).Distances))));
        }

        var map = new GameMap("den520d", 60);
        var grid = new OwnGrid(map.Rows);
        var route = grid.AStar(0, 0);
        var onOwnGrid = map.Ask((from, to) => grid.AStar(grid.CellAt(from), grid.CellAt(to), route).Distance);
        Print("A* on the user's own grid", map.Queries.Length, Race.Medians(runs, map.Ask(new HandTunedGrid(map.Rows).AStar), onOwnGrid));
        if (options.Wants("fixed", "yes"))
        {
            PrintFixedCosts(runs, options.Seed);
        }
    }

    /// <summary>What a warm call costs on one vertex is what it costs whatever the graph.</summary>
    private static void PrintFixedCosts(int runs, int seed)
    {
        const int Rounds = 5000;
        Console.WriteLine("\n| Warm call | 1 vertex, µs | 30 vertices, µs |\n|---|--:|--:|");
        var (single, small) = (Stored.FromEdges((0, 0, 1)), Stored.FromEdges(Arcs.Random(30, seed)));
        void Row<TResult>(string name, Func<Stored, TResult?, TResult> call)
            where TResult : class
        {
            var result = call(small, null);
            Func<long> On(Stored graph) => Arcs.Repeat(Rounds, _ => call(graph, result) == result ? 1 : 0);
            var times = Race.Medians(runs, On(single), On(small));
            Console.WriteLine($"| {name} | {1000 * times[0] / Rounds:0.00} | {1000 * times[1] / Rounds:0.00} |");
        }

        Row<PathTree<int, int, int>>("`Dijkstra`", (graph, reuse) => graph.Dijkstra(0, reuse));
        Row<Route<int, int, int>>("`Dijkstra`, a route", (graph, reuse) => graph.Dijkstra(0, graph.VertexCount / 2, reuse));
        Row<PathTree<int, int, int>>("`BreadthFirstSearch`", (graph, reuse) => graph.BreadthFirstSearch(0, reuse));
        Row<PathTree<int, int, int>>("`BellmanFord`", (graph, reuse) => graph.BellmanFord(0, reuse));
        Row<DepthFirstForest<int>>("`DepthFirstSearch`", (graph, reuse) => graph.DepthFirstSearch(reuse));
        Row<StrongComponents<int>>("`StronglyConnectedComponents`", (graph, reuse) => graph.StronglyConnectedComponents(reuse));
        Row<StrongComponents<int>>("`Kosaraju`", (graph, reuse) => graph.Kosaraju(reuse));
        Row<Components<int>>("`ConnectedComponents`", (graph, reuse) => graph.ConnectedComponents(reuse));
        Row<TopologicalOrder<int>>("`TopologicalSort`", (graph, reuse) => graph.TopologicalSort(reuse: reuse));
#pragma warning disable GG0009 // Each arc stands for an undirected edge here.
        Row<SpanningForest<int, int, long>>("`Kruskal`", (graph, reuse) => graph.Kruskal(reuse));
        Row<SpanningForest<int, int, long>>("`Prim`", (graph, reuse) => graph.Prim(reuse));
#pragma warning restore GG0009
        Row<AllPairs<int, int, int>>("`FloydWarshall`", (graph, reuse) => graph.FloydWarshall(reuse));
        Row<AllPairs<int, int, int>>("`Johnson`", (graph, reuse) => graph.Johnson(reuse: reuse));
    }

    private static void Print(string work, int rounds, double[] times) =>
        Console.WriteLine($"| {work} | {1000 * times[0] / rounds:0.00} | {1000 * times[1] / rounds:0.00} | {times[0] / times[1]:0.00} |");
}
