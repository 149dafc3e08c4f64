using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Generator.Parsing;

/// <summary>Finds the warnings that generated code would get for what the user chose. A pragma of theirs cannot reach its files.</summary>
internal static class UseWarnings
{
    /// <summary>A signature's type is not compliant (three ids), or members differ only in case, in ref or in array types.</summary>
    private static readonly string[] ClsWarnings = ["CS3001", "CS3002", "CS3003", "CS3005", "CS3006", "CS3007", "CS3024"];

    /// <summary>The warnings that public generated members may get, in an assembly that has its CLS compliance checked.</summary>
    public static IEnumerable<string> OfPublicMembers(IAssemblySymbol assembly) =>
        assembly.AttributesNamed("System.CLSCompliantAttribute").Any() ? ClsWarnings : [];

    /// <summary>The "X" of each <c>[Experimental("X")]</c> and <c>[Obsolete(DiagnosticId = "X")]</c> that covers a symbol.</summary>
    /// <remarks>No pragma can name an id such as "X-1". Only the project can disable that, and so for all its files.</remarks>
    public static IEnumerable<string> Of(ISymbol symbol) =>
        Bearers(symbol).SelectMany(bearer => bearer.GetAttributes()).Select(IdOf).OfType<string>().Where(SyntaxFacts.IsValidIdentifier);

    /// <summary>The symbols whose attributes the compiler reads when it meets a use of this one.</summary>
    private static IEnumerable<ISymbol> Bearers(ISymbol symbol)
    {
        for (var member = symbol; member is not null; member = Overridden(member))
        {
            if (member is IPropertySymbol { GetMethod: { } getter })
            {
                yield return getter;
            }

            // The chain ends with the module and the assembly, either of which can be experimental as a whole.
            for (var around = member; around is not null; around = around.ContainingSymbol)
            {
                yield return around;
            }
        }
    }

    private static ISymbol? Overridden(ISymbol member) => member switch
    {
        IMethodSymbol method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        _ => null,
    };

    private static string? IdOf(AttributeData attribute)
    {
        if (attribute.AttributeClass.Is("System.Diagnostics.CodeAnalysis.ExperimentalAttribute"))
        {
            return attribute.ConstructorArguments is [var id] ? TextOf(id) : null;
        }

        return attribute.AttributeClass.Is("System.ObsoleteAttribute")
            ? TextOf(attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "DiagnosticId").Value)
            : null;
    }

    private static string? TextOf(TypedConstant argument) => argument.Kind == TypedConstantKind.Primitive ? argument.Value as string : null;
}
