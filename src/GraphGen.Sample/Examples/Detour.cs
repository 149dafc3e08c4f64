namespace GraphGen.Sample.Examples;

[GraphVisitor(typeof(RoadMap), GraphAlgorithm.Dijkstra)]
internal struct Detour
{
    public string Flooded;
    public int TownsSeen;

    public VisitAction ExamineVertex(string town)
    {
        TownsSeen++;
        return town == Flooded ? VisitAction.Skip : VisitAction.Continue;
    }

    public static void Run()
    {
        var detour = new Detour { Flooded = "Abbey" };
        var route = RoadMap.Island().Dijkstra("Harbour", "Beacon", ref detour);
        Console.WriteLine($"{route.Distance} km by {route.Vertices}, after looking at {detour.TownsSeen} towns");
    }
}
