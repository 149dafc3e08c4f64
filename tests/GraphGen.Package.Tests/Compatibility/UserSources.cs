namespace GraphGen.Package.Tests.Compatibility;

/// <summary>A library and a program as a user of release 0.1.0 wrote them. Nothing here may need a later release.</summary>
internal static class UserSources
{
    /// <summary>The program loads another build of the runtime than the library was compiled against, as most do.</summary>
    public const string LibraryFramework = "netstandard2.0";

    private const string Main = """
        Library.Tour.Run();
        Library.Namesakes.Run();
        Application.Tour.Run();
        Application.Namesakes.Run();
        Borrower.Tour.Run();
        """;

    public static string[] Library =>
        [GraphKinds.Declare("Library"), AlgorithmTour.Write("Library", graphsFrom: "Library"), Namesakes.Write("Library")];

    /// <summary>It has graph classes of its own, and also calls those of the library directly.</summary>
    public static string[] Program =>
    [
        Main,
        GraphKinds.Declare("Application"),
        AlgorithmTour.Write("Application", graphsFrom: "Application"),
        AlgorithmTour.Write("Borrower", graphsFrom: "Library"),
        Namesakes.Write("Application"),
    ];
}
