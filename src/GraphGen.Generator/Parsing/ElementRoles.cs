using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Which part of an element plays which role: by the attribute, then by name, then by position, and never by guessing.</summary>
internal sealed record ElementRoles(ElementPart? Source, ElementPart? Target, ElementPart? Weight)
{
    /// <summary>Whether the parts of a tuple could be meant in another order.</summary>
    public bool IsAmbiguous { get; init; }

    public IEnumerable<ElementPart> Parts => new[] { Source, Target, Weight }.OfType<ElementPart>();

    public static ElementRoles Of(GraphScope scope, ITypeSymbol element, ITypeSymbol vertex) =>
        ByName(scope, ElementPart.All(scope, element)).CompletedByPosition(scope, element, vertex);

    private static ElementRoles ByName(GraphScope scope, List<ElementPart> parts)
    {
        ElementPart? Exactly(string? name) => parts.Find(part => part.Name == name);
        ElementPart? InAnyCase(string name) =>
            Exactly(name) ?? parts.Find(part => string.Equals(part.Name, name, StringComparison.OrdinalIgnoreCase));

        var settings = scope.Settings;
        var target = Exactly(settings.TargetMember) ?? InAnyCase("Target");
        var weight = Exactly(settings.WeightMember) ?? InAnyCase("Weight");
        if (!settings.NamesMembers || target is null)
        {
            return new(InAnyCase("Source"), target, weight);
        }

        // Whoever calls the target 'To' has no 'Source' either. Without one, an undirected Flight(From, To) would be a loop at 'To'.
        var others = parts.FindAll(part => part.Name != target.Name && part != weight && scope.AreSame(part.Type, target.Type));
        var source = InAnyCase("Source") == target ? InAnyCase("Target") : InAnyCase("Source");
        source ??= others.Find(part => part.SoundsLikeSource) ?? others.Find(part => AreTwins(part.Name, target.Name));
        return new(source == weight ? null : source, target, weight);
    }

    /// <summary><c>A</c> and <c>B</c>, or <c>End1</c> and <c>End2</c>. The names that a tuple has by default do not count.</summary>
    private static bool AreTwins(string left, string right) =>
        left.Length == right.Length
        && string.CompareOrdinal(left, 0, right, 0, left.Length - 1) == 0
        && !left.StartsWith("Item", StringComparison.Ordinal);

    private ElementRoles CompletedByPosition(GraphScope scope, ITypeSymbol element, ITypeSymbol vertex)
    {
        var positions = ElementPart.Positions(element);
        var rest = positions.Except(Parts).ToList();
        var restIsUnnamed = element.Is(ElementPart.Pair)
            || rest.TrueForAll(part => part.Name == ElementPart.DefaultName(positions.IndexOf(part)));

        // In (int From, int To) the second part is no weight. A part with a name of its own and a vertex's type may well be a vertex.
        bool MayBeVertex(ElementPart weight, ElementPart target) =>
            !restIsUnnamed && (scope.AreSame(weight.Type, vertex) || scope.AreSame(weight.Type, target.Type));

        return (this, rest) switch
        {
            // (int Target, int Cost) is clear, and (int From, int Target) is not.
            ({ Target: { } target, Weight: null }, [var weight]) =>
                this with { Weight = weight, IsAmbiguous = MayBeVertex(weight, target) && weight != positions[positions.Count - 1] },

            // (int Target, int Cost, int Lanes)
            ({ Target: not null, Weight: null }, [_, _, ..]) => this with { IsAmbiguous = true },

            // (string To, int Weight)
            ({ Target: null, Weight: not null }, [var target]) => this with { Target = target },

            // (string, int), or a dictionary's entry
            ({ Target: null, Weight: null }, [var target, var weight]) =>
                new(Source, target, weight) { IsAmbiguous = MayBeVertex(weight, target) },

            // (string, string, int)
            ({ Source: null, Target: null, Weight: null }, [var source, var target, var weight]) =>
                new(source, target, weight) { IsAmbiguous = MayBeVertex(weight, target) },

            // The same, where the attribute names Item2 and Item3.
            ({ Source: null }, [var source]) when scope.Settings.NamesMembers && restIsUnnamed && source == positions[0] =>
                this with { Source = source },
            _ => this,
        };
    }
}
