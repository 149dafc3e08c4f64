using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Analyzers;

/// <summary>An expression in a call, and the way to write it so that it has exactly some type.</summary>
internal sealed record ArgumentCast(ExpressionSyntax Original, ITypeSymbol Type, string Exact)
{
    public static ArgumentCast Of(ExpressionSyntax value, ITypeSymbol type, Func<ITypeSymbol, string> nameOf)
    {
        // In 'cell => 0' it is the result that needs a type.
        if (value is LambdaExpressionSyntax { ExpressionBody: { } body }
            && type is INamedTypeSymbol { DelegateInvokeMethod: { ReturnsVoid: false } invoke })
        {
            (value, type) = (body, invoke.ReturnType);
        }

        var exact = (value, type.SpecialType) switch
        {
            (LiteralExpressionSyntax { Token.Value: int }, SpecialType.System_UInt32) => $"{value}u",
            (LiteralExpressionSyntax { Token.Value: int }, SpecialType.System_UInt64) => $"{value}UL",
            _ when IsPrimary(value) => $"({nameOf(type)}){value}",
            _ => $"({nameOf(type)})({value})",
        };
        return new(value, type, exact);
    }

    public static ArgumentListSyntax Apply(ArgumentListSyntax arguments, IReadOnlyList<ArgumentCast> casts)
    {
        var exactByOriginal = casts.ToDictionary(cast => cast.Original, cast => SyntaxFactory.ParseExpression(cast.Exact));
        return arguments.ReplaceNodes(exactByOriginal.Keys, (original, _) => exactByOriginal[original].WithTriviaFrom(original));
    }

    private static bool IsPrimary(ExpressionSyntax value) =>
        value is LiteralExpressionSyntax or NameSyntax or MemberAccessExpressionSyntax or TupleExpressionSyntax;
}
