using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

internal static class VertexType
{
    /// <summary>The attribute's <c>Vertex</c>; null if it is left out or unusable.</summary>
    public static ITypeSymbol? FromSettings(GraphScope scope, Problems problems)
    {
        var location = scope.LocationOfSetting(nameof(GraphSettings.Vertex));
        return scope.Settings.Vertex is { } vertex && Check(vertex, location, problems) ? vertex : null;
    }

    public static bool Check(ITypeSymbol vertex, Location location, Problems problems)
    {
        if (vertex.IsUnresolved())
        {
            problems.LeaveToCompiler();
            return false;
        }

        if (!vertex.IsStorable())
        {
            var reason = vertex.IsLocalToFile()
                ? "generated code is in another file. Replace 'file' with 'internal'"
                : "it cannot be kept in an array. Use an ordinary class or struct";
            problems.Report(Rules.WrongGraphShape, location, $"'{vertex.Shown()}' cannot be a vertex, since {reason}.");
        }

        return vertex.IsStorable();
    }
}
