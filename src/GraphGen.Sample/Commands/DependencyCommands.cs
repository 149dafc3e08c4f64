using GraphGen.Queries;
using GraphGen.Sample.Cli;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>The commands that read edges as dependencies.</summary>
internal static class DependencyCommands
{
    public static Answer Cycles(Network network, int limit)
    {
        if (limit < 0)
        {
            throw new CommandException($"--limit is {limit}, but it cannot be negative.");
        }

        var links = DirectedLinks(network);
        var found = links.FindCycles().TakeWhile((_, position) => position <= limit).ToList();
        var (cycles, isComplete, cuts) = (found.Take(limit).ToList(), found.Count <= limit, links.FindFeedbackEdges());
        return new(
            () => new()
            {
                ["acyclic"] = found.Count == 0,
                ["complete"] = isComplete,
                ["cycles"] = Answer.List(cycles, cycle => network.NamesOf(cycle.Select(edge => edge.Source))),
                ["feedbackEdges"] = network.EndsOf(cuts),
            },
            [
                [isComplete ? $"# Cycles: {cycles.Count}" : $"# Cycles: more than {limit}; raise --limit to list more"],
                .. cycles.Select(cycle => new[] { network.Chain(cycle.Select(edge => edge.Source).Append(cycle[0].Source)) }),
                [$"# Edges to remove: {cuts.Count}"],
                .. network.TableOf(cuts),
            ],
            new(cycles.SelectMany(cycle => cycle).Select(edge => edge.Id).Distinct()));
    }

    public static Answer Reduce(Network network)
    {
        var links = DirectedLinks(network);
        if (Obstacle(network, links, "unique transitive reduction") is { } obstacle)
        {
            return obstacle;
        }

        var redundant = links.FindRedundantEdges().OrderBy(edge => edge.Id).ToList();
        return new(
            () => new()
            {
                ["acyclic"] = true,
                ["redundant"] = network.EndsOf(redundant),
                ["kept"] = network.EndsOf(links.Edges.Except(redundant)),
            },
            network.TableOf(redundant).Prepend([$"# Redundant edges: {redundant.Count} of {links.EdgeCount}"]),
            new(redundant.Select(edge => edge.Id)));
    }

    public static Answer Affected(Network network, string[] names, bool reverse)
    {
        var (links, changed) = (network.ToLinks(), names.Select(network.Find).Distinct().ToList());
        var affected = reverse ? links.Ancestors(changed) : links.Descendants(changed);
        var touched = changed.Concat(affected).ToHashSet();
        var followed = links.Edges.Where(arc => touched.Contains(reverse ? arc.Target : arc.Source));
        return new(
            () => new() { ["from"] = network.NamesOf(changed), ["count"] = affected.Count, ["affected"] = network.NamesOf(affected) },
            affected.Select(vertex => new[] { network.NameOf(vertex) }).Prepend(["vertex"]),
            new(followed.Select(arc => network.EdgeOfArc(arc.Id)).Distinct()));
    }

    public static Links DirectedLinks(Network network) => network.IsDirected
        ? network.ToLinks()
        : throw new CommandException("The graph is undirected, so each of its edges is a cycle.");

    /// <summary>The answer for a graph with a cycle; null for one without.</summary>
    public static Answer? Obstacle(Network network, Links links, string wanted)
    {
        var cycle = links.TopologicalSort().Cycle;
        if (cycle.Count == 0)
        {
            return null;
        }

        int[] loop = [.. cycle, cycle[0]];
        return new(
            () => new() { ["acyclic"] = false, ["cycle"] = network.NamesOf(cycle) },
            [],
            new(loop.Zip(loop.Skip(1), (source, target) => links.OutEdges(source).First(edge => edge.Target == target).Id)),
            $"There is no {wanted}, because of the cycle {network.Spell(loop)}. The command 'cycles' tells which edges to remove.");
    }
}
