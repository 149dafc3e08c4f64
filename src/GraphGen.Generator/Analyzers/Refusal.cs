using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Analyzers;

/// <summary>Why a call on a graph cannot work, and what would fix it.</summary>
/// <param name="Reason">The cause and the remedy, without a full stop at the end.</param>
/// <param name="Hints">What the code fixes need.</param>
/// <param name="Visitor">The visitor that is at fault, if one is.</param>
internal sealed record Refusal(string Reason, FixHints Hints = default, ITypeSymbol? Visitor = null)
{
    public Diagnostic At(Location location, ITypeSymbol graph, string method)
    {
        var with = Visitor is null ? "" : $" with '{Visitor.Name}'";
        return Rules.MissingAlgorithm.At(location, $"'{graph.Name}' cannot run '{method}'{with}: {Reason}.", Hints);
    }
}
