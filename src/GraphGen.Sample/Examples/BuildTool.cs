using GraphGen.Queries;

namespace GraphGen.Sample.Examples;

// An edge runs from a target to one that it needs, as a build file has it.
[GraphAlgorithms(Vertex = typeof(string))]
internal sealed partial class BuildTool
{
    private static readonly Dictionary<string, int> Seconds = new() { ["core"] = 4, ["json"] = 2, ["http"] = 9, ["api"] = 3, ["app"] = 1 };

    public static void Run()
    {
        var needs = FromEdges(("app", "api"), ("app", "core"), ("api", "json"), ("api", "http"), ("json", "core"), ("http", "core"));
        Console.WriteLine($"A change to json rebuilds {needs.Ancestors("json")}");
        foreach (var (target, prerequisite, _) in needs.FindRedundantEdges())
        {
            Console.WriteLine($"{target} need not list {prerequisite}");
        }

        var plan = needs.Transpose().CriticalPath(target => Seconds[target]);
        Console.WriteLine($"The build takes {plan.Length} s because of {plan.Vertices}; json can wait {plan.Slack("json")} s");

        var options = new RunInOrderOptions { Reverse = true, MaxDegreeOfParallelism = 1 };
        needs.RunInOrderAsync(BuildAsync, options).Wait();
    }

    private static async Task BuildAsync(string target, CancellationToken token)
    {
        await Task.Delay(Seconds[target], token);
        Console.WriteLine($"Built {target}");
    }
}
