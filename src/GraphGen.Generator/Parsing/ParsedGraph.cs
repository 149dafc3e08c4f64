using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>A graph's model, with the symbols that parsing its visitors needs. Only the model may enter the generator's pipeline.</summary>
internal sealed record ParsedGraph(GraphModel Model, GraphScope Scope, GraphShape Shape, ITypeSymbol Weight, ITypeSymbol Distance)
{
    public ITypeSymbol Vertex => Shape.Vertex;

    /// <summary>The type that a hook must return; null for one that returns nothing or a <c>VisitAction</c>.</summary>
    public ITypeSymbol? ResultOf(Hook hook) => hook == Hook.WeightOf ? Weight : hook == Hook.Estimate ? Distance : null;

    /// <summary>The type of a value that a hook binds, in one algorithm.</summary>
    public ITypeSymbol TypeOf(HookValue value, AlgorithmSpec algorithm) => value switch
    {
        HookValue.Weight => Weight,
        HookValue.Id or HookValue.Time => Scope.Int32,
        _ => algorithm.HookDistance switch
        {
            HookDistance.EdgeCount => Scope.Int32,
            HookDistance.ConnectingWeight => Weight,
            _ => Distance,
        },
    };
}
