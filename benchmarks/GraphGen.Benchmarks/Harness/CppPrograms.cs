using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace GraphGen.Benchmarks;

/// <summary>Builds and runs the C++ side: the graph maker, and Boost Graph and LEMON.</summary>
internal static class CppPrograms
{
    public static string Folder { get; } = Directory.CreateDirectory(Path.Combine(Repository.Root, "artifacts", "benchmarks")).FullName;

    /// <summary>Times every peer on a job. They must agree on its checksum.</summary>
    public static (string Peer, Timing Timing) FastestPeer(string file, string job, int runs, string program = "peers") =>
        FastestOf(program, [file, $"{runs}", job]);

    /// <summary>The same for any program that prints a job, a peer, a time and a checksum in each line.</summary>
    public static (string Peer, Timing Timing) FastestOf(string program, string[] arguments)
    {
        using var output = new MemoryStream();
        Run(program, arguments, output);
        var lines = Encoding.UTF8.GetString(output.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var peers = lines.Select(line => line.Split('\t')).Select(row => (Peer: row[1], Timing: TimingIn(row))).ToList();
        peers.ForEach(peer => peer.Timing.MustAgreeWith(peers[0].Timing));
        return peers.Count > 0
            ? peers.MinBy(peer => peer.Timing.Milliseconds)
            : throw new InvalidOperationException($"No peer finished {arguments[0]} in time. Run it again on a quiet machine.");

        static Timing TimingIn(string[] row) =>
            new(double.Parse(row[2], CultureInfo.InvariantCulture), long.Parse(row[3], CultureInfo.InvariantCulture));
    }

    public static void Run(string program, string[] arguments, Stream output)
    {
        var (source, binary) = (Path.Combine(Repository.Root, "benchmarks", "peers", program + ".cpp"), Path.Combine(Folder, program));
        if (File.GetLastWriteTimeUtc(binary) < File.GetLastWriteTimeUtc(source))
        {
            Execute("g++", ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-w", "-o", binary, source, "-llemon"], Stream.Null);
        }

        Execute(binary, arguments, output);
    }

    public static void Execute(string program, string[] arguments, Stream output)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(
                $"{program} failed with code {process.ExitCode}. The peers need g++, Boost Graph and LEMON: see docs/performance.md.");
        }
    }
}
