using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Analyzers;

/// <summary>A use of an algorithm's or a query's name on a graph, for which the compiler found no method.</summary>
/// <param name="Model">The semantic model of its file.</param>
/// <param name="Name">The name.</param>
/// <param name="Receiver">The type that it is used on.</param>
/// <param name="Graph">That type's graph class; null if it is only known to be an <c>IGraph</c>.</param>
/// <param name="Arguments">Null for a method group.</param>
internal sealed record UnboundCall(
    SemanticModel Model, IdentifierNameSyntax Name, ITypeSymbol Receiver, CalledGraph? Graph, CallArguments? Arguments)
{
    public string Method => Name.Identifier.ValueText;

    /// <summary>Whether nothing stands before the name, as inside the class. No extension method can be called so.</summary>
    public bool IsBare => Name.Parent is InvocationExpressionSyntax;

    /// <summary>Returns null if the name binds, is not used on a graph, or may mean a member of the user's own.</summary>
    public static UnboundCall? Of(IdentifierNameSyntax name, SemanticModel model, CancellationToken cancellation)
    {
        if (ReceiverOf(name, model, cancellation) is not { } receiver)
        {
            return null;
        }

        var graph = CalledGraph.Behind(receiver);
        var isOnlyInterface = receiver.TypeKind != TypeKind.Class && CalledGraph.ContractOf(receiver) is not null;
        var use = name.Parent is InvocationExpressionSyntax ? name : (ExpressionSyntax)name.Parent!;
        if ((graph is null && !isOnlyInterface) || !IsUnbound(model.GetSymbolInfo(use, cancellation)))
        {
            return null;
        }

        return new(model, name, receiver, graph, use.Parent is InvocationExpressionSyntax call ? new(model, call.ArgumentList) : null);
    }

    private static bool IsUnbound(SymbolInfo meaning) =>
        meaning is { Symbol: null, CandidateReason: not (CandidateReason.MemberGroup or CandidateReason.LateBound) }
        && meaning.CandidateSymbols.All(IsGraphGens);

    private static bool IsGraphGens(ISymbol candidate) =>
        candidate is IMethodSymbol method && (AlgorithmMethod.Of(method) is not null || QueryMethod.Of(method) is not null);

    private static ITypeSymbol? ReceiverOf(IdentifierNameSyntax name, SemanticModel model, CancellationToken cancellation)
    {
        if (name.Parent is InvocationExpressionSyntax)
        {
            return model.GetEnclosingSymbol(name.SpanStart, cancellation)?.ContainingType;
        }

        var receiver = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access.Expression,
            MemberBindingExpressionSyntax binding => BeforeQuestionMark(binding),
            _ => null,
        };
        return receiver is null ? null : model.GetTypeInfo(receiver, cancellation).Type;
    }

    private static ExpressionSyntax? BeforeQuestionMark(MemberBindingExpressionSyntax binding) => binding.Ancestors()
        .OfType<ConditionalAccessExpressionSyntax>()
        .FirstOrDefault(access => access.WhenNotNull.SpanStart == binding.SpanStart)?.Expression;
}
