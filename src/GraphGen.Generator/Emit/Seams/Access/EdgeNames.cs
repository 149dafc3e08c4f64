using GraphGen.Generator.Emit.Writing;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>
/// The expressions for the edge that a loop is looking at, from the vertex being scanned to its neighbour.
/// Most are functions, since naming one may declare the array that it reads.
/// </summary>
internal sealed record EdgeNames
{
    /// <summary>The neighbour, as a vertex.</summary>
    public required Func<string> Neighbour { get; init; }

    /// <summary>The two vertices, as the arguments of a hook.</summary>
    public required Func<string> Ends { get; init; }

    public required Func<string> Weight { get; init; }

    public required Func<string> Id { get; init; }

    /// <summary>The id, or its complement if the loop follows the edge against the direction in which it was added.</summary>
    public required Func<string> SignedId { get; init; }

    /// <summary>The edge's position in compressed rows; null in a graph that has none.</summary>
    public string? Arc { get; init; }

    /// <summary>For a loop that ignores the direction of a directed graph, the two vertices in that direction.</summary>
    public Func<string>? DirectedEnds { get; init; }

    public string EndsAsAdded() => (DirectedEnds ?? Ends)();

    public EdgeNames WithWeightInLocal(CodeWriter code)
    {
        if (Weight() is "weight" or "1")
        {
            return this;
        }

        code.Line($"var weight = {Weight()};");
        return this with { Weight = () => "weight" };
    }
}
