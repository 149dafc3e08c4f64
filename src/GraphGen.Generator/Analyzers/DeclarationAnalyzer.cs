using System.Collections.Immutable;
using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GraphGen.Generator.Analyzers;

/// <summary>Reports what the parser finds wrong with graph classes and visitors.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.MissingIndexMap,
        Rules.RadixWithoutDigits,
        Rules.UnsupportedArithmetic,
        Rules.WrongGraphShape,
        Rules.HookNeverCalled,
        Rules.UnusableVisitor,
        Rules.NameClash,
        Rules.PoorEquality);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A faulty class gets members that throw, so its fault must show even if a template wrote the class.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.GetAttributes().IsEmpty)
        {
            return;
        }

        var problems = new Problems();
        if (GraphParser.Parse(type, context.Compilation, AlgorithmSpecs.All, problems, context.CancellationToken) is { } graph)
        {
            OtherGenerators.Check(graph, problems);
        }

        VisitorParser.Parse(type, context.Compilation, AlgorithmSpecs.All, problems, context.CancellationToken);

        foreach (var problem in problems.Where(problem => !problem.PreventsOutput()))
        {
            context.ReportDiagnostic(problem);
        }
    }
}
