using System.Composition;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.CodeFixes.Settings;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddAlgorithmFlagFix() : SettingFix(Rules.MissingAlgorithm)
{
    private protected override string Title(FixHints hints) => $"Add GraphAlgorithm.{hints.Name} to the graph's algorithms";

    private protected override AttributeSyntax Change(AttributeSyntax attribute, FixHints hints)
    {
        var flag = AttributeArguments.EnumMember("GraphAlgorithm", hints.Name!);
        return attribute.ValueOf(nameof(GraphSettings.Algorithms)) is { } flags
            ? attribute.WithValue(nameof(GraphSettings.Algorithms), Union(flags.WithoutTrivia(), flag))
            : attribute;
    }

    private static ExpressionSyntax Union(ExpressionSyntax flags, ExpressionSyntax flag) => flags switch
    {
        MemberAccessExpressionSyntax { Name.Identifier.ValueText: "None" } or LiteralExpressionSyntax => flag,
        ConditionalExpressionSyntax or BinaryExpressionSyntax { RawKind: not (int)SyntaxKind.BitwiseOrExpression } =>
            Union(SyntaxFactory.ParenthesizedExpression(flags), flag),
        _ => SyntaxFactory.BinaryExpression(SyntaxKind.BitwiseOrExpression, flags, flag),
    };
}
