using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>What a class's members and settings say about its vertices and edges. After a fault, the types are best guesses.</summary>
/// <param name="Vertex">The type of a vertex.</param>
/// <param name="Numbering">How vertices get their indices.</param>
internal sealed record GraphShape(ITypeSymbol Vertex, Numbering Numbering)
{
    /// <summary>What <c>OutEdges</c> says, if the class has one that can be called.</summary>
    public ParsedRow? Row { get; init; }

    public OwnGraphModel? Own { get; init; }

    public GridModel? Grid { get; init; }

    /// <summary>The weight of a kind of graph that has one without being told.</summary>
    public ITypeSymbol? DefaultWeight { get; init; }

    public string? VertexComparer { get; init; }

    /// <summary>
    /// Whether the class has no <c>OutEdges</c> but looks as if it should. Its clashes with a stored graph's members are then
    /// beside the point.
    /// </summary>
    public bool IsMeantAsOwn { get; init; }

    /// <summary>The type of the weights that <c>OutEdges</c> gives, if it gives any.</summary>
    public ITypeSymbol? Weight => Row?.Element?.Roles.Weight?.Type ?? DefaultWeight;

    /// <summary>The member that the types were read from.</summary>
    public IMethodSymbol? OutEdges => Row?.Method;
}
