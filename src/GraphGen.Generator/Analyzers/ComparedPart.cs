using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Analyzers;

/// <summary>A value that the default equality of a type compares.</summary>
/// <param name="Type">Its type.</param>
/// <param name="Holder">The member of a record or struct that it is in; null if there are only tuples around it.</param>
internal sealed record ComparedPart(ITypeSymbol Type, ISymbol? Holder)
{
    /// <summary>A record can hold ever larger forms of itself, as <c>Nest&lt;T&gt;(Nest&lt;T[]&gt; Inner)</c> does.</summary>
    private const int MostParts = 200;

    /// <summary>A type, and all that its equality hands on to: the parts of tuples, and the fields of records and plain structs.</summary>
    public static List<ComparedPart> AllOf(ITypeSymbol type)
    {
        List<ComparedPart> parts = [new(type, null)];
        HashSet<ITypeSymbol> opened = new(SymbolEqualityComparer.Default);
        for (var next = 0; next < parts.Count && next < MostParts; next++)
        {
            if (parts[next].Type is INamedTypeSymbol named && opened.Add(named))
            {
                parts.AddRange(Inside(named, parts[next].Holder));
            }
        }

        return parts;
    }

    /// <summary>Whether a type compares its type arguments' values, and nothing else.</summary>
    public static bool IsTuple(ITypeSymbol type) => type.IsTupleType || type.Is("System.Nullable") || type.Is("System.Tuple");

    private static IEnumerable<ComparedPart> Inside(INamedTypeSymbol type, ISymbol? holder)
    {
        if (IsTuple(type) || type.Is(ElementPart.Pair))
        {
            return type.TypeArguments.Select(argument => new ComparedPart(argument, holder));
        }

        return type.WithBaseTypes().TakeWhile(DefaultEquality.ComparesFields).SelectMany(FieldsOf);
    }

    private static IEnumerable<ComparedPart> FieldsOf(ITypeSymbol type)
    {
        foreach (var member in type.GetMembers().Where(member => !member.IsStatic))
        {
            if (member is IFieldSymbol field)
            {
                yield return new(field.Type, field.AssociatedSymbol ?? field);
            }

            // A compiled class does not show its private fields. A property that can be set most likely has one.
            else if (member is IPropertySymbol { SetMethod: not null, IsIndexer: false, DeclaringSyntaxReferences.IsEmpty: true } property)
            {
                yield return new(property.Type, property);
            }
        }
    }
}
