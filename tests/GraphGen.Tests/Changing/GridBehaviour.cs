using GraphGen.Queries;
using GraphGen.Tests.Behaviour;
using Cell = (int X, int Y);

namespace GraphGen.Tests.Changing;

/// <summary>Interleaves random edits and queries, and holds each answer against a stored graph that is built afresh.</summary>
public class GridBehaviour
{
    private static readonly (int Width, int Height)[] Sizes =
    [
        (1, 1), (2, 2), (5, 4), (9, 9), (16, 13), (31, 30), (61, 5), (62, 4), (63, 6), (64, 7), (65, 5), (127, 3), (128, 4), (129, 3),
        (4, 64), (5, 127), (200, 1), (1, 130), (2100, 2),
    ];

    /// <summary>Uniform costs, a few kinds, costs below 1, costs that barely differ, and ranges too wide for buckets.</summary>
    private static readonly Func<Random, double>[] Terrains =
    [
        _ => 1, _ => 1, _ => 0.3, random => random.Next(1, 5), random => 0.05 + random.NextDouble(),
        random => 1 + (random.NextDouble() / 1000), random => random.Next(4) == 0 ? 5000 : 1, random => Math.Pow(10, random.Next(-6, 7)),
    ];

    public static TheoryData<GridMoves> Rules => [GridMoves.Four, GridMoves.Eight, GridMoves.EightCutCorners, GridMoves.EightThroughGaps];

    [Theory, MemberData(nameof(Rules))]
    public void Every_route_is_walkable_and_shortest(GridMoves moves)
    {
        Route<Cell, double, double>? route = null;
        RouteSearch<Cell, double, double>? search = null;
        ForEachEdit(moves, share: 1, (graph, plain, random) =>
        {
            var (fresh, source) = (plain.BuildAfresh(), plain.CellAt(random.Next(plain.Costs.Length)));
            var tree = fresh.Dijkstra(plain.IndexOf(source));
            for (var query = 0; query < 6; query++)
            {
                var target = plain.CellAt(random.Next(plain.Costs.Length));
                route = query % 2 == 0 ? graph.AStar(source, target, route) : graph.Dijkstra(source, target, route);
                Assert.Equal((tree.IsReached(plain.IndexOf(target)), false), (route.Found, route.IsPartial));
                if (route.Found)
                {
                    plain.AssertWalkable(route, source);
                    Assert.Equal(target, route.Vertices[^1]);
                    AssertClose(tree.DistanceTo(plain.IndexOf(target)), route.Distance);
                }

                search = graph.BeginRoute(source, target, search);
                for (var steps = 0; !search.Step(1 + (query * query)); steps++)
                {
                    Assert.True(search.Route.IsPartial);
                    if (steps == 3)
                    {
                        plain.AssertWalkable(search.Route, source);
                    }
                }

                Assert.Equal(graph.AStar(source, target, route).Vertices, search.Route.Vertices);
            }
        });
    }

    [Theory, MemberData(nameof(Rules))]
    public void The_other_algorithms_see_the_same_graph(GridMoves moves) => ForEachEdit(moves, share: 6, (graph, plain, random) =>
    {
        var (fresh, from, to) = (plain.BuildAfresh(), random.Next(plain.Costs.Length), random.Next(plain.Costs.Length));
        var (source, target) = (plain.CellAt(from), plain.CellAt(to));
        var (toward, freshToward) = (graph.DijkstraTo(target), fresh.DijkstraTo(to));

        Assert.Equal(fresh.Dijkstra(from).Distances, graph.Dijkstra(source).Distances);
        Assert.Equal(fresh.Dijkstra(from).Distances, graph.BellmanFord(source).Distances);
        Assert.Equal(fresh.BreadthFirstSearch(from).Distances, graph.BreadthFirstSearch(source).Distances);
        Assert.Equal(fresh.BreadthFirstSearch(from, to).Edges.Count, graph.BreadthFirstSearch(source, target).Edges.Count);
        Assert.Equal(fresh.BreadthFirstSearchTo(to).PathFrom(from).Count, graph.BreadthFirstSearchTo(target).PathFrom(source).Count);
        Assert.Equal(freshToward.Reached.Select(freshToward.DistanceFrom), toward.Reached.Select(toward.DistanceFrom));
        Assert.All(toward.EdgesFrom(source), edge => Assert.Contains(edge, plain.OutEdges(edge.Source)));
        Assert.Equal(fresh.DepthFirstSearch().PostOrder, graph.DepthFirstSearch().PostOrder.Select(plain.IndexOf));
        Assert.Equal(fresh.ConnectedComponents().Count, graph.StronglyConnectedComponents().Count);
        AssertClose(fresh.Kruskal().TotalWeight, graph.Prim().TotalWeight);

        var closest = graph.AStarClosest(source, target);
        double Gap(Cell cell) => Straightest(moves, Math.Abs(cell.X - target.X), Math.Abs(cell.Y - target.Y));
        plain.AssertWalkable(closest, source);
        Assert.Equal(!freshToward.IsReached(from), closest.IsPartial);
        AssertClose(fresh.Dijkstra(from).Reached.Select(plain.CellAt).Min(Gap), Gap(closest.Vertices[^1]));
    });

    private static double Straightest(GridMoves moves, int across, int down) =>
        moves == GridMoves.Four ? across + down : Math.Abs(across - down) + (Math.Sqrt(2) * Math.Min(across, down));

    private static void AssertClose(double expected, double actual) => Assert.Equal(expected, actual, tolerance: expected * 1e-9);

    private static void ForEachEdit(GridMoves moves, int share, Action<IGraph<Cell, double, double>, PlainGrid, Random> check)
    {
        var (graph, cells) = PlainGrid.NewGrid(moves);
        var samples = RandomGraphs.SampleCount(Environment.GetEnvironmentVariable("GRAPHGEN_SAMPLES"), share);
        for (var sample = 0; sample < samples; sample++)
        {
            var random = new Random(sample);
            var ((width, height), terrain) = (Sizes[sample % Sizes.Length], Terrains[random.Next(Terrains.Length)]);
            var (plain, blockedShare) = (new PlainGrid(moves, width, height), Math.Pow(random.NextDouble(), 2) / 2);
            cells.Resize(width, height);
            double Draw() => random.NextDouble() < blockedShare ? double.PositiveInfinity : terrain(random);
            cells.Fill((x, y) => plain.Costs[(y * width) + x] = Draw());
            for (var round = 0; round < 4; round++)
            {
                check(graph, plain, random);
                Edit(cells, plain, random, round, terrain);
            }
        }
    }

    /// <summary>First moves some walls, then sets some costs, and then sets all costs back to one value.</summary>
    private static void Edit(GridCells<Cell, double> cells, PlainGrid plain, Random random, int round, Func<Random, double> terrain)
    {
        var some = Enumerable.Range(0, 6).Select(_ => random.Next(plain.Costs.Length));
        foreach (var index in round == 2 ? Enumerable.Range(0, plain.Costs.Length) : some)
        {
            var (cell, isOpen) = (plain.CellAt(index), double.IsFinite(plain.Costs[index]));
            if (round == 0 && isOpen)
            {
                cells.Block(cell);
                plain.Costs[index] = double.PositiveInfinity;
            }
            else if (round != 2 || isOpen)
            {
                cells.SetCost(cell, plain.Costs[index] = round == 2 ? 2.5 : terrain(random) / (round + 1));
            }

            Assert.Equal(plain.Costs[index], cells.CostOf(cell));
        }
    }
}
