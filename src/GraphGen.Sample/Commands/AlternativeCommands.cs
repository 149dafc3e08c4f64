using System.Text.Json.Nodes;
using GraphGen.Queries;
using GraphGen.Sample.Cli;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>The form of the path command that lists several routes.</summary>
internal static class AlternativeCommands
{
    public static Answer Paths(Network network, string from, string to, int count)
    {
        if (count < 1)
        {
            throw new CommandException($"--alternatives is how many routes to list, so it must be at least 1, not {count}.");
        }

        if (network.HasNegativeWeight)
        {
            throw new CommandException("--alternatives cannot handle the file's negative weights. To count edges, pass --unit-weights.");
        }

        var routes = Find(network, network.Find(from), network.Find(to)).Take(count).ToList();
        var hint = network.IsDirected ? " Edges run one way; --undirected lets them run both." : "";
        return new(
            () => new()
            {
                ["found"] = routes.Count > 0,
                ["distance"] = routes.FirstOrDefault()?.Distance(),
                ["algorithm"] = "Yen",
                ["vertices"] = Names(routes.FirstOrDefault()?.Vertices ?? []),
                ["routes"] = Answer.List(routes, route => new JsonObject
                {
                    ["distance"] = route.Distance(),
                    ["vertices"] = Names(route.Vertices),
                }),
            },
            routes.Count > 0 ? routes.Select(Row).Prepend(["distance", "route"]) : [[$"No path leads from {from} to {to}.{hint}"]],
            new(routes.SelectMany(route => route.Edges).Distinct()));

        JsonArray Names(IEnumerable<int> vertices) => Answer.List(vertices, vertex => network.NameOf(vertex));

        string[] Row(Found route) => [route.Distance().ToJsonString(), string.Join(" -> ", route.Vertices.Select(network.NameOf))];
    }

    private static IEnumerable<Found> Find(Network network, int source, int target)
    {
#pragma warning disable GG0003 // No weight is negative.
        if (network.HasWholeWeights)
        {
            var whole = Network.Fill(new WholeArcs.Builder(network.VertexCount), network.Arcs, weight => weight.Whole!.Value);
            return whole.ShortestRoutes(source, target).Select(route => Of(route, () => route.Distance));
        }

        var real = Network.Fill(new RealArcs.Builder(network.VertexCount), network.Arcs, weight => weight.AsDouble());
        return real.ShortestRoutes(source, target).Select(route => Of(route, () => route.Distance));
#pragma warning restore GG0003

        Found Of<TWeight, TDistance>(Route<int, TWeight, TDistance> route, Func<JsonNode> distance) =>
            new(distance, route.Vertices, route.Edges.Select(arc => network.EdgeOfArc(arc.Id)));
    }

    /// <summary>A route in either number type. Its distance is made anew each time, since a JSON node can have only one parent.</summary>
    private sealed record Found(Func<JsonNode> Distance, IEnumerable<int> Vertices, IEnumerable<int> Edges);
}
