using System.Globalization;
using GraphGen.MonoBenchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var suites = new Dictionary<string, Action<Options>>
{
    ["arithmetic"] = _ => ArithmeticShapes.Run(),
    ["grids"] = Grids.Run,
    ["mutable"] = MutableGraphs.Run,
    ["goals"] = Goals.Run,
    ["small"] = SmallGraphs.Run,
};

var isOption = args.ToLookup(argument => argument.Any(letter => letter == '='));
if (!isOption[false].Any() || isOption[false].Except(suites.Keys).Any())
{
    const string Settings = "[seed=N] [runs=N] [queries=N] [maps=A,B] [terrain=no] [fixed=no]";
    Console.Error.WriteLine($"usage: [{string.Join(" | ", suites.Keys)}]... {Settings}");
    return 2;
}

foreach (var name in isOption[false])
{
    Console.WriteLine($"\n## {name}, on {(Type.GetType("Mono.Runtime") is null ? ".NET" : "Mono")}\n");
    suites[name](new(isOption[true]));
}

return 0;
