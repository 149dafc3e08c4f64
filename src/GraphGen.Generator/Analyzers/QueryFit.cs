using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace GraphGen.Generator.Analyzers;

/// <summary>Asks the compiler whether one overload of a query would take a call's arguments, were it called as a static method.</summary>
internal sealed record QueryFit(QueryMethod Query, INamedTypeSymbol Contract, ITypeSymbol Receiver, CallArguments Arguments)
{
    private int Position => Arguments.Syntax.SpanStart;

    public bool BindsAsWritten() => Parameters() is not null && Binds([]);

    /// <summary>
    /// The fewest casts with which it binds; null if none will do. A <c>0</c> converts to a <c>uint</c> vertex, but type inference
    /// sees only an <c>int</c>, and gives up.
    /// </summary>
    public IReadOnlyList<ArgumentCast>? NeededCasts()
    {
        if (Parameters() is not { } parameters)
        {
            return null;
        }

        var casts = Arguments.Items.Zip(parameters, (argument, parameter) => (argument, parameter.Type))
            .Where(pair => Arguments.Converts(pair.argument, pair.Type))
            .Select(pair => ArgumentCast.Of(pair.argument.Expression, pair.Type, NameOf))
            .ToList();
        if (!Binds(casts))
        {
            return null;
        }

        foreach (var cast in casts.ToList())
        {
            var others = casts.FindAll(other => other != cast);
            casts = Binds(others) ? others : casts;
        }

        return casts;
    }

    private List<IParameterSymbol>? Parameters() => Query.ParametersOn(Contract) is { } parameters ? Arguments.MatchTo(parameters) : null;

    private string NameOf(ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToMinimalDisplayString(Arguments.Model, Position);

    private bool Binds(IReadOnlyList<ArgumentCast> casts)
    {
        var owner = Query.Symbol.ContainingType.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var graph = Argument(ParseExpression($"default({NameOf(Receiver)})"));
        var arguments = ArgumentCast.Apply(Arguments.Syntax, casts).Arguments.Insert(0, graph);
        var call = InvocationExpression(ParseExpression($"{owner}.{Query.Symbol.Name}"), ArgumentList(arguments));
        var chosen = Arguments.Model.GetSpeculativeSymbolInfo(Position, call, SpeculativeBindingOption.BindAsExpression).Symbol;
        return Query.Symbol.IsSame(chosen?.OriginalDefinition);
    }
}
