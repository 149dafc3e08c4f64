using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Analyzers;

/// <summary>A graph class as a caller knows it: by its attributes alone, so that it reads the same from source and from another assembly.</summary>
internal sealed record CalledGraph(INamedTypeSymbol Type, GraphSettings Settings, GraphFacts Facts)
{
    /// <summary>Returns null for any other type, and for a faulty graph class, whose own error is the one to read.</summary>
    public static CalledGraph? Of(ITypeSymbol? candidate)
    {
        if (candidate is not INamedTypeSymbol type
            || type.AttributesNamed(GraphFacts.Attribute).FirstOrDefault() is not { } marker
            || type.AttributesNamed(KnownTypes.GraphAttribute).FirstOrDefault() is not { } attribute)
        {
            return null;
        }

        bool Claims(string fact) => marker.NamedArguments.Any(argument => argument.Key == fact && argument.Value is { Kind: TypedConstantKind.Primitive, Value: true });
        var settings = new GraphSettings(attribute);
        return new(type, settings, new()
        {
            IsWeighted = Claims(nameof(GraphFacts.IsWeighted)),
            HasEstimate = Claims(nameof(GraphFacts.HasEstimate)),
            ListsVertices = Claims(nameof(GraphFacts.ListsVertices)),
            JoinsDistances = Claims(nameof(GraphFacts.JoinsDistances)),
            IsDirected = settings.Directed,
            HasAlgebra = settings.Algebra is not null,
            Requested = new(settings.NamedBy(settings.Algorithms, AlgorithmSpecs.All)),
        });
    }
}
