using System.IO.Compression;

namespace GraphGen.Package.Tests.Compatibility;

/// <summary>Release 0.1.0, packed from its commit, and the user's library and program compiled with it.</summary>
public sealed class ReleasedBuild
{
    private const string Commit = "4e4aece";

    private readonly Packages packages;

    /// <summary>Lazy, because a fixture is made even when all its tests are skipped.</summary>
    private readonly Lazy<(string Program, string Output)> built;

    public ReleasedBuild(Packages packages) => (this.packages, built) = (packages, new(Build));

    /// <summary>What the program printed on the release's own runtime.</summary>
    public string Output => built.Value.Output;

    /// <summary>A reference to the compiled library, which no later build can recompile.</summary>
    public string LibraryReference => $"""<ItemGroup><Reference Include="{Path.Combine(Binaries, "OldLibrary.dll")}" /></ItemGroup>""";

    private string Binaries => Path.GetDirectoryName(built.Value.Program)!;

    /// <summary>Builds a program, which must get no diagnostic, and returns what it prints.</summary>
    public static string BuildAndRun(string folder)
    {
        Assert.Empty(PackageTests.IdsIn(Shell.Run(folder, "dotnet", "build")));
        return Shell.Run(folder, "dotnet", Packages.AssemblyOf(folder));
    }

    /// <returns>The path of the copy's main assembly.</returns>
    public string CopyOfProgram(string name)
    {
        var copy = Directory.CreateDirectory(Path.Combine(packages.Folder, name)).FullName;
        foreach (var file in Directory.GetFiles(Binaries))
        {
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
        }

        return Path.Combine(copy, Path.GetFileName(built.Value.Program));
    }

    private (string Program, string Output) Build()
    {
        var reference = packages.Reference(version: PackRelease());
        packages.Project("OldLibrary", UserSources.LibraryFramework, "", reference, UserSources.Library);
        var folder = packages.Program("OldProgram", reference + Packages.ProjectReference("OldLibrary"), UserSources.Program);
        return (Packages.AssemblyOf(folder), BuildAndRun(folder));
    }

    /// <returns>The version under which it joins the feed.</returns>
    private string PackRelease()
    {
        var (archive, sources) = (Path.Combine(packages.Folder, "release.zip"), Path.Combine(packages.Folder, "release"));
        Shell.Run(Repository.Root, "git", "archive", "--format=zip", "--output", archive, Commit);
        ZipFile.ExtractToDirectory(archive, sources);

        var version = packages.Version + "-released";
        string[] options = [$"-p:PackageVersion={version}", "-p:RunAnalyzers=false", "--output", packages.Feed];
        Shell.Run(sources, "dotnet", ["pack", "src/GraphGen.Abstractions", .. options]);
        return version;
    }
}
