using System.Diagnostics;

namespace GraphGen.Package.Tests;

internal static class Shell
{
    /// <summary>Runs a program that must succeed, and returns what it printed.</summary>
    public static string Run(string folder, string program, params string[] arguments)
    {
        var (exitCode, output) = Try(folder, program, arguments);
        Assert.True(exitCode == 0, $"{program} {string.Join(' ', arguments)} failed:\n{output}");
        return output;
    }

    public static (int ExitCode, string Output) Try(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The build that runs the tests leaves its own settings behind, and a lingering node would hold the pipes open.
        var inherited = start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList();
        inherited.ForEach(name => start.Environment.Remove(name));
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd() + errors.GetAwaiter().GetResult();
        process.WaitForExit();
        return (process.ExitCode, output.ReplaceLineEndings("\n").Trim());
    }
}
