namespace GraphGen.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "GraphGen.sln")) ? folder : FindRoot(ParentOf(folder));

    private static string ParentOf(string folder) => Directory.GetParent(folder.TrimEnd(Path.DirectorySeparatorChar))?.FullName
        ?? throw new DirectoryNotFoundException("The tests run outside the repository.");
}
