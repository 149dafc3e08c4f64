using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>A value that generated code can read from an element of <c>OutEdges</c>.</summary>
/// <param name="Name">Its name, unescaped.</param>
/// <param name="Type">Its type.</param>
/// <param name="Member">The field or property; null for a position of a tuple or a pair.</param>
internal sealed record ElementPart(string Name, ITypeSymbol Type, ISymbol? Member = null)
{
    public const string Pair = "System.Collections.Generic.KeyValuePair";

    private static readonly string[] WordsForSource = ["source", "src", "from", "origin", "start"];

    /// <summary>Whether it is named as the vertex that an edge leaves: <c>From</c>, <c>OriginId</c>, <c>StartNode</c>.</summary>
    public bool SoundsLikeSource => Array.Exists(WordsForSource, word => Spelling.Plain(Name).StartsWith(word, StringComparison.Ordinal));

    /// <summary>The parts of a tuple or a pair, in order. Any other element has none.</summary>
    public static List<ElementPart> Positions(ITypeSymbol element) => element switch
    {
        INamedTypeSymbol { IsTupleType: true } tuple => [.. tuple.TupleElements.Select(field => new ElementPart(field.Name, field.Type))],
        INamedTypeSymbol { TypeArguments: [var key, var value] } when element.Is(Pair) => [new("Key", key), new("Value", value)],
        INamedTypeSymbol tuple when tuple.Is("System.Tuple") =>
            [.. tuple.TypeArguments.Select((type, position) => new ElementPart(DefaultName(position), type))],
        _ => [],
    };

    /// <summary>All that the graph class can read of an element, the most derived first.</summary>
    public static List<ElementPart> All(GraphScope scope, ITypeSymbol element)
    {
        if (Positions(element) is { Count: > 0 } positions)
        {
            return positions;
        }

        var readable =
            from member in MembersOf(element)
            where !member.IsStatic && member.CanBeReferencedByName && scope.CanSee(member, element)
            let type = scope.ValueType(member)
            where type is not null
            select new ElementPart(member.Name, type, member);
        return [.. readable];
    }

    /// <summary>Every member of an element, readable or not.</summary>
    public static IEnumerable<ISymbol> MembersOf(ITypeSymbol element) =>
        GraphScope.MemberSources(element).SelectMany(source => source.GetMembers());

    public static string DefaultName(int position) => $"Item{position + 1}";
}
