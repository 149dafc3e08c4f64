using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Analyzers;

/// <summary>The arguments of a call, to try on methods that the compiler did not choose.</summary>
internal sealed record CallArguments(SemanticModel Model, ArgumentListSyntax Syntax)
{
    public SeparatedSyntaxList<ArgumentSyntax> Items => Syntax.Arguments;

    /// <summary>The parameter that each argument would go to; null if their number or names do not suit.</summary>
    public List<IParameterSymbol>? MatchTo(IReadOnlyList<IParameterSymbol> parameters)
    {
        var matched = new List<IParameterSymbol>();
        foreach (var argument in Items)
        {
            var parameter = argument.NameColon is { } label
                ? parameters.FirstOrDefault(candidate => candidate.Name == label.Name.Identifier.ValueText)
                : parameters.ElementAtOrDefault(matched.Count) ?? parameters.LastOrDefault(candidate => candidate.IsParams);
            if (parameter is null)
            {
                return null;
            }

            matched.Add(parameter);
        }

        var isComplete = parameters.All(parameter => parameter.IsOptional || parameter.IsParams || matched.Exists(parameter.IsSame));
        return isComplete ? matched : null;
    }

    /// <summary>Whether a method with these parameters could be called. A type that is still to be inferred takes anything.</summary>
    public bool Fit(IReadOnlyList<IParameterSymbol> parameters) =>
        MatchTo(parameters) is { } matched && !Items.Zip(matched, Fits).Contains(false);

    public bool Converts(ArgumentSyntax argument, ITypeSymbol type) =>
        Model.ClassifyConversion(Syntax.SpanStart, argument.Expression, type) is { Exists: true, IsImplicit: true };

    /// <summary>The text of the list with one argument changed.</summary>
    public string With(ArgumentSyntax old, Func<ArgumentSyntax, ArgumentSyntax> change) =>
        Syntax.ReplaceNode(old, change(old.WithoutTrivia()).WithTriviaFrom(old)).ToString();

    private bool Fits(ArgumentSyntax argument, IParameterSymbol parameter)
    {
        var isByReference = argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword;
        if (isByReference != (parameter.RefKind is RefKind.Ref or RefKind.Out))
        {
            return false;
        }

        bool IsOpen(ITypeSymbol part) => part is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method };
        return parameter.Type.WithParts().Any(IsOpen)
            || Converts(argument, parameter.Type)
            || (parameter is { IsParams: true, Type: IArrayTypeSymbol array } && Converts(argument, array.ElementType));
    }
}
