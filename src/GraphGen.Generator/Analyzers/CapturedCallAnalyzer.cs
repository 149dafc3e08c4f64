using System.Collections.Immutable;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace GraphGen.Generator.Analyzers;

/// <summary>
/// Reports a use of a generated member that would mean one of the user's if the class had no attribute. C# prefers a class's own
/// member to an inherited one, an extension and a static import, and says nothing.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CapturedCallAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.CapturedCall);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Invocation, OperationKind.PropertyReference);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var use = context.Operation;
        var (ours, instance) = use is IInvocationOperation call
            ? (call.TargetMethod, call.Instance)
            : (((IMemberReferenceOperation)use).Member, ((IMemberReferenceOperation)use).Instance);
        if (use.IsImplicit || !IsGenerated(ours) || CalledGraph.Of(ours.ContainingType) is not { } graph)
        {
            return;
        }

        // A method of the user's that forwards to the generated one of its name means to.
        var (model, name) = (use.SemanticModel!, BoundUse.NameIn(use));
        var rivals = HiddenMembers.At(model, name, ours, instance?.Type).Where(rival => !IsGenerated(rival)).ToList();
        if (rivals.Exists(rival => Declared(rival).IsSame(context.ContainingSymbol)))
        {
            return;
        }

        var arguments = use.Syntax is InvocationExpressionSyntax syntax ? new CallArguments(model, syntax.ArgumentList) : null;
        if (rivals.Find(rival => WouldServe(rival, arguments)) is { } theirs)
        {
            var algorithm = ours is IMethodSymbol method ? AlgorithmMethod.Of(method)?.Algorithm.Name : null;
            var advice = algorithm is null ? "Rename yours" : $"Rename yours, or leave GraphAlgorithm.{algorithm} out of Algorithms";
            var message = $"This is the '{ours.Name}' that GraphGen generates in '{graph.Type.Name}', "
                + $"which hides '{OwnerOf(theirs).Name}.{theirs.Name}'. {advice}.";
            var hints = algorithm is null ? default : FixHints.For(graph.Type, algorithm);
            context.ReportDiagnostic(Rules.CapturedCall.At(name.GetLocation(), message, hints));
        }
    }

    private static bool IsGenerated(ISymbol member) => GraphScope.IsGenerated(member) || member switch
    {
        // A compiled method has no file to tell by.
        IMethodSymbol { Name: "ElementOf", DeclaringSyntaxReferences.IsEmpty: true, Parameters: [var edge, ..] } =>
            edge.Type.Is("GraphGen.Edge") && CalledGraph.Of(member.ContainingType) is { Settings.NamesMembers: true },
        IMethodSymbol method => AlgorithmMethod.Of(method) is not null,
        _ => false,
    };

    private static ISymbol Declared(ISymbol member) => ((member as IMethodSymbol)?.ReducedFrom ?? member).OriginalDefinition;

    /// <summary>An <c>extension</c> block has no name, so its members go by the class around it.</summary>
    private static INamedTypeSymbol OwnerOf(ISymbol member) =>
        member.ContainingType.WithContainingTypes().First(type => type.Name.Length > 0);

    private static bool WouldServe(ISymbol rival, CallArguments? arguments)
    {
        if (arguments is null)
        {
            return rival is IFieldSymbol or IPropertySymbol;
        }

        var value = (rival as IFieldSymbol)?.Type ?? (rival as IPropertySymbol)?.Type;
        var callee = rival as IMethodSymbol ?? (value as INamedTypeSymbol)?.DelegateInvokeMethod;
        return callee is not null && arguments.Fit(callee.Parameters);
    }
}
