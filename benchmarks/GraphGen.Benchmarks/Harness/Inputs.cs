using System.IO.Compression;

namespace GraphGen.Benchmarks;

/// <summary>The options of a run, and the graph files that both sides read.</summary>
internal sealed class Inputs(IReadOnlyDictionary<string, string> options)
{
    public static readonly string[] OptionNames = ["seed", "runs", "roads", "graphs", "jobs"];

    public int Runs { get; } = ArcList.Number(options.GetValueOrDefault("runs", "7"));

    private string Seed => options.GetValueOrDefault("seed", "1");

    private string? RoadsFile =>
        options.GetValueOrDefault("roads") ?? (DataFolder.IsSet ? DataFolder.PathOf("dimacs/USA-road-d.NY.gr.gz") : null);

    public bool Wants(string option, string name) => options.GetValueOrDefault(option)?.Split(',').Contains(name) ?? true;

    /// <summary>The files of those graphs that the options leave in.</summary>
    public IEnumerable<(string Name, string File)> Files(params string[] names)
    {
        foreach (var name in names.Where(name => Wants("graphs", name)))
        {
            if (name == "roads" && RoadsFile is null)
            {
                Console.Error.WriteLine($"Skipping the roads: set {DataFolder.Variable}, or pass roads=FILE.gr.");
                continue;
            }

            yield return (name, name == "roads" ? Unzipped(RoadsFile!) : Generated(name, name == "negative" ? 18 : 20));
        }
    }

    public string Generated(string kind, int log2Vertices) =>
        Cached($"{kind}-{log2Vertices}-{Seed}.gr", file => CppPrograms.Run("make_graph", [kind, $"{log2Vertices}", Seed], file));

    public string GeneratedFlow(string kind) => Cached($"{kind}-{Seed}.dimacs", file => CppPrograms.Run("make_flow", [kind, Seed], file));

    private static string Unzipped(string path) => path.EndsWith(".gz", StringComparison.Ordinal) ? UnzippedCopy(path) : path;

    private static string UnzippedCopy(string path) => Cached(Path.GetFileNameWithoutExtension(path), file =>
    {
        using var zipped = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        zipped.CopyTo(file);
    });

    private static string Cached(string name, Action<Stream> write)
    {
        var path = Path.Combine(CppPrograms.Folder, name);
        if (!File.Exists(path))
        {
            using (var file = File.Create(path + ".part"))
            {
                write(file);
            }

            File.Move(path + ".part", path);
        }

        return path;
    }
}
