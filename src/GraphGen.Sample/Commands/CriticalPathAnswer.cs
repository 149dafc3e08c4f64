using System.Text.Json.Nodes;
using GraphGen.Queries;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>The longest path, in whichever number type the file's weights call for.</summary>
internal static class CriticalPathAnswer
{
    public static Answer Of(Network network)
    {
        var links = DependencyCommands.DirectedLinks(network);
        if (DependencyCommands.Obstacle(network, links, "critical path") is { } obstacle)
        {
            return obstacle;
        }

        if (network.HasWholeWeights)
        {
            var whole = Network.Fill(new WholeArcs.Builder(network.VertexCount), network.Edges, weight => weight.Whole!.Value);
            return Describe(network, links, whole.CriticalPath(), number => number);
        }

        var real = Network.Fill(new RealArcs.Builder(network.VertexCount), network.Edges, weight => weight.AsDouble());
        return Describe(network, links, real.CriticalPath(), number => number);
    }

    private static Answer Describe<T>(Network network, Links links, CriticalPathResult<int, T> plan, Func<T, JsonNode> toNode)
    {
        var byStart = links.TopologicalSort().Order.OrderBy(plan.EarliestStart);
        return new(
            () => new()
            {
                ["acyclic"] = true,
                ["length"] = toNode(plan.Length),
                ["vertices"] = network.NamesOf(plan.Vertices),
                ["schedule"] = Answer.List(byStart, vertex => new JsonObject
                {
                    ["vertex"] = network.NameOf(vertex),
                    ["earliestStart"] = toNode(plan.EarliestStart(vertex)),
                    ["slack"] = toNode(plan.Slack(vertex)),
                }),
            },
            byStart.Select(vertex => new[] { network.NameOf(vertex), Text(plan.EarliestStart(vertex)), Text(plan.Slack(vertex)) })
                .Prepend(["vertex", "earliest start", "slack"])
                .Prepend([$"# Length: {Text(plan.Length)}; path: {network.Chain(plan.Vertices)}"]),
            new(plan.Vertices.Zip(plan.Vertices.Skip(1), Heaviest)));

        string Text(T time) => toNode(time).ToJsonString();

        int Heaviest(int source, int target) => links.OutEdges(source)
            .Where(edge => edge.Target == target)
            .Select(edge => edge.Id)
            .MaxBy(id => (network.Edges[id].Weight.Real, network.Edges[id].Weight.Whole));
    }
}
