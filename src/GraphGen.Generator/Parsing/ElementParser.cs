using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <param name="Model">How generated code reads an element.</param>
/// <param name="Roles">The parts that it reads.</param>
/// <param name="UnreadWeights">In an element without a weight, the names of the members that look like one.</param>
internal sealed record ParsedElement(ElementModel Model, ElementRoles Roles, IReadOnlyList<string> UnreadWeights);

/// <summary>Finds the target and the weight in an element of <c>OutEdges</c>, and checks that they suit the graph.</summary>
internal sealed class ElementParser(GraphScope scope, ITypeSymbol element, ITypeSymbol vertex)
{
    private const string OrUseSettings = "or set TargetMember and WeightMember on the attribute";

    private GraphSettings Settings => scope.Settings;

    private string Element => $"'{element.Shown()}'";

    /// <summary>Returns null after a fault.</summary>
    public ParsedElement? Parse(Location location, Problems problems)
    {
        if (!MemberSettings.Check(scope, element, problems))
        {
            return null;
        }

        // A vertex's own 'Target' or 'Weight' says nothing about the edge that leads to it, unless the attribute names it.
        var isVertex = Settings.TargetMember is null && (scope.AreSame(element, vertex) || IsSubtypeOfVertex());
        var roles = isVertex ? new(null, null, NamedWeight()) : ElementRoles.Of(scope, element, vertex);

        // A byte among int vertices, or a handle with an implicit conversion.
        var hasOwnWeight = roles.Weight is not null && Settings.WeightMember is null;
        var convertsToVertex = roles.Target is null && !hasOwnWeight && scope.Converts(element, vertex);

        var fault = isVertex || convertsToVertex ? null : FaultIn(roles);
        if ((fault ?? FaultInDeclaredWeight(roles.Weight)) is { } message)
        {
            problems.Report(Rules.WrongGraphShape, location, message);
            return null;
        }

        // Only an undirected graph needs the source: an edge that is listed from both its ends leads to the other one.
        var needsSource = !Settings.Directed && roles.Source is { } source && scope.Converts(source.Type, vertex);
        var read = needsSource ? roles : roles with { Source = null };
        var mayBeNull = element.IsReferenceType && read.Parts.Any();
        var model = new ElementModel(scope.Name(element), mayBeNull, NameOf(read.Source), NameOf(read.Target), NameOf(read.Weight));
        return new(model, read, isVertex || roles.Weight is not null ? [] : WeightLookalikes.In(scope, element, roles));
    }

    private static string? NameOf(ElementPart? part) => part is null ? null : GraphScope.Escape(part.Name);

    private static bool IsNamedWeight(ISymbol member) => !member.IsStatic && Spelling.Plain(member.Name) is "weight" or "getweight";

    private ElementPart? NamedWeight() =>
        Settings.WeightMember is { } name ? ElementPart.All(scope, element).Find(part => part.Name == name) : null;

    /// <summary>A <c>Wolf</c> among <c>IUnit</c> vertices.</summary>
    private bool IsSubtypeOfVertex()
    {
        // Every edge is an object too, and a tuple has interfaces that nobody chose for it, so neither says what an element is.
        if (vertex.SpecialType == SpecialType.System_Object || ElementPart.Positions(element).Count > 0)
        {
            return false;
        }

        var conversion = scope.Compilation.ClassifyCommonConversion(element, vertex);
        return conversion is { IsImplicit: true, IsUserDefined: false }
            && (conversion.IsReference || vertex.TypeKind == TypeKind.Interface);
    }

    private string? FaultIn(ElementRoles roles)
    {
        if (roles.IsAmbiguous)
        {
            return $"GraphGen cannot tell which part of {Element} is the target and which the weight. "
                + $"Name them 'Target' and 'Weight', {OrUseSettings}.";
        }

        if (roles.Target is not { } target)
        {
            return $"'OutEdges' lists {Element}, which is neither a '{vertex.Shown()}' nor has a 'Target'. "
                + $"Give it members named 'Target' and 'Weight', {OrUseSettings}.";
        }

        if (target == roles.Weight)
        {
            return $"'{target.Name}' cannot be both the target and the weight of {Element}. Correct TargetMember or WeightMember.";
        }

        if (!scope.Converts(target.Type, vertex))
        {
            var advice = Settings.TargetMember is null ? "In a tuple, put the target first or name it 'Target'" : "Correct TargetMember";
            return $"The target of {Element} is a '{target.Type.Shown()}', but the vertices are '{vertex.Shown()}'. {advice}.";
        }

        // int Weight(), or a private field
        var unreadable = roles.Weight is null ? ElementPart.MembersOf(element).FirstOrDefault(IsNamedWeight) : null;
        return unreadable is null
            ? null
            : $"{Element} has a '{unreadable.Name}' that GraphGen cannot read, so every edge would weigh 1. "
                + "Make it a public field or property.";
    }

    /// <summary>Checks the element against the attribute's <c>Weight</c>, if there is one.</summary>
    private string? FaultInDeclaredWeight(ElementPart? weight)
    {
        if (Settings.Weight is not { } declared || declared.IsUnresolved())
        {
            return null;
        }

        if (weight is null)
        {
            return $"Weight is '{declared.Shown()}', but 'OutEdges' lists {Element}, which has no weight. "
                + "Give it a member named 'Weight', set WeightMember, or remove Weight from the attribute.";
        }

        // C# converts a long to a float without a word, and loses digits.
        var losesDigits = declared.AsNumber() is { } wide && weight.Type.AsNumber() is { } given && !wide.Holds(given);
        return scope.Converts(weight.Type, declared) && !losesDigits
            ? null
            : $"Weight is '{declared.Shown()}', which cannot hold the '{weight.Type.Shown()}' weights that 'OutEdges' lists. "
                + "Remove Weight from the attribute.";
    }
}
