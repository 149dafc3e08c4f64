using System.Text.Json.Nodes;
using GraphGen.Sample.Cli;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>The commands that look at the graph as a whole.</summary>
internal static class StructureCommands
{
    public static Answer Info(Network network)
    {
        var links = network.ToLinks();
        var (strong, connected) = (links.StronglyConnectedComponents(), links.ConnectedComponents());
        var (largestStrong, largest) = (Largest(strong.Count, strong.Members), Largest(connected.Count, connected.Members));
        var weights = !network.IsWeighted ? "none" : network.HasWholeWeights ? "integer" : "real";
        return new(
            () => new()
            {
                ["format"] = network.Format.ToString(),
                ["layout"] = new JsonObject
                {
                    ["delimiter"] = network.Layout.Delimiter?.ToString(),
                    ["hasHeader"] = network.Layout.HasHeader,
                    ["sourceColumn"] = network.Layout.SourceColumn,
                    ["targetColumn"] = network.Layout.TargetColumn,
                    ["weightColumn"] = network.Layout.WeightColumn,
                },
                ["directed"] = network.IsDirected,
                ["weights"] = weights,
                ["negativeWeights"] = network.HasNegativeWeight,
                ["vertices"] = network.VertexCount,
                ["edges"] = network.Edges.Count,
                ["strongComponents"] = strong.Count,
                ["largestStrongComponent"] = largestStrong,
                ["components"] = connected.Count,
                ["largestComponent"] = largest,
            },
            [
                [$"Format: {network.Format}, {(network.IsDirected ? "directed" : "undirected")}"],
                [$"Layout: {(network.Layout.ToString() is { Length: > 0 } layout ? layout : "as the format has it")}"],
                [$"Weights: {weights}{(network.HasNegativeWeight ? ", some negative" : "")}"],
                [$"Vertices: {network.VertexCount}"],
                [$"Edges: {network.Edges.Count}"],
                [$"Strong components: {strong.Count} (largest: {largestStrong})"],
                [$"Components: {connected.Count} (largest: {largest})"],
            ],
            new([]));
    }

    public static Answer Components(Network network)
    {
        var links = network.ToLinks();
        var (strong, connected) = (links.StronglyConnectedComponents(), links.ConnectedComponents());
        return new(
            () => new()
            {
                ["strongComponents"] = strong.Count,
                ["components"] = connected.Count,
                ["strongMembers"] = Groups(network, Enumerable.Range(0, strong.Count).Select(strong.Members)),
                ["members"] = Groups(network, Enumerable.Range(0, connected.Count).Select(connected.Members)),
            },
            links.Vertices
                .OrderBy(vertex => (connected.ComponentOf(vertex), strong.ComponentOf(vertex)))
                .Select(vertex => new[] { network.NameOf(vertex), $"{connected.ComponentOf(vertex)}", $"{strong.ComponentOf(vertex)}" })
                .Prepend(["vertex", "component", "strong component"]),
            new([], strong.ComponentOf));
    }

    public static Answer Sort(Network network)
    {
        if (!network.IsDirected)
        {
            throw new CommandException("An undirected graph has no topological order.");
        }

        var links = network.ToLinks();
        var sorted = links.TopologicalSort();
        if (!sorted.IsAcyclic)
        {
            int[] loop = [.. sorted.Cycle, sorted.Cycle[0]];
            return new(
                () => new() { ["acyclic"] = false, ["cycle"] = Answer.List(sorted.Cycle, vertex => network.NameOf(vertex)) },
                [],
                new(loop.Zip(loop.Skip(1), (source, target) => links.OutEdges(source).First(edge => edge.Target == target).Id)),
                $"There is no topological order, because of the cycle {network.Spell(loop)}.");
        }

        var levelOf = sorted.Levels.SelectMany((level, number) => level.Select(vertex => (vertex, number))).ToDictionary();
        return new(
            () => new()
            {
                ["acyclic"] = true,
                ["order"] = Answer.List(sorted.Order, vertex => network.NameOf(vertex)),
                ["levels"] = Groups(network, sorted.Levels),
            },
            sorted.Order.Select(vertex => new[] { network.NameOf(vertex), $"{levelOf[vertex]}" }).Prepend(["vertex", "level"]),
            new([], vertex => levelOf[vertex]));
    }

    public static Answer SpanningForest(Network network)
    {
        if (network.HasWholeWeights)
        {
            var whole = Network.Fill(new WholeEdges.Builder(network.VertexCount), network.Edges, weight => weight.Whole!.Value);
            return Describe(network, whole.Kruskal(), number => number);
        }

        var real = Network.Fill(new RealEdges.Builder(network.VertexCount), network.Edges, weight => weight.AsDouble());
        return Describe(network, real.Kruskal(), number => number);
    }

    private static Answer Describe<T>(Network network, SpanningForest<int, T, T> forest, Func<T, JsonNode> toNode) => new(
        () => new()
        {
            ["totalWeight"] = toNode(forest.TotalWeight),
            ["trees"] = forest.TreeCount,
            ["edges"] = Answer.List(forest.Edges, edge => new JsonObject
            {
                ["source"] = network.NameOf(edge.Source),
                ["target"] = network.NameOf(edge.Target),
                ["weight"] = toNode(edge.Weight),
            }),
        },
        forest.Edges
            .Select(edge => new[] { network.NameOf(edge.Source), network.NameOf(edge.Target), toNode(edge.Weight).ToJsonString() })
            .Prepend(["source", "target", "weight"])
            .Prepend([$"# Total weight: {toNode(forest.TotalWeight)}; trees: {forest.TreeCount}"]),
        new(forest.Edges.Select(edge => edge.Id)));

    private static int Largest(int count, Func<int, Sequence<int>> members) =>
        Enumerable.Range(0, count).Select(group => members(group).Count).DefaultIfEmpty().Max();

    private static JsonArray Groups(Network network, IEnumerable<Sequence<int>> groups) =>
        Answer.List(groups, group => Answer.List(group, vertex => network.NameOf(vertex)));
}
