using GraphGen.Generator.Parsing;

namespace GraphGen.Generator.Analyzers;

/// <summary>
/// Warns of an undirected edge object whose other end GraphGen does not recognize. In its target's row it would pass for a self-loop,
/// and the edge would silently run one way only.
/// </summary>
internal static class UnreadEnd
{
    public static void Check(ParsedGraph graph, Problems problems)
    {
        var scope = graph.Scope;
        if (graph.Model is not { IsDirected: false, IsFaulty: false }
            || scope.Settings.TargetMember is null
            || graph.Shape.Row is not { ElementType: { } element, Element.Roles: { Source: null, Target: { } target } roles })
        {
            return;
        }

        bool MayBeEnd(ElementPart part) => !roles.Parts.Any(role => role.Name == part.Name) && scope.AreSame(part.Type, target.Type);
        if (ElementPart.All(scope, element).Find(MayBeEnd) is { } other)
        {
            var message = $"'{scope.Type.Name}' is undirected, but GraphGen follows each '{element.Shown()}' only to '{target.Name}'. "
                + $"If '{other.Name}' is its other end, add a property 'Source' that returns it. If not, suppress this warning.";
            problems.Report(Rules.UnreadEdges, scope.LocationOfSetting(nameof(GraphSettings.TargetMember)), message);
        }
    }
}
