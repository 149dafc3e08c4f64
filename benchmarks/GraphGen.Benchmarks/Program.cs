using System.Globalization;
using GraphGen.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
(string Name, Action<Inputs> Run)[] suites =
[
    ("cpp", CppComparison.Run),
    ("csharp", CSharpComparison.Run),
    ("own", OwnGraphComparison.Run),
    ("visitor", VisitorCost.Run),
    ("all-pairs", AllPairsComparison.Run),
    ("routes", ManyRoutes.Run),
    ("flows", FlowComparison.Run),
    ("parallel", ParallelCalls.Run),
    ("scaling", Scaling.Run),
    ("adverse", AdverseInputs.Run),
    ("first-call", FirstCall.Run),
    ("queries", SmallQueries.Run),
    ("dependencies", DependencySuite.Run),
];

if (args is [FirstCall.ChildCommand, var file, var job])
{
    FirstCall.RunInChild(file, job);
    return 0;
}

var options = args.Where(argument => argument.Contains('=', StringComparison.Ordinal))
    .Select(option => option.Split('=', 2))
    .ToDictionary(pair => pair[0], pair => pair[1]);
var chosen = args.Where(argument => !argument.Contains('=', StringComparison.Ordinal)).DefaultIfEmpty("cpp").ToList();
if (chosen.Except(suites.Select(suite => suite.Name).Append("all")).Any() || options.Keys.Except(Inputs.OptionNames).Any())
{
    var names = string.Join(" | ", suites.Select(suite => suite.Name));
    Console.Error.WriteLine($"usage: [all | {names}]... [seed=N] [runs=N] [roads=FILE.gr] [graphs=grid,rmat] [jobs=bfs,dfs]");
    return 2;
}

foreach (var (name, run) in suites.Where(suite => chosen.Contains(suite.Name) || chosen.Contains("all")))
{
    Console.WriteLine($"\n## {name}");
    run(new(options));
}

return 0;
