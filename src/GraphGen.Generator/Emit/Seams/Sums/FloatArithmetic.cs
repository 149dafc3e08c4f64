using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Sums;

/// <summary>Floats overflow to infinity by themselves. An infinite sum is too large only if its weight was finite.</summary>
internal sealed class FloatArithmetic(CodeWriter code, GraphModel model) : NumberArithmetic(code, model)
{
    public override string Infinity => $"{Type}.PositiveInfinity";

    public override bool CanOverflow => Model.Weight.Number == Model.Distance.Number;

    public override Sum Extend(string distance, string weight, bool atFront = false)
    {
        Code.Line($"var candidate = {Join(distance, weight)};");
        return new(
            "candidate",
            "candidate",
            CanOverflow ? $"{IsInfinite("candidate")} && {weight} != {Infinity}" : null,
            Model.Weight.IsFloat ? $"candidate == {Type}.NegativeInfinity" : null);
    }

    // The cast makes Mono, which may add floats as doubles, round the sum before it is compared.
    public override string Join(string first, string second) => Type == "float" ? $"(float)({first} + {second})" : $"{first} + {second}";

    public override string Reweigh(string distance, string potential) => $"{distance} - {potential}";

    public override string? IsAbsent(Func<string> weight) =>
        Model.Weight.IsFloat ? $"{weight()} == {Model.Weight}.PositiveInfinity" : null;

    public override string? Headroom(string distance) => Infinity;
}
