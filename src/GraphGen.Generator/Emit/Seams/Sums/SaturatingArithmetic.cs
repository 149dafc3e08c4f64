using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Sums;

/// <summary>64-bit integers and decimals have no wider type to add in, so their sums stop at the type's limits.</summary>
internal class SaturatingArithmetic(CodeWriter code, GraphModel model) : NumberArithmetic(code, model)
{
    /// <summary>No path has enough edges of 32 bits to fill 64.</summary>
    public override bool CanOverflow => !Model.Weight.Number!.IsNarrowInteger;

    public override Sum Extend(string distance, string weight, bool atFront = false)
    {
        Code.Line($"var candidate = {(CanOverflow ? Join(distance, weight) : $"{distance} + {weight}")};");
        var tooSmall = HasNegativeWeights ? $"Sums.IsTooSmall({distance}, {weight})" : null;
        return CanOverflow ? new("candidate", "candidate", IsInfinite("candidate"), tooSmall) : new("candidate", "candidate");
    }

    public override string Join(string first, string second) => $"Sums.Add({first}, {second})";

    public override string Reweigh(string distance, string potential) =>
        HasNegativeWeights ? $"Sums.Subtract({distance}, {potential})" : distance;

    public override string? Headroom(string distance) => HasDigits ? base.Headroom(distance) : null;
}
