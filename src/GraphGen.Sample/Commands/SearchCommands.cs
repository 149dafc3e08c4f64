using System.Text.Json.Nodes;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>The commands that walk the graph.</summary>
internal static class SearchCommands
{
    public static Answer BreadthFirst(Network network, string? from)
    {
        var source = network.Find(from);
        var tree = network.ToLinks().BreadthFirstSearch(source);
        return new(
            () => new()
            {
                ["from"] = network.NameOf(source),
                ["reached"] = tree.Reached.Count,
                ["sumOfDepths"] = tree.Reached.Sum(vertex => (long)tree.DistanceTo(vertex)),
                ["order"] = Answer.List(tree.Reached, vertex => new JsonObject
                {
                    ["vertex"] = network.NameOf(vertex),
                    ["depth"] = tree.DistanceTo(vertex),
                    ["predecessor"] = Predecessor(network, vertex, tree.PredecessorOf),
                }),
            },
            tree.Reached.Select(Row).Prepend(["vertex", "depth", "predecessor"]),
            Marks.Tree(network, tree.PredecessorOf));

        string[] Row(int vertex) =>
            [network.NameOf(vertex), $"{tree.DistanceTo(vertex)}", Predecessor(network, vertex, tree.PredecessorOf) ?? ""];
    }

    public static Answer DepthFirst(Network network, string? from)
    {
        var links = network.ToLinks();
        var forest = from is null ? links.DepthFirstSearch() : links.DepthFirstSearch(network.Find(from));
        return new(
            () => new()
            {
                ["reached"] = forest.PreOrder.Count,
                ["order"] = Answer.List(forest.PreOrder, vertex => new JsonObject
                {
                    ["vertex"] = network.NameOf(vertex),
                    ["discovered"] = forest.DiscoveryTime(vertex),
                    ["finished"] = forest.FinishTime(vertex),
                    ["predecessor"] = Predecessor(network, vertex, forest.PredecessorOf),
                }),
            },
            forest.PreOrder.Select(Row).Prepend(["vertex", "discovered", "finished", "predecessor"]),
            Marks.Tree(network, forest.PredecessorOf));

        string[] Row(int vertex) =>
        [
            network.NameOf(vertex),
            $"{forest.DiscoveryTime(vertex)}",
            $"{forest.FinishTime(vertex)}",
            Predecessor(network, vertex, forest.PredecessorOf) ?? "",
        ];
    }

    private static string? Predecessor(Network network, int vertex, Func<int, int> predecessorOf) =>
        predecessorOf(vertex) == vertex ? null : network.NameOf(predecessorOf(vertex));
}
