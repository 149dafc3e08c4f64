using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Turns a class with <c>[GraphAlgorithms]</c> into a model and problems. The generator and the analyzers both call it.</summary>
internal static class GraphParser
{
    /// <summary>Returns null if the type is no graph class, or if nothing can be added to it.</summary>
    public static ParsedGraph? Parse(INamedTypeSymbol type, Compilation compilation, IReadOnlyList<AlgorithmSpec> algorithms, Problems problems, CancellationToken cancellation)
    {
        if (type.TypeKind != TypeKind.Class || type.AttributesNamed(KnownTypes.GraphAttribute).FirstOrDefault() is not { } attribute)
        {
            return null;
        }

        var faults = problems.FaultCount;
        var scope = new GraphScope(type, compilation, attribute, cancellation);
        if (ClassParser.Parse(scope, problems, cancellation) is not { } declaration)
        {
            return null;
        }

        if (StoredGraphParser.StoredBaseOf(type) is { } stored)
        {
            problems.Report(Rules.WrongGraphShape, scope.Location,
                $"'{type.Name}' derives from the stored graph '{stored.Name}', whose methods would answer for an empty graph. Give both a plain base class instead.");
        }

        var settings = scope.Settings;
        var isStored = !scope.Members(RowParser.OutEdges).Any();
        var shape = isStored ? StoredGraphParser.Parse(scope, problems) : OwnGraphParser.Parse(scope, problems);
        var arithmetic = ArithmeticParser.Parse(scope, shape, problems);
        var estimate = ParseEstimate(scope, shape.Vertex, arithmetic.Distance, problems.FaultCount > faults ? new Problems() : problems);
        VertexEquality.Check(scope, shape, problems);

        var model = new GraphModel
        {
            Class = declaration,
            Vertex = scope.Describe(shape.Vertex),
            Weight = scope.Describe(arithmetic.Weight),
            Distance = scope.Describe(arithmetic.Distance),
            Numbering = shape.Numbering,
            IsWeighted = (settings.Weight ?? shape.Weight) is not null,
            IsDirected = settings.Directed,
            PromisesNonNegativeWeights = settings.NonNegativeWeights,
            Heap = settings.Heap,
            Algebra = arithmetic.Algebra,
            IsStored = isStored,
            Own = shape.Own,
            VertexComparer = shape.VertexComparer,
            Estimate = estimate,
            HasInterface = BaseList.CanName(scope, shape.Vertex, arithmetic.Weight, arithmetic.Distance),
            Requested = new(settings.NamedBy(settings.Algorithms, algorithms)),
        };
        var graph = new ParsedGraph(model, scope, shape.Vertex, arithmetic.Weight, arithmetic.Distance);
        var taken = NameClashes.Find(graph, shape.IsMeantAsOwn ? new Problems() : problems);
        return graph with { Model = model with { TakenNames = new(taken), IsFaulty = problems.FaultCount > faults } };
    }

    private static string? ParseEstimate(GraphScope scope, ITypeSymbol vertex, ITypeSymbol distance, Problems problems)
    {
        // A base class may use the name for something else, and may not be the user's to change.
        var candidates = scope.Members(nameof(Hook.Estimate)).OfType<IMethodSymbol>()
            .Where(method => method.Takes(2) || SymbolEqualityComparer.Default.Equals(method.ContainingType, scope.Type))
            .ToList();
        if (candidates.Count == 0)
        {
            return null;
        }

        if (candidates.Find(method => scope.Fits(method, distance, vertex, vertex)) is { } estimate)
        {
            return scope.Access(estimate);
        }

        problems.ReportShape(scope, candidates[0], Rules.WrongGraphShape, $"{distance.Shown()} Estimate({vertex.Shown()} from, {vertex.Shown()} to)");
        return scope.Access(candidates[0]);
    }

    /// <summary>Says which shape a member must have, unless the compiler is already objecting to its signature.</summary>
    public static void ReportShape(this Problems problems, GraphScope scope, ISymbol member, DiagnosticDescriptor rule, string shape)
    {
        if (member.HasUnresolvedSignature())
        {
            problems.LeaveToCompiler();
            return;
        }

        problems.Report(rule, scope.LocationOf(member), $"'{member.Name}' has the wrong shape. Declare it as '{shape}'.", FixHints.For(scope.Type));
    }

    public static bool HasUnresolvedSignature(this ISymbol member) => member switch
    {
        IMethodSymbol method => method.ReturnType.IsUnresolved() || method.Parameters.Any(parameter => parameter.Type.IsUnresolved()),
        IPropertySymbol property => property.Type.IsUnresolved(),
        IFieldSymbol field => field.Type.IsUnresolved(),
        _ => false,
    };
}
