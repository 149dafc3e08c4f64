using System.Collections.Immutable;
using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GraphGen.Generator.Analyzers;

/// <summary>
/// Says why a graph cannot answer a call: where the compiler says only that there is no such method, and where it accepts a query
/// that would throw.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingAlgorithmAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.MissingAlgorithm);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);

        context.RegisterOperationAction(AnalyzeBound, OperationKind.Invocation, OperationKind.MethodReference);

        // A call that does not bind has no operation that names its method.
        context.RegisterCompilationStartAction(start =>
        {
            var queries = QueryMethod.AllIn(start.Compilation);
            start.RegisterSyntaxNodeAction(node => AnalyzeUnbound(node, queries), SyntaxKind.IdentifierName);
        });
    }

    private static void AnalyzeBound(OperationAnalysisContext context)
    {
        var use = context.Operation;
        if (QueryMethod.Of(BoundUse.MethodOf(use)) is { } query
            && BoundUse.GraphOfQuery(use) is { } graph
            && query.RefusalBy(graph) is { } refusal)
        {
            context.ReportDiagnostic(refusal.At(BoundUse.NameIn(use).GetLocation(), graph.Type, query.Symbol.Name));
        }
    }

    private static void AnalyzeUnbound(SyntaxNodeAnalysisContext context, ILookup<string, QueryMethod> queries)
    {
        var name = (IdentifierNameSyntax)context.Node;
        var method = name.Identifier.ValueText;
        if ((AlgorithmMethod.FormsByName.Contains(method) || queries.Contains(method))
            && UnboundCall.Of(name, context.SemanticModel, context.CancellationToken) is { } call
            && Explain(call, new(call, queries[method])) is { } refusal)
        {
            context.ReportDiagnostic(refusal.At(name.GetLocation(), call.Graph?.Type ?? call.Receiver, method));
        }
    }

    private static Refusal? Explain(UnboundCall call, UnboundQuery query)
    {
        if (query.ByArguments() is { } refusal)
        {
            return refusal;
        }

        var overloads = AlgorithmMethod.FormsByName[call.Method].ToList();
        if (call.Graph is not { } graph || overloads.Count == 0)
        {
            return query.ByName();
        }

        var visitor = VisitorArgument.In(call.Arguments);
        var allForms = overloads.ConvertAll(overload => overload.Form);
        var forms = allForms.FindAll(form => MayMean(call.Arguments, visitor, form));

        // AStar(source, isGoal, estimate) with a mistake in a lambda does not lack an Estimate.
        if (forms.Count == 0 && visitor is null && query.MayBeMeant)
        {
            return null;
        }

        var algorithm = overloads[0].Algorithm;
        return WhyNoneIsOffered(graph, algorithm, forms.Count > 0 ? forms : allForms, visitor is { Estimates: true })
            ?? visitor?.RefusalBy(graph, algorithm);
    }

    private static Refusal? WhyNoneIsOffered(CalledGraph graph, AlgorithmSpec algorithm, List<CallForm> forms, bool visitorEstimates)
    {
        if (forms.Exists(form => algorithm.WhyNotOffered(graph.Facts, form, visitorEstimates) is null))
        {
            return null;
        }

        // The flag helps only if some form would apply with it.
        var applicable = forms.Find(form => algorithm.WhyInapplicable(graph.Facts, form, visitorEstimates) is null);
        var reason = algorithm.WhyNotOffered(graph.Facts, applicable ?? forms[0], visitorEstimates)!;
        return new(reason, applicable is null ? default : FixHints.For(graph.Type, algorithm.Name));
    }

    /// <summary>Goes by the number of arguments besides a visitor and <c>reuse</c>. A method group may mean any form.</summary>
    private static bool MayMean(CallArguments? arguments, VisitorArgument? visitor, CallForm form)
    {
        if (arguments is null)
        {
            return true;
        }

        bool IsReuse(ArgumentSyntax argument) => argument.NameColon?.Name.Identifier.ValueText == "reuse"
            || arguments.Model.GetTypeInfo(argument.Expression).Type?.IsResult() == true;
        var count = arguments.Items.Count(argument => argument != visitor?.Syntax && !IsReuse(argument));
        return count <= form.Parameters.Count && count >= form.Parameters.Count(parameter => parameter.Default is null);
    }
}
