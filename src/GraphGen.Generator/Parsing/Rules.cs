using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace GraphGen.Generator.Parsing;

/// <summary>The diagnostics. Each message is composed where the fault is found, since one id covers several causes.</summary>
/// <remarks>None has a help link: an IDE needs a web address, and the manual has none.</remarks>
internal static class Rules
{
    private const string Category = "GraphGen";

    public static readonly DiagnosticDescriptor NotPartial =
        new("GG0001", "The type is not partial", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor MissingIndexMap =
        new("GG0002", "The index map is missing or incomplete", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor SignedWeights =
        new("GG0003", "Dijkstra or A* may meet a negative weight", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor RefusedWeight =
        new("GG0004", "The graph refuses this weight", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor RadixWithoutDigits =
        new("GG0005", "The radix heap cannot order this distance", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor UnsupportedArithmetic =
        new("GG0006", "Unsupported weight, distance or algebra", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor WrongGraphShape =
        new("GG0007", "A graph member has the wrong shape", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor MissingAlgorithm =
        new("GG0008", "The graph lacks this algorithm", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor DirectedSpanningTree =
        new("GG0009", "Spanning tree of a directed graph", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor HookNeverCalled =
        new("GG0010", "A visitor's method is never called", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor UnusableVisitor =
        new("GG0011", "The visitor cannot be used", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor NameClash =
        new("GG0012", "A name clashes with a generated member", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor PoorEquality =
        new("GG0013", "The vertex type compares badly", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor DijkstraWithoutWeights =
        new("GG0014", "Dijkstra on an unweighted graph", "{0}", Category, Info, true);

    public static readonly DiagnosticDescriptor OldLanguage =
        new("GG0015", "The project's C# version is too old", "{0}", Category, Error, true);

    public static readonly DiagnosticDescriptor UnreadWeight =
        new("GG0016", "The edges' weight has another name", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor UnreadEdges =
        new("GG0017", "The graph's edges have another name", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor HookOnGraph =
        new("GG0018", "A hook is on the graph class", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor CapturedCall =
        new("GG0019", "A generated member hides yours", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor TakenAsTarget =
        new("GG0020", "An argument is taken as the target", "{0}", Category, Warning, true);

    /// <summary>
    /// Whether a fault leaves nothing to emit. The user's code may then have declaration errors, which stop all analyzers,
    /// so the generator reports it.
    /// </summary>
    public static bool PreventsOutput(this Diagnostic problem) => problem.Id == NotPartial.Id || problem.Id == OldLanguage.Id;

    public static Diagnostic At(this DiagnosticDescriptor rule, Location location, string message, FixHints hints = default) =>
        Diagnostic.Create(rule, location, hints.ToProperties(), message);
}
