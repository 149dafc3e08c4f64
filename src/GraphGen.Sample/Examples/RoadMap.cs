using GraphGen.Queries;

namespace GraphGen.Sample.Examples;

[GraphAlgorithms(Vertex = typeof(string), Weight = typeof(int), Directed = false, NonNegativeWeights = true)]
internal sealed partial class RoadMap
{
    public static RoadMap Island() => FromEdges(
        ("Harbour", "Mill", 7), ("Harbour", "Abbey", 9), ("Harbour", "Quarry", 16), ("Mill", "Abbey", 10), ("Mill", "Ford", 15),
        ("Abbey", "Ford", 11), ("Abbey", "Quarry", 2), ("Ford", "Beacon", 6), ("Quarry", "Beacon", 9));

    public static void Run()
    {
        var roads = Island();
        var route = roads.Dijkstra("Harbour", "Beacon");
        Console.WriteLine($"Shortest: {route.Vertices}, {route.Distance} km");
        Console.WriteLine($"Fewest roads: {roads.BreadthFirstSearch("Harbour", "Beacon").Vertices}");
        Console.WriteLine($"Within 11 km: {roads.DijkstraWithin("Harbour", 11).Reached}");
        Console.WriteLine($"To the nearest depot: {roads.Dijkstra("Harbour", ["Ford", "Quarry"]).Vertices}");
    }
}
