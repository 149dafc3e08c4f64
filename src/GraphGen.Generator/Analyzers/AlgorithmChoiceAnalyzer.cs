using System.Collections.Immutable;
using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace GraphGen.Generator.Analyzers;

/// <summary>Reports a call to an algorithm that does not suit its graph.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AlgorithmChoiceAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.SignedWeights, Rules.DirectedSpanningTree, Rules.DijkstraWithoutWeights);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Invocation, OperationKind.MethodReference);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var target = (context.Operation as IInvocationOperation)?.TargetMethod ?? ((IMethodReferenceOperation)context.Operation).Method;
        if (AlgorithmMethod.Of(target) is not { } method)
        {
            return;
        }

        var location = NameIn(context.Operation.Syntax).GetLocation();
        if ((SignedWeights(method, location) ?? DirectedSpanningTree(method, location) ?? DijkstraWithoutWeights(method, location)) is { } diagnostic)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }

    private static Diagnostic? SignedWeights(AlgorithmMethod method, Location location)
    {
        if (method is not { Algorithm.Name: nameof(AlgorithmSpecs.Dijkstra) or nameof(AlgorithmSpecs.AStar), Graph: { Facts: { IsWeighted: true, HasAlgebra: false }, Settings.NonNegativeWeights: false } graph }
            || method.Weight?.AsNumber() is not { IsSigned: true } weight)
        {
            return null;
        }

        var fallback = method.Form == CallForm.To ? nameof(AlgorithmSpecs.BellmanFord) + CallForm.To.Suffix : nameof(AlgorithmSpecs.BellmanFord);
        return Rules.SignedWeights.At(
            location,
            $"'{method.Symbol.Name}' throws on a negative edge, and the '{weight.Keyword}' weights of '{graph.Type.Name}' can be negative. "
                + $"If none is, set NonNegativeWeights = true on the class; otherwise call {fallback}.",
            FixHints.For(graph.Type, method.TwinIn(nameof(AlgorithmSpecs.BellmanFord))));
    }

    private static Diagnostic? DirectedSpanningTree(AlgorithmMethod method, Location location) =>
        method is { Algorithm.Name: nameof(AlgorithmSpecs.Kruskal) or nameof(AlgorithmSpecs.Prim), Graph: { Facts.IsDirected: true } graph }
            ? Rules.DirectedSpanningTree.At(
                location,
                $"'{method.Symbol.Name}' ignores direction, but '{graph.Type.Name}' is directed, so the tree may use an edge backwards. If its edges run both ways, set Directed = false on the class.",
                FixHints.For(graph.Type))
            : null;

    // A visitor may supply weights or want Dijkstra's hooks, and breadth-first search has no To or Within form.
    private static Diagnostic? DijkstraWithoutWeights(AlgorithmMethod method, Location location) =>
        method is { Symbol.Name: nameof(AlgorithmSpecs.Dijkstra), HasVisitor: false, Graph: { Facts: { IsWeighted: false, HasAlgebra: false } } graph }
            ? Rules.DijkstraWithoutWeights.At(
                location,
                $"'{graph.Type.Name}' has no weights, so Dijkstra only counts edges. Call BreadthFirstSearch, which finds the same distances without a heap.",
                FixHints.For(graph.Type, method.TwinIn(nameof(AlgorithmSpecs.BreadthFirstSearch))))
            : null;

    private static SyntaxNode NameIn(SyntaxNode use) => use switch
    {
        InvocationExpressionSyntax call => NameIn(call.Expression),
        ParenthesizedExpressionSyntax parenthesized => NameIn(parenthesized.Expression),
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        _ => use,
    };
}
