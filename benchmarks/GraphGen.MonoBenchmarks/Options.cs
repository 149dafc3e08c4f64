using System.Globalization;

namespace GraphGen.MonoBenchmarks;

/// <summary>The <c>name=value</c> arguments of a run.</summary>
internal sealed class Options(IEnumerable<string> arguments)
{
    private readonly Dictionary<string, string> values =
        arguments.Select(argument => argument.Split('=')).ToDictionary(parts => parts[0], parts => parts[1]);

    public int Seed => Number("seed", 1);

    public int Number(string name, int usual) => values.TryGetValue(name, out var text) ? Parse(text) : usual;

    public bool Wants(string name, string value) => !values.TryGetValue(name, out var list) || list.Split(',').Contains(value);

    public static int Parse(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
