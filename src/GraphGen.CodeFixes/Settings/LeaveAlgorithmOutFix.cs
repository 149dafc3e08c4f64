using System.Composition;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace GraphGen.CodeFixes.Settings;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class LeaveAlgorithmOutFix() : SettingFix(Rules.CapturedCall)
{
    private const string Setting = nameof(GraphSettings.Algorithms);

    private protected override string Title(FixHints hints) => $"Leave GraphAlgorithm.{hints.Name} out of the graph's algorithms";

    private protected override AttributeSyntax Change(AttributeSyntax attribute, FixHints hints)
    {
        var flags = attribute.ValueOf(Setting)?.WithoutTrivia() ?? Flag("All");
        return attribute.WithValue(Setting, StrikeOut(flags, hints.Name!) ?? Mask(flags, hints.Name!));
    }

    private static ExpressionSyntax Flag(string name) => AttributeArguments.EnumMember("GraphAlgorithm", name);

    /// <summary>Takes a flag out of a plain list, <c>A | B | C</c>. Returns null for any other value, which may hide the flag.</summary>
    private static ExpressionSyntax? StrikeOut(ExpressionSyntax flags, string name)
    {
        var operands = flags.DescendantNodesAndSelf(IsUnion).Where(node => !IsUnion(node)).Cast<ExpressionSyntax>().ToList();
        if (operands.Exists(operand => NameOf(operand) is null or "All"))
        {
            return null;
        }

        var kept = operands.Where(operand => NameOf(operand) != name).Select(operand => operand.WithoutTrivia());
        return kept.DefaultIfEmpty(Flag("None")).Aggregate((left, right) => BinaryExpression(SyntaxKind.BitwiseOrExpression, left, right));
    }

    private static BinaryExpressionSyntax Mask(ExpressionSyntax flags, string name)
    {
        var bindsLooser = flags is ConditionalExpressionSyntax or BinaryExpressionSyntax && !flags.IsKind(SyntaxKind.BitwiseAndExpression);
        var others = PrefixUnaryExpression(SyntaxKind.BitwiseNotExpression, Flag(name));
        return BinaryExpression(SyntaxKind.BitwiseAndExpression, bindsLooser ? ParenthesizedExpression(flags) : flags, others);
    }

    private static bool IsUnion(SyntaxNode node) => node.IsKind(SyntaxKind.BitwiseOrExpression);

    private static string? NameOf(ExpressionSyntax operand) =>
        operand is MemberAccessExpressionSyntax access && access.Expression.GetLastToken().ValueText == "GraphAlgorithm"
            ? access.Name.Identifier.ValueText
            : null;
}
