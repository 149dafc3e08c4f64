using System.Text.Json.Nodes;
using GraphGen.Queries;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>The commands that find what there is no way round.</summary>
internal static class BottleneckCommands
{
    public static Answer Dominators(Network network, string? from)
    {
        var (links, root) = (network.ToLinks(), network.Find(from));
        var tree = links.Dominators(root);
        var reached = links.Vertices.Where(tree.IsReached).ToList();
        return new(
            () => new()
            {
                ["from"] = network.NameOf(root),
                ["reached"] = reached.Count,
                ["dominators"] = Answer.List(reached, vertex => new JsonObject
                {
                    ["vertex"] = network.NameOf(vertex),
                    ["immediateDominator"] = DominatorOf(vertex),
                }),
            },
            reached.Select(Row).Prepend(["vertex", "immediate dominator"]),
            Marks.Tree(network, vertex => tree.IsReached(vertex) ? tree.ImmediateDominatorOf(vertex) : vertex));

        string[] Row(int vertex) => [network.NameOf(vertex), DominatorOf(vertex) ?? ""];

        string? DominatorOf(int vertex) => vertex == root ? null : network.NameOf(tree.ImmediateDominatorOf(vertex));
    }

    public static Answer Bridges(Network network)
    {
        // Each edge goes in once. Both arcs of an undirected one would be parallel, and so no bridge.
        var found = Network.Fill(new Links.Builder(network.VertexCount), network.Edges, _ => 1).BiconnectedComponents();
        var (bridges, points) = (found.Bridges.OrderBy(edge => edge.Id).ToList(), found.ArticulationPoints.ToHashSet());
        return new(
            () => new()
            {
                ["bridges"] = network.EndsOf(bridges),
                ["articulationPoints"] = network.NamesOf(found.ArticulationPoints),
                ["components"] = found.Count,
                ["members"] = Answer.List(Enumerable.Range(0, found.Count), component => network.NamesOf(found.Members(component))),
            },
            [
                [$"# Bridges: {bridges.Count}; biconnected components: {found.Count}"],
                .. network.TableOf(bridges),
                [$"# Articulation points: {points.Count}"],
                .. found.ArticulationPoints.Select(vertex => new[] { network.NameOf(vertex) }),
            ],
            new(bridges.Select(edge => edge.Id), vertex => points.Contains(vertex) ? 1 : 0));
    }
}
