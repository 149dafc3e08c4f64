using GraphGen.Queries;

namespace GraphGen.Sample.Examples;

// Measure four litres with jugs of three and five. States are numbered as the search meets them.
[GraphAlgorithms(Indexing = VertexIndexing.Hashed)]
internal sealed partial class WaterJugs(int small, int large)
{
    public static void Run()
    {
        var moves = new WaterJugs(3, 5).BreadthFirstSearch((0, 0), jugs => jugs.Large == 4);
        Console.WriteLine($"{moves.Distance} moves: {moves.Vertices}");
    }

    private IEnumerable<(int Small, int Large)> OutEdges((int Small, int Large) jugs)
    {
        var intoLarge = Math.Min(jugs.Small, large - jugs.Large);
        var intoSmall = Math.Min(jugs.Large, small - jugs.Small);
        yield return (small, jugs.Large);
        yield return (jugs.Small, large);
        yield return (0, jugs.Large);
        yield return (jugs.Small, 0);
        yield return (jugs.Small - intoLarge, jugs.Large + intoLarge);
        yield return (jugs.Small + intoSmall, jugs.Large - intoSmall);
    }
}
