using GraphGen.Queries;

namespace GraphGen.Benchmarks;

/// <summary>Flows and matchings against the fastest method of Boost Graph and LEMON on each problem.</summary>
internal static partial class FlowComparison
{
    /// <summary>A peer that takes longer for one run is stopped. On each problem some peer needs well under half of this.</summary>
    private const int PeerSeconds = 5;

    private static readonly (string Job, string[] Problems)[] Plan =
    [
        ("max-flow", ["image", "frames", "pairs", "ak-4102.max"]),
        ("min-cost-flow", ["netgen_8_13a.min", "circulation_1000_0_05.min", "AURV19V6.min"]),
        ("matching", ["general-3", "general-8", "bipartite-3", "bipartite-8"]),
        ("assignment", ["assignment"]),
    ];

    public static void Run(Inputs inputs)
    {
        var ratios = new List<(string Job, double Ratio)>();
        Table.Head("Job", "Problem", "Value", "Fastest peer", "Peer ms", "GraphGen ms", "Ratio");
        foreach (var (job, problems) in Plan.Where(entry => inputs.Wants("jobs", entry.Job)))
        {
            foreach (var problem in problems.Where(problem => inputs.Wants("graphs", Path.GetFileNameWithoutExtension(problem))))
            {
                if (Path.HasExtension(problem) && !DataFolder.IsSet)
                {
                    Console.Error.WriteLine($"Skipping {problem}: set {DataFolder.Variable}.");
                    continue;
                }

                var file = Path.HasExtension(problem) ? DataFolder.PathOf($"flows/{problem}") : inputs.GeneratedFlow(problem);
                var (peer, theirs) = CppPrograms.FastestOf("flow_peers", [file, $"{inputs.Runs}", $"{PeerSeconds}"]);
                var ours = Timing.Of(inputs.Runs, Prepare(job, FlowFile.Read(file)));
                ratios.Add((job, ours.SpeedOver(theirs)));
                Table.Row(job, Path.GetFileNameWithoutExtension(problem), ours.Checksum, peer, theirs, ours, ratios[^1].Ratio);
            }
        }

        Table.Head("Job", "Geometric mean", "Worst problem");
        foreach (var job in ratios.GroupBy(entry => entry.Job, entry => entry.Ratio))
        {
            Table.Row(job.Key, Math.Exp(job.Average(Math.Log)), job.Min());
        }
    }

    /// <summary>Builds the graph, which neither side times. No call reuses a result.</summary>
    private static Func<long> Prepare(string job, FlowFile file)
    {
        if (job == "matching")
        {
            var undirected = file.Graph.Into(new Acquaintances.Builder());
            return () => undirected.MaximumMatching().Edges.Count;
        }

        var graph = file.Graph.Into(new Pipes.Builder());
        return job switch
        {
            "max-flow" => () => graph.MaximumFlow(file.Source, file.Sink).Value,
            "min-cost-flow" => () => graph.MinimumCostFlow(edge => file.Capacities[edge.Id], vertex => file.Supplies[vertex]).TotalCost,
            _ => () => graph.MinimumCostAssignment().TotalWeight,
        };
    }

    [GraphAlgorithms(Weight = typeof(int), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class Pipes;

    [GraphAlgorithms(Directed = false, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    internal sealed partial class Acquaintances;
}
