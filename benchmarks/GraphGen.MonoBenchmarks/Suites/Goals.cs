using GraphGen.Queries;

namespace GraphGen.MonoBenchmarks;

/// <summary>How one looked for a goal without a lambda.</summary>
[GraphVisitor(typeof(Stored), GraphAlgorithm.Dijkstra | GraphAlgorithm.BreadthFirstSearch)]
[GraphVisitor(typeof(Lists), GraphAlgorithm.Dijkstra)]
internal struct ExitFinder
{
    public int Exit;

    public static bool IsExit(int vertex) => vertex % 4099 == 4098;

    public VisitAction ExamineVertex(int vertex) => IsExit(Exit = vertex) ? VisitAction.Stop : VisitAction.Continue;
}

/// <summary>Searches for goals and in steps, against the visitor or the single call that each replaces. All are warm.</summary>
internal static class Goals
{
    private const int Side = 300;
    private const int StepSize = 100;

    public static void Run(Options options)
    {
        var (arcs, runs, finder) = (Arcs.Square(Side, options.Seed), options.Number("runs", 15), default(ExitFinder));
        var (stored, lists) = (Stored.FromEdges(arcs), new Lists(Side * Side, arcs));
        var (tree, route, search) = (stored.Dijkstra(0), stored.Dijkstra(0, 1), stored.BeginRoute(0, 1));
        void Compare(string name, int queries, Func<int, long> replaced, Func<int, long> call)
        {
            Func<long> Spread(Func<int, long> ask) => Arcs.Repeat(queries, query => ask(query * 7919 % (Side * Side)));
            Print(name, Race.Medians(runs, Spread(replaced), Spread(call)));
        }

        Console.WriteLine("| Call | Time over what it replaces |\n|---|--:|");
        Compare("Dijkstra to a goal, stored", 300,
            from => stored.Dijkstra(from, ref finder, tree).DistanceTo(finder.Exit),
            from => stored.Dijkstra(from, static vertex => ExitFinder.IsExit(vertex), route).Distance);
        Compare("Dijkstra to a goal, own lists", 300,
            from => lists.Dijkstra(from, ref finder, tree).DistanceTo(finder.Exit),
            from => lists.Dijkstra(from, static vertex => ExitFinder.IsExit(vertex), route).Distance);
        Compare("Breadth-first to a goal, stored", 300,
            from => stored.BreadthFirstSearch(from, ref finder, tree).DistanceTo(finder.Exit),
            from => stored.BreadthFirstSearch(from, static vertex => ExitFinder.IsExit(vertex), route).Distance);
        Compare("Dijkstra in steps, stored", 20,
            from => stored.Dijkstra(from, from / 2, route).Distance,
            from => Finish(stored.BeginRoute(from, from / 2, search)).Distance);
        Compare("Dijkstra in steps, own lists", 20,
            from => lists.Dijkstra(from, from / 2, route).Distance,
            from => Finish(lists.BeginRoute(from, from / 2, search)).Distance);
        CompareOnOwnGrid(new("den520d", 60), runs);
    }

    public static Route<TVertex, TWeight, TWeight> Finish<TVertex, TWeight>(RouteSearch<TVertex, TWeight, TWeight> search)
    {
        var isFinished = false;
        while (!isFinished)
        {
            isFinished = search.Step(StepSize);
        }

        return search.Route;
    }

    private static void CompareOnOwnGrid(GameMap map, int runs)
    {
        var grid = new OwnGrid(map.Rows);
        var (route, search) = (grid.AStar(0, 0), grid.BeginRoute(0, 0));
        var single = map.Ask((from, to) => grid.AStar(grid.CellAt(from), grid.CellAt(to), route).Distance);
        var inSteps = map.Ask((from, to) => Finish(grid.BeginRoute(grid.CellAt(from), grid.CellAt(to), search)).Distance);
        var byLambdas = map.Ask((from, to) =>
        {
            var goal = grid.CellAt(to);
            return grid.AStar(grid.CellAt(from), cell => cell == goal, cell => grid.Estimate(cell, goal), route).Distance;
        });
        Print("A* in steps, own grid", Race.Medians(runs, single, inSteps));
        Print("A* by two lambdas, own grid", Race.Medians(runs, single, byLambdas));
    }

    private static void Print(string name, double[] times) => Console.WriteLine($"| {name} | {times[1] / times[0]:0.00} |");
}
