using GraphGen.Queries;

namespace GraphGen.Tests.Rules;

/// <summary>With an exact estimate A* should walk straight to its target, although sums of √2 round differently along each route.</summary>
public partial class AStarTieTests
{
    [Theory, InlineData(255, 128, 1), InlineData(100, 255, 0.1), InlineData(3000, 1700, 7.3)]
    public void Doubles_scan_about_as_many_cells_as_the_route_has(int x, int y, double cost)
    {
        var field = new Field(cost);
        var (steps, length) = (Math.Max(x, y), field.Estimate((0, 0), (x, y)));
        Func<Route<(int X, int Y), double, double>>[] calls =
        [
            () => field.AStar((0, 0), (x, y)),
            () => field.AStar((0, 0), cell => cell == (x, y), cell => field.Estimate(cell, (x, y))),
            () => field.AStarClosest((0, 0), (x, y)),
        ];

        Assert.All(calls, call =>
        {
            field.Scans = 0;
            Assert.Equal(length, call().Distance, tolerance: length * 1e-12);
            Assert.InRange(field.Scans, steps, steps * 11 / 10);
        });
    }

    [Theory, InlineData(255, 128), InlineData(40, 200)]
    public void Floats_do_too(int x, int y)
    {
        var field = new FloatField();

        Assert.Equal(Math.Max(x, y), field.AStar((0, 0), (x, y)).Edges.Count);

        Assert.InRange(field.Scans, 1, Math.Max(x, y) * 11 / 10);
    }

    [Fact]
    public void A_small_true_gain_is_no_tie()
    {
        var graph = ListGraph.Of("0>2:1000000000001 0>1:1 1>2:999999999999");

        Assert.Equal([0, 1, 2], graph.AStar(0, 2).Vertices);
    }

    private static IEnumerable<((int X, int Y) Target, double Weight)> Around((int X, int Y) cell) =>
        from x in Enumerable.Range(-1, 3)
        from y in Enumerable.Range(-1, 3)
        where x != 0 || y != 0
        select ((cell.X + x, cell.Y + y), Math.Sqrt((x * x) + (y * y)));

    private static double Octile((int X, int Y) from, (int X, int Y) to)
    {
        var (across, down) = (Math.Abs(from.X - to.X), Math.Abs(from.Y - to.Y));
        return Math.Max(across, down) + ((Math.Sqrt(2) - 1) * Math.Min(across, down));
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.AStar)]
    internal sealed partial class Field(double cost)
    {
        public int Scans { get; set; }

        public double Estimate((int X, int Y) from, (int X, int Y) to) => cost * Octile(from, to);

        private IEnumerable<((int X, int Y) Target, double Weight)> OutEdges((int X, int Y) cell)
        {
            Scans++;
            return Around(cell).Select(step => (step.Target, cost * step.Weight));
        }
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.AStar)]
    internal sealed partial class FloatField
    {
        public int Scans { get; private set; }

        private static float Estimate((int X, int Y) from, (int X, int Y) to) => (float)Octile(from, to);

        private IEnumerable<((int X, int Y) Target, float Weight)> OutEdges((int X, int Y) cell)
        {
            Scans++;
            return Around(cell).Select(step => (step.Target, (float)step.Weight));
        }
    }
}
