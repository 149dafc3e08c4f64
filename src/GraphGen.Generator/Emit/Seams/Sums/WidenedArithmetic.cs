using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Sums;

/// <summary>Integers of up to 32 bits are added as <c>long</c>, where a sum that is too large simply compares as no better.</summary>
internal sealed class WidenedArithmetic(CodeWriter code, GraphModel model) : NumberArithmetic(code, model)
{
    public override Sum Extend(string distance, string weight, bool atFront = false)
    {
        Code.Line($"var candidate = (long){distance} + {weight};");
        var tooSmall = HasNegativeWeights ? $"candidate < {Type}.MinValue" : null;
        return new("candidate", $"({Type})candidate", $"candidate >= {Infinity}", tooSmall);
    }

    public override string Join(string first, string second) => Capped($"(long){first} + {second}");

    public override string Reweigh(string distance, string potential) => Capped($"(long){distance} - {potential}");

    public override string? Headroom(string distance) => Model.Distance.Number!.ExactBits >= 31 ? base.Headroom(distance) : null;

    private string Capped(string wide) => $"({Type})global::System.Math.Min({wide}, {Infinity})";
}
