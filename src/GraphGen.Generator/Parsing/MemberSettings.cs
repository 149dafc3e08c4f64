using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Checks the attribute's <c>TargetMember</c> and <c>WeightMember</c>, and reports a fault at the name that is wrong.</summary>
internal static class MemberSettings
{
    /// <summary>Whether each one that is set names something that can be read from an element.</summary>
    public static bool Check(GraphScope scope, ITypeSymbol element, Problems problems)
    {
        var faults = problems.FaultCount;
        foreach (var (setting, name) in Given(scope.Settings))
        {
            var parts = ElementPart.All(scope, element);
            if (!parts.Exists(part => part.Name == name))
            {
                var message = $"{setting} is '{name}', but {WhyUnreadable(element, name, parts)}";
                problems.Report(Rules.WrongGraphShape, scope.LocationOfSetting(setting), message);
            }
        }

        return problems.FaultCount == faults;
    }

    /// <summary>For a class without <c>OutEdges</c>, on which they would have no effect.</summary>
    public static void Refuse(GraphScope scope, Problems problems)
    {
        foreach (var (setting, _) in Given(scope.Settings).Take(1))
        {
            var message = $"{setting} names a member of the elements of 'OutEdges', but '{scope.Type.Name}' has no 'OutEdges'. "
                + $"Add OutEdges(vertex) to search your own edges, or remove {setting}.";
            problems.Report(Rules.WrongGraphShape, scope.LocationOfSetting(setting), message);
        }
    }

    private static IEnumerable<(string Setting, string Name)> Given(GraphSettings settings)
    {
        if (settings.TargetMember is { } target)
        {
            yield return (nameof(settings.TargetMember), target);
        }

        if (settings.WeightMember is { } weight)
        {
            yield return (nameof(settings.WeightMember), weight);
        }
    }

    private static string WhyUnreadable(ITypeSymbol element, string name, List<ElementPart> parts)
    {
        var member = element.IsTupleType ? null : ElementPart.MembersOf(element).FirstOrDefault(candidate => candidate.Name == name);
        if (member is not null)
        {
            var flaw = member switch
            {
                IMethodSymbol => "is a method",
                { IsStatic: true } => "is static",
                _ => "cannot be read from the graph class",
            };
            return $"'{element.Shown()}.{name}' {flaw}. Name a public field or property of the element.";
        }

        var names = parts.Select(part => $"'{part.Name}'").Distinct().ToList();
        var choices = names.Count == 0 ? "It has no readable field or property" : $"Name one of {string.Join(", ", names)}";
        return $"'OutEdges' lists '{element.Shown()}', which has no such member. {choices}.";
    }
}
