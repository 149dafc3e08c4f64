using System.CommandLine;
using GraphGen.Sample.Commands;

namespace GraphGen.Sample.Cli;

// The commands for dependency graphs.
internal sealed partial class CommandLine
{
    private Command CyclesCommand()
    {
        var limit = new Option<int>("--limit") { Description = "The most cycles to list", DefaultValueFactory = _ => 100 };
        const string Description = "List the cycles, and few edges whose removal leaves none";
        return Command("cycles", Description, (network, args) => DependencyCommands.Cycles(network, args.GetValue(limit)), limit);
    }

    private Command CriticalPathCommand() =>
        Command("critical-path", "Find the longest path, and each vertex's slack", (network, _) => CriticalPathAnswer.Of(network));

    private Command ReduceCommand() =>
        Command("reduce", "List the edges that other paths imply", (network, _) => DependencyCommands.Reduce(network));

    private Command AffectedCommand()
    {
        var from = new Option<string[]>("--from") { Description = "A vertex that changed; repeat it for more", HelpName = "vertex" };
        from.Required = true;
        var reverse = new Option<bool>("--reverse") { Description = "Edges point at prerequisites, so follow them backward" };
        return Command(
            "affected",
            "List all that a change leads to",
            (network, args) => DependencyCommands.Affected(network, args.GetRequiredValue(from), args.GetValue(reverse)),
            from,
            reverse);
    }

    private Command DominatorsCommand()
    {
        var root = VertexOption("--from", "The root [default: the file's first vertex]");
        const string Description = "Find for each vertex the last one that every path to it passes";
        return Command("dominators", Description, (network, args) => BottleneckCommands.Dominators(network, args.GetValue(root)), root);
    }

    private Command BridgesCommand() =>
        Command("bridges", "Find the edges and vertices that hold the graph together", (network, _) => BottleneckCommands.Bridges(network));
}
