using System.Globalization;
using GraphGen.MonoBenchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var suites = new Dictionary<string, Action>
{
    ["arithmetic"] = ArithmeticShapes.Run,
};

if (args.Length == 0 || args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"usage: [{string.Join(" | ", suites.Keys)}]...");
    return 2;
}

foreach (var name in args)
{
    Console.WriteLine($"\n## {name}, on {(Type.GetType("Mono.Runtime") is null ? ".NET" : "Mono")}\n");
    suites[name]();
}

return 0;
