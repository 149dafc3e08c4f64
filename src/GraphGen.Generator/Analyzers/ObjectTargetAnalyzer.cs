using System.Collections.Immutable;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace GraphGen.Generator.Analyzers;

/// <summary>
/// Where vertices are of type <c>object</c>, anything is a target. Reports a predicate, a list of goals or a visitor that is taken
/// for one, since the generated overload wins over the query that was meant.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ObjectTargetAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.TakenAsTarget);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (AlgorithmMethod.Of(call.TargetMethod) is not { } method
            || ArgumentFor(call, "target") is not { Parameter.Type.SpecialType: SpecialType.System_Object } target
            || target.Syntax is not ArgumentSyntax { NameColon: null, Parent: ArgumentListSyntax list } argument)
        {
            return;
        }

        // A null is no goal, and what has the type of the source is a vertex too, whatever else it is.
        var value = BoundUse.AsWritten(target.Value);
        var sourceType = ArgumentFor(call, "source") is { } source ? BoundUse.AsWritten(source.Value).Type : null;
        if (value.Type is null ? !IsFunction(value) : value.Type.IsSame(sourceType))
        {
            return;
        }

        var arguments = new CallArguments(call.SemanticModel!, list);
        if ((AsVisitor(arguments, argument, method) ?? AsQuery(call, arguments, argument, method) ?? AsAnyGoal(value)) is { } advice)
        {
            var message = $"The vertices of '{method.Graph.Type.Name}' are objects, so '{method.Symbol.Name}' takes this argument "
                + $"for the one vertex to reach. {advice.Text}. If it is that vertex, write 'target:' before it.";
            context.ReportDiagnostic(Rules.TakenAsTarget.At(argument.GetLocation(), message, advice.Hints));
        }
    }

    private static IArgumentOperation? ArgumentFor(IInvocationOperation call, string parameter) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter);

    private static bool IsFunction(IOperation value) => value.Type?.TypeKind == TypeKind.Delegate
        || value is IDelegateCreationOperation or IAnonymousFunctionOperation or IMethodReferenceOperation;

    private static Advice? AsVisitor(CallArguments arguments, ArgumentSyntax argument, AlgorithmMethod method) =>
        VisitorArgument.In(arguments) is { } visitor
        && visitor.Syntax == argument
        && visitor.RefusalBy(method.Graph, method.Algorithm) is { } refusal
            ? new($"It is not used as a visitor, since {refusal.Reason}", refusal.Hints)
            : null;

    /// <summary>The name of a query's parameter rules out the generated overload, which has none of that name.</summary>
    private static Advice? AsQuery(IInvocationOperation call, CallArguments arguments, ArgumentSyntax argument, AlgorithmMethod method)
    {
        if (CalledGraph.ContractOf(method.Graph.Type) is not { } contract)
        {
            return null;
        }

        var meant =
            from query in QueryMethod.AllIn(arguments.Model.Compilation)[method.Symbol.Name]
            let parameters = query.ParametersOn(contract)
            where parameters is not null && arguments.Fit(parameters)
            let parameter = arguments.MatchTo(parameters)![arguments.Items.IndexOf(argument)]
            where parameter.Type.SpecialType != SpecialType.System_Object && !parameter.IsOptional
            select parameter.Name;
        if (meant.FirstOrDefault() is not { } label)
        {
            return null;
        }

        var name = BoundUse.NameIn(call);
        var nameColon = SyntaxFactory.NameColon(label).WithTrailingTrivia(SyntaxFactory.Space);
        return new($"To call the query, write '{label}:' before it", new()
        {
            Arguments = arguments.With(argument, plain => plain.WithNameColon(nameColon)),
            NeedsThis = name.Parent is InvocationExpressionSyntax,
            NeedsUsing = !UnboundQuery.IsImported(arguments.Model, name, method.Graph.Type, method.Symbol.Name),
        });
    }

    /// <summary>An <c>int[]</c> or a <c>Predicate</c> suits no query as it is, and is no likelier to be a vertex for that.</summary>
    private static Advice? AsAnyGoal(IOperation value) => IsFunction(value) || value.Type!.IsCollectionWithoutEquality()
        ? new("The searches for a goal take a named Func<object, bool> or IEnumerable<object>")
        : null;

    private sealed record Advice(string Text, FixHints Hints = default);
}
