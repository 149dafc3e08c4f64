using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace GraphGen.Generator.Analyzers;

/// <summary>Reads a call and a method group alike.</summary>
internal static class BoundUse
{
    public static IMethodSymbol MethodOf(IOperation use) =>
        (use as IInvocationOperation)?.TargetMethod ?? ((IMethodReferenceOperation)use).Method;

    /// <summary>The graph that a query is given, if its class is known. A cast to <c>IGraph</c> makes it unknown.</summary>
    public static CalledGraph? GraphOfQuery(IOperation use)
    {
        var receiver = use is IInvocationOperation call
            ? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value
            : ((IMethodReferenceOperation)use).Instance;
        return receiver is null ? null : CalledGraph.Behind(AsWritten(receiver).Type);
    }

    /// <summary>A value before the conversion that the compiler added to it.</summary>
    public static IOperation AsWritten(IOperation value) =>
        value is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : value;

    /// <summary>The member's name, where a diagnostic goes.</summary>
    public static SyntaxNode NameIn(IOperation use)
    {
        var syntax = use.Syntax is InvocationExpressionSyntax call ? call.Expression : use.Syntax;
        while (syntax is ParenthesizedExpressionSyntax parenthesized)
        {
            syntax = parenthesized.Expression;
        }

        return (syntax as MemberAccessExpressionSyntax)?.Name ?? (syntax as MemberBindingExpressionSyntax)?.Name ?? syntax;
    }
}
