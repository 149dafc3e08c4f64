namespace GraphGen.Sample.Cli;

/// <summary>Where a command writes: answers to <paramref name="Output"/>, all else to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool ShowsProgress = false)
{
    /// <summary>Keeps a name from a file on its line, and from sending commands to the terminal.</summary>
    public static string OneLine(string text) => text.Any(char.IsControl) ? string.Concat(text.Select(Escape)) : text;

    private static string Escape(char c) => char.IsControl(c) ? $"\\u{(int)c:x4}" : c.ToString();
}
