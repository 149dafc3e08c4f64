using System.Diagnostics;
using GraphGen.IO;
using GraphGen.IO.Benchmarks;

// Times whole reads, from opening the file to the built graph. The file is in the system's cache, as it has just been written.
const int Runs = 5;

var vertices = 1_000_000;
if (args.Length > 2 || (args.Length > 0 && (!int.TryParse(args[0], out vertices) || vertices is < 1 or > 100_000_000)))
{
    Console.Error.WriteLine("Arguments: [number of vertices, 1 to 100000000] [part of a workload's name]");
    return 2;
}

var edges = vertices * Workload.Degree;
var (problem, snap) = ($"p sp {vertices} {edges}", $"# Nodes: {vertices} Edges: {edges}");
var matrixHeader = $"%%MatrixMarket matrix coordinate integer general\n{vertices} {vertices} {edges}";
var dimacs = new Workload("DIMACS", problem, (u, v, w) => $"a {u + 1} {v + 1} {w}", ReadWeighted);
var edgeList = new Workload("Edge list", snap, (u, v, _) => $"{u}\t{v}", ReadDense);
Workload[] workloads =
[
    dimacs,
    dimacs with { Name = "DIMACS, parsing only", Read = path => ParseOnly(path) },
    dimacs with { Name = "DIMACS, gzip", IsCompressed = true },
    dimacs with { Name = "DIMACS, a comment per arc", Line = (u, v, w) => $"c {new string('-', 60)}\n{dimacs.Line(u, v, w)}" },
    dimacs with { Name = "Matrix Market", Header = matrixHeader, Line = (u, v, w) => $"{u + 1} {v + 1} {w}" },
    edgeList,
    edgeList with { Name = "Edge list, parsing only", Read = path => ParseOnly(path, new() { UnitWeights = true }) },
    edgeList with { Name = "Edge list, hashed vertices", Read = ReadHashed },
    new("Edge list, real weights", snap, (u, v, w) => $"{u} {v} {w / 100.0}", ReadRealWeighted),
    new("CSV, named vertices", "from,to,km", (u, v, w) => $"town {u},town {v},{w}", ReadNamed),
];

Console.WriteLine($"{vertices} vertices, {edges} edges; median of {Runs} runs after a first one\n");
Console.WriteLine("| Workload | Text, MB | MB/s | MB per CPU second | First run, MB/s | Allocated, MB | Graph, MB |");
Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
var wanted = args.Length < 2 ? "" : args[1];
var path = Path.GetTempFileName();
try
{
    foreach (var workload in workloads.Where(workload => workload.Name.Contains(wanted, StringComparison.OrdinalIgnoreCase)))
    {
        var megabytes = workload.Write(path, vertices) / 1e6;
        var first = Measure(workload);
        var cpuBefore = Environment.CpuUsage.TotalTime;
        var median = Enumerable.Range(0, Runs).Select(_ => Measure(workload)).Order().ElementAt(Runs / 2);
        var cpuSeconds = (Environment.CpuUsage.TotalTime - cpuBefore).TotalSeconds / Runs;
        var speeds = $"{megabytes / median.Seconds:F0} | {megabytes / cpuSeconds:F0} | {megabytes / first.Seconds:F0}";
        var memory = $"{median.Allocated / 1e6:F0} | {median.Kept / 1e6:F0}";
        Console.WriteLine($"| {workload.Name} | {megabytes:F0} | {speeds} | {memory} |");
    }
}
finally
{
    File.Delete(path);
}

return 0;

static (object, int) ReadWeighted(string path) => Counted(GraphFile.Read(path, new Weighted.Builder()), graph => graph.EdgeCount);

static (object, int) ReadDense(string path) => Counted(GraphFile.Read(path, new Dense.Builder()), graph => graph.EdgeCount);

static (object, int) ReadHashed(string path) => Counted(GraphFile.Read(path, new Hashed.Builder()), graph => graph.EdgeCount);

static (object, int) ReadRealWeighted(string path) => Counted(GraphFile.Read(path, new RealWeighted.Builder()), graph => graph.EdgeCount);

static (object, int) ReadNamed(string path) => Counted(GraphFile.Read(path, new Named.Builder()), graph => graph.EdgeCount);

static (object, int) ParseOnly(string path, ReadOptions? options = null) =>
    Counted(GraphFile.Read(path, new Counter(), options), counter => counter.EdgeCount);

static (object, int) Counted<TGraph>(TGraph graph, Func<TGraph, int> edgeCount)
    where TGraph : class => (graph, edgeCount(graph));

(double Seconds, long Allocated, long Kept) Measure(Workload workload)
{
    var heldBefore = GC.GetTotalMemory(forceFullCollection: true);
    var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
    var start = Stopwatch.GetTimestamp();
    var (graph, found) = workload.Read(path);
    var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
    var allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
    var kept = GC.GetTotalMemory(forceFullCollection: true) - heldBefore;
    GC.KeepAlive(graph);
    return found == edges
        ? (seconds, allocated, kept)
        : throw new InvalidOperationException($"{workload.Name}: read {found} of {edges} edges.");
}
