using System.Globalization;
using System.Text;
using GraphGen.Queries;

namespace GraphGen.Benchmarks;

/// <summary>Contraction hierarchies and alternatives, in units of one whole-tree Dijkstra by Boost on the same graph.</summary>
internal sealed class ManyRoutes
{
    private const int RouteCount = 10_000;
    private const int StopCount = 1000;
    private const int AlternativeCount = 10;
    private const int CheckedCount = 20;

    private static readonly string[] OtherKinds = ["grid", "random", "rmat"];

    private readonly ArcList arcs;
    private readonly Network graph;
    private readonly long graphBytes;
    private readonly int runs;
    private readonly Timing unit;
    private readonly (int Source, int Target)[] pairs;

    private ManyRoutes(string file, int runs)
    {
        (arcs, this.runs, unit) = (ArcList.FromDimacs(file), runs, BoostsDijkstra(file));
        (graph, graphBytes) = Weighed(() => arcs.Into(new Network.Builder()));
        unit.MustAgreeWith(new(0, Jobs.SumOfReached(graph.Dijkstra(0).Distances)));
        var random = new Random(1);
        pairs = [.. Enumerable.Range(0, RouteCount).Select(_ => (random.Next(arcs.VertexCount), random.Next(arcs.VertexCount)))];
    }

    private delegate Route<int, int, int> FindRoute(int source, int target, Route<int, int, int>? reuse);

    public static void Run(Inputs inputs)
    {
        foreach (var (_, file) in inputs.Files("roads"))
        {
            new ManyRoutes(file, inputs.Runs).OnRoads();
        }

        Table.Head("Graph", "Prepare, units", "Core, share", "Memory, graphs", "Route, units", "Route over Dijkstra's");
        foreach (var kind in OtherKinds.Where(kind => inputs.Wants("graphs", kind)))
        {
            new ManyRoutes(inputs.Generated(kind, log2Vertices: 16), inputs.Runs).OffRoads(kind);
        }
    }

    /// <summary>The faster of Boost's two forms. It is quick and everything is divided by it, so it gets many runs.</summary>
    private static Timing BoostsDijkstra(string file)
    {
        using var output = new MemoryStream();
        CppPrograms.Run("peers", [file, "15", "dijkstra"], output);
        var timings =
            from line in Encoding.UTF8.GetString(output.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            let row = line.Split('\t')
            where row[1].StartsWith("boost", StringComparison.Ordinal)
            select new Timing(double.Parse(row[2], CultureInfo.InvariantCulture), long.Parse(row[3], CultureInfo.InvariantCulture));
        return timings.MinBy(timing => timing.Milliseconds)!;
    }

    private static (T Value, long Bytes) Weighed<T>(Func<T> make)
    {
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var value = make();
        return (value, GC.GetTotalMemory(forceFullCollection: true) - before);
    }

    private static long SumOver(ReadOnlySpan<(int Source, int Target)> pairs, FindRoute find)
    {
        var (sum, route) = (0L, default(Route<int, int, int>));
        foreach (var (source, target) in pairs)
        {
            route = find(source, target, route);
            sum += route.Found ? route.Distance : -1;
        }

        return sum;
    }

    private void OnRoads()
    {
        Table.Head("Work", "ms", "Units");
        Row("Boost's Dijkstra", unit.Milliseconds);
        var (hierarchy, bytes) = Weighed(() => graph.ContractionHierarchy());
        Row("Prepare", TimeToMake(() => graph.ContractionHierarchy(), graph));

        var random = new Random(2);
        OnNewWeights("WithWeights, the same", hierarchy, weight => weight);
        OnNewWeights("WithWeights, each arc 1 to 2 times as long", hierarchy, weight => weight + random.Next(weight + 1));

        var routes = Timing.Of(runs, () => SumOver(pairs, hierarchy.Route));
        var distances = Timing.Of(runs, () => pairs.Sum(pair => hierarchy.TryGetDistance(pair.Source, pair.Target, out var d) ? d : -1L));
        distances.MustAgreeWith(routes);
        Row("A route with its edges", routes.Milliseconds / RouteCount);
        Row("A distance", distances.Milliseconds / RouteCount);
        Row($"A table of {StopCount} by {StopCount}", TimeOfTable(hierarchy));

        using var saved = new MemoryStream();
        hierarchy.Save(saved);
        Row("Load", TimeToMake(() => graph.LoadContractionHierarchy(new MemoryStream(saved.GetBuffer())), graph));

        var alternatives = pairs[..CheckedCount].Select(TimeOfAlternatives).ToList();
        Row($"The first {AlternativeCount} of ShortestRoutes, mean", alternatives.Average());
        Row($"The same, worst of {CheckedCount} pairs", alternatives.Max());

        Table.Head("Memory", "MB", "Graphs");
        Table.Row("The hierarchy", bytes / 1e6, (double)bytes / graphBytes);
        Table.Row("Its file", saved.Length / 1e6, (double)saved.Length / graphBytes);
    }

    private void OffRoads(string kind)
    {
        var (hierarchy, bytes) = Weighed(() => graph.ContractionHierarchy());
        var prepare = Timing.Once(() => graph.ContractionHierarchy().CoreVertexCount);
        var some = pairs[..StopCount];
        var both = Timing.Interleaved(runs, () => SumOver(some, hierarchy.Route), () => SumOver(some, graph.Dijkstra));
        var (core, route) = ((double)hierarchy.CoreVertexCount / graph.VertexCount, both[0].Milliseconds / some.Length);
        Table.Row(kind, Units(prepare.Milliseconds), core, (double)bytes / graphBytes, Units(route), both[0].SpeedOver(both[1]));
    }

    private void OnNewWeights(string work, ContractionHierarchyResult<int, int, int> hierarchy, Func<int, int> change)
    {
        var changed = arcs.Arcs.Select(arc => arc with { Weight = change(arc.Weight) }).ToArray();
        var twin = (arcs with { Arcs = changed }).Into(new Network.Builder());
        Row(work, TimeToMake(() => hierarchy.WithWeights(edge => changed[edge.Id].Weight), twin));
    }

    /// <summary>Times the making of a hierarchy, and holds its routes against Dijkstra's on a graph.</summary>
    private double TimeToMake(Func<ContractionHierarchyResult<int, int, int>> make, Network reference)
    {
        ContractionHierarchyResult<int, int, int> made = null!;
        var timing = Timing.Of(runs, () => (made = make()).CoreVertexCount);
        var some = pairs.AsSpan(0, CheckedCount);
        new Timing(0, SumOver(some, made.Route)).MustAgreeWith(new(0, SumOver(some, reference.Dijkstra)));
        return timing.Milliseconds;
    }

    private double TimeOfTable(ContractionHierarchyResult<int, int, int> hierarchy)
    {
        var (sources, targets) = (pairs[..StopCount].Select(pair => pair.Source), pairs[..StopCount].Select(pair => pair.Target));
        var timing = Timing.Of(runs, () =>
        {
            var table = hierarchy.DistanceTable(sources, targets);
            return Enumerable.Range(0, StopCount).Sum(i => table.IsReachable(i, i) ? table.Distance(i, i) : -1L);
        });
        timing.MustAgreeWith(new(0, SumOver(pairs.AsSpan(0, StopCount), hierarchy.Route)));
        return timing.Milliseconds;
    }

    private double TimeOfAlternatives((int Source, int Target) pair)
    {
        var routes = () => graph.ShortestRoutes(pair.Source, pair.Target).Take(AlternativeCount).ToList();
        var timing = Timing.Of(runs, () => routes() is [var best, ..] ? best.Distance : -1);
        timing.MustAgreeWith(new(0, SumOver([pair], graph.Dijkstra)));
        return timing.Milliseconds;
    }

    private void Row(string work, double milliseconds) => Table.Row(work, $"{milliseconds:0.###}", Units(milliseconds));

    private string Units(double milliseconds) =>
        milliseconds / unit.Milliseconds is >= 0.1 and var units ? $"{units:0.0}" : $"1/{unit.Milliseconds / milliseconds:0}";
}
