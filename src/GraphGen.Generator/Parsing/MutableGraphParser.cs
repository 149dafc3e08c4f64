using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Reads a class with <c>Mutable</c> set. It may have any base class and constructors.</summary>
internal static class MutableGraphParser
{
    public static GraphShape Parse(GraphScope scope, Problems problems)
    {
        var vertex = VertexType.FromSettings(scope, problems) ?? scope.Int32;
        CheckInstances(scope, problems);
        if (scope.Type.GetMembers(RowParser.OutEdges).FirstOrDefault(member => !GraphScope.IsGenerated(member)) is { } own)
        {
            var message = $"'{scope.Type.Name}' is Mutable, so GraphGen stores its edges and would never read 'OutEdges'. "
                + "Remove it, or remove Mutable: your own graph may change between searches anyway.";
            problems.Report(Rules.WrongGraphShape, scope.LocationOf(own), message);
            return new(vertex, Numbering.Met) { IsMeantAsOwn = true };
        }

        MemberSettings.Refuse(scope, problems);
        return new(vertex, Numbering.Met) { VertexComparer = StoredGraphParser.ParseComparer(scope, vertex, problems) };
    }

    /// <summary>For any class whose instances each hold a graph that changes.</summary>
    public static void CheckInstances(GraphScope scope, Problems problems)
    {
        var flaw = scope.Type switch
        {
            { IsStatic: true } => "is static, but the algorithms are instance methods. Remove 'static' from the class",
            { IsRecord: true } => "is a record, whose copies would all share one graph. Make it a class",
            _ => null,
        };
        if (flaw is not null)
        {
            problems.Report(Rules.WrongGraphShape, scope.Location, $"'{scope.Type.Name}' {flaw}.");
        }
    }
}
