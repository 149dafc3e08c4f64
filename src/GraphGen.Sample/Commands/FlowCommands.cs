using System.Numerics;
using System.Text.Json.Nodes;
using GraphGen.Queries;
using GraphGen.Sample.Cli;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>The commands that find a maximum flow or a matching.</summary>
internal static class FlowCommands
{
    public static Answer Flow(Network network, string? from, string? to)
    {
        var source = Terminal(network, from, network.Terminals?.Source, "--from");
        var sink = Terminal(network, to, network.Terminals?.Sink, "--to");

        // The library would refuse these too, but it knows the vertices only by their indices.
        if (source == sink)
        {
            throw new CommandException($"The source and the sink are the same vertex, '{network.NameOf(sink)}'.");
        }

        if (network.HasNegativeWeight)
        {
            var edge = network.Edges.First(edge => edge.Weight.Real < 0);
            throw new CommandException($"The edge {network.Spell([edge.Source, edge.Target])} has the negative capacity {edge.Weight}.");
        }

        return network.HasWholeWeights
            ? DescribeFlow(network, source, sink, Whole(network).MaximumFlow(source, sink), number => number)
            : DescribeFlow(network, source, sink, Real(network).MaximumFlow(source, sink), number => number);
    }

    public static Answer Match(Network network, bool isCheapest)
    {
        var links = Network.Fill(new Links.Builder(network.VertexCount), network.Edges, _ => 1);
        if (!isCheapest)
        {
            return DescribePairs(network, [.. links.MaximumMatching().Edges.Select(edge => edge.Id)], totalWeight: null);
        }

        if (links.Bipartition() is { IsBipartite: false } sides)
        {
            return DescribeOddCycle(network, sides.OddCycle);
        }

        if (network.HasWholeWeights)
        {
            var whole = Whole(network).MinimumCostAssignment();
            return DescribePairs(network, [.. whole.Edges.Select(edge => edge.Id)], whole.TotalWeight);
        }

        var real = Real(network).MinimumCostAssignment();
        return DescribePairs(network, [.. real.Edges.Select(edge => edge.Id)], real.TotalWeight);
    }

    private static int Terminal(Network network, string? name, int? declared, string option) => name is not null
        ? network.Find(name)
        : declared ?? throw new CommandException($"Pass {option}. Only a DIMACS maximum-flow file names its own source and sink.");

    private static IGraph<int, decimal, decimal> Whole(Network network) => network.IsDirected
        ? Network.Fill(new WholePipes.Builder(network.VertexCount), network.Edges, weight => weight.Whole!.Value)
        : Network.Fill(new WholeEdges.Builder(network.VertexCount), network.Edges, weight => weight.Whole!.Value);

    private static IGraph<int, double, double> Real(Network network) => network.IsDirected
        ? Network.Fill(new RealArcs.Builder(network.VertexCount), network.Edges, weight => weight.AsDouble())
        : Network.Fill(new RealEdges.Builder(network.VertexCount), network.Edges, weight => weight.AsDouble());

    private static Answer DescribeFlow<T>(
        Network network, int source, int sink, MaximumFlowResult<int, T, T> flow, Func<T, JsonNode> toNode)
        where T : INumber<T>
    {
        // An edge is found by its ends and its id. Each that is used is listed the way that its flow runs.
        var used =
            from edge in network.Edges.Select((edge, id) => new Edge<int, T>(edge.Source, edge.Target, T.Zero, id))
            let amount = flow.FlowOn(edge)
            where !T.IsZero(amount)
            let ends = T.IsNegative(amount) ? (From: edge.Target, To: edge.Source) : (From: edge.Source, To: edge.Target)
            select EdgeNode(network, ends.From, ends.To, "flow", toNode(T.Abs(amount)));
        var cut = flow.MinimumCut.Select(edge => EdgeNode(network, edge.Source, edge.Target, "capacity", toNode(edge.Weight)));
        var heading = $"# Maximum flow from {network.NameOf(source)} to {network.NameOf(sink)}: {toNode(flow.Value)}. Its minimum cut:";
        return new(
            () => new()
            {
                ["from"] = network.NameOf(source),
                ["to"] = network.NameOf(sink),
                ["value"] = toNode(flow.Value),
                ["cut"] = new JsonArray([.. cut]),
                ["flows"] = new JsonArray([.. used]),
            },
            flow.MinimumCut
                .Select(edge => new[] { network.NameOf(edge.Source), network.NameOf(edge.Target), toNode(edge.Weight).ToJsonString() })
                .Prepend(["source", "target", "capacity"])
                .Prepend([heading]),
            new(flow.MinimumCut.Select(edge => edge.Id), vertex => flow.IsOnSourceSide(vertex) ? 0 : 1));
    }

    private static Answer DescribePairs(Network network, int[] ids, JsonNode? totalWeight)
    {
        var edges = ids.Select(network.EdgeAt);
        var unmatched = network.VertexCount - (2 * ids.Length);
        return new(
            () => new()
            {
                ["pairs"] = ids.Length,
                ["unmatched"] = unmatched,
                ["totalWeight"] = totalWeight,
                ["edges"] = Answer.List(edges, edge => EdgeNode(network, edge.Source, edge.Target, "weight", NodeOf(edge.Weight))),
            },
            edges
                .Select(edge => new[] { network.NameOf(edge.Source), network.NameOf(edge.Target), edge.Weight.ToString() })
                .Prepend(["source", "target", "weight"])
                .Prepend([$"# Pairs: {ids.Length}; unmatched: {unmatched}{(totalWeight is null ? "" : $"; total weight: {totalWeight}")}"]),
            new(ids));

        static JsonNode NodeOf(Weight weight) => weight.Whole is { } whole ? whole : (JsonNode)weight.Real;
    }

    private static Answer DescribeOddCycle(Network network, Sequence<int> cycle)
    {
        int[] loop = [.. cycle, cycle[0]];
        var steps = loop.Zip(loop.Skip(1)).Concat(loop.Skip(1).Zip(loop)).ToHashSet();
        return new(
            () => new() { ["oddCycle"] = Answer.List(cycle, vertex => network.NameOf(vertex)) },
            [],
            new(network.Edges.Index().Where(edge => steps.Contains((edge.Item.Source, edge.Item.Target))).Select(edge => edge.Index)),
            $"--cheapest needs a graph with two sides, but this one has the odd cycle {network.Spell(loop)}.");
    }

    private static JsonObject EdgeNode(Network network, int source, int target, string name, JsonNode amount) =>
        new() { ["source"] = network.NameOf(source), ["target"] = network.NameOf(target), [name] = amount };
}
