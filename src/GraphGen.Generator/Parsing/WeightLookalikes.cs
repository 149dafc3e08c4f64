using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Finds what an element without a <c>Weight</c> may have under another name, such as <c>Road(Target, Cost)</c>.</summary>
internal static class WeightLookalikes
{
    private static readonly string[] WordsForWeight = ["weight", "cost", "distance", "length", "price", "duration", "capacity"];
    private static readonly string[] WordsForIdentity = ["Id", "ID", "Index", "Key", "Number", "Code"];

    /// <summary>The names, the likeliest first.</summary>
    public static IReadOnlyList<string> In(GraphScope scope, ITypeSymbol element, ElementRoles roles)
    {
        // An element without a Target converts to a vertex, and any of its numbers may be what it converts by.
        var numbers = roles.Target is not { } target ? [] : ElementPart.All(scope, element).FindAll(part => MayWeigh(scope, part, target));

        // The name is enough where the type or the kind of member would not do: a decimal? Price, a Cost() method.
        var named = ElementPart.MembersOf(element).Where(IsExposedValue).Select(member => member.Name).Where(SoundsLikeWeight);
        var names = named.Concat(numbers.Select(part => part.Name));
        return [.. names.Except(roles.Parts.Select(part => part.Name))];
    }

    public static bool IsWeightType(ITypeSymbol type) => type.AsNumber() is not null;

    private static bool MayWeigh(GraphScope scope, ElementPart part, ElementPart target) =>
        IsWeightType(part.Type) && !IsIdentity(part.Name) && !(part.SoundsLikeSource && scope.AreSame(part.Type, target.Type));

    private static bool IsExposedValue(ISymbol member)
    {
        // Another generator may make a property of a private field, as it does of [ObservableProperty] int _cost.
        var isExposed = member.DeclaredAccessibility != Accessibility.Private
            || (member is IFieldSymbol && !member.GetAttributes().IsEmpty);
        var isValue = member is IFieldSymbol or IPropertySymbol or IMethodSymbol { ReturnsVoid: false, Parameters.IsEmpty: true };
        return isExposed && isValue && member is { IsStatic: false, CanBeReferencedByName: true };
    }

    private static bool SoundsLikeWeight(string name) =>
        Array.Exists(WordsForWeight, word => name.EndsWith(word, StringComparison.OrdinalIgnoreCase));

    // The capital tells a RoadId from what was Paid.
    private static bool IsIdentity(string name) => Array.Exists(
        WordsForIdentity,
        word => name.EndsWith(word, StringComparison.Ordinal) || name.Equals(word, StringComparison.OrdinalIgnoreCase));
}
