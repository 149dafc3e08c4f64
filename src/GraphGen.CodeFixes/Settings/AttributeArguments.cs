using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace GraphGen.CodeFixes.Settings;

internal static class AttributeArguments
{
    /// <summary>A member of one of GraphGen's enums, as short as the file's usings allow.</summary>
    public static ExpressionSyntax EnumMember(string type, string member) =>
        ParseExpression($"global::GraphGen.{type}.{member}").WithAdditionalAnnotations(Simplifier.Annotation);

    public static ExpressionSyntax? ValueOf(this AttributeSyntax attribute, string name)
    {
        var arguments = attribute.ArgumentList?.Arguments;
        return arguments?.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.Expression;
    }

    public static AttributeSyntax WithValue(this AttributeSyntax attribute, string name, ExpressionSyntax value)
    {
        if (attribute.ValueOf(name) is { } old)
        {
            return attribute.ReplaceNode(old, value.WithTriviaFrom(old));
        }

        var argument = AttributeArgument(NameEquals(name), null, value);
        return attribute.AddArgumentListArguments(argument.WithAdditionalAnnotations(Formatter.Annotation));
    }
}
