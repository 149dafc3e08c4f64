using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Analyzers;

/// <summary>Warns of a class that lists its edges under another name than <c>OutEdges</c>, and so is an empty stored graph.</summary>
internal static class UnreadEdges
{
    private static readonly string[] WaysToBuild = ["FromEdges", "Builder"];
    private static readonly string[] StoredEdges = ["OutEdges", "Edges", "Transpose"];

    public static void Check(ParsedGraph graph, Problems problems, CancellationToken cancellation)
    {
        var scope = graph.Scope;
        if (graph.Model is not { IsStored: true, IsFaulty: false }
            || EdgeLookalikes.In(scope).FirstOrDefault(candidate => !RunsAlgorithm(candidate, cancellation)) is not { } method
            || Mentions.Inside(scope.Type, cancellation).Any(UsesStorage))
        {
            return;
        }

        var uses = Mentions.Of(scope.Type.Name, scope.Compilation, cancellation);
        var isBuilt = uses.Exists(IsBeforeWayToBuild) || Mentions.Of("ToBuilder", scope.Compilation, cancellation).Count > 0;

        // A library may leave the building to its users. Then a method that merely has the shape proves nothing.
        if (!isBuilt && (EdgeLookalikes.HasTellingName(method) || uses.Exists(Mentions.IsCreation)))
        {
            var message = $"GraphGen reads edges only from a method named 'OutEdges'. '{scope.Type.Name}' has none, so it is a stored "
                + $"graph, and empty, since nothing builds it. If '{method.Name}' lists its edges, rename it to 'OutEdges'.";
            problems.Report(Rules.UnreadEdges, scope.LocationOf(method), message, EdgeLookalikes.RenameHints(scope, method));
        }
    }

    private static bool RunsAlgorithm(IMethodSymbol method, CancellationToken cancellation) =>
        Mentions.Inside(method, cancellation).Any(name => AlgorithmMethod.FormsByName.Contains(name.Identifier.ValueText));

    /// <summary>Whether a name inside the class is one of its generated members. The <c>Edges</c> of <c>node.Edges</c> is not.</summary>
    private static bool UsesStorage(SimpleNameSyntax name)
    {
        var isOnOtherObject = name.Parent is MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax } access
            && access.Name == name;
        return !isOnOtherObject && WaysToBuild.Concat(StoredEdges).Contains(name.Identifier.ValueText);
    }

    // Maze.FromEdges, Game.Maze.Builder, or a using directive that hides either
    private static bool IsBeforeWayToBuild(SimpleNameSyntax type) => type.Ancestors().Take(2).Any(around => around switch
    {
        MemberAccessExpressionSyntax access => WaysToBuild.Contains(access.Name.Identifier.ValueText),
        QualifiedNameSyntax qualified => WaysToBuild.Contains(qualified.Right.Identifier.ValueText),
        _ => around is UsingDirectiveSyntax,
    });
}
