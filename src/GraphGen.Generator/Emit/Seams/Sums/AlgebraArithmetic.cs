using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Sums;

/// <summary>Calls the user's algebra, always in path order, since it need not commute.</summary>
internal sealed class AlgebraArithmetic(CodeWriter code, GraphModel model) : Arithmetic(code, model)
{
    public override string Zero => $"{Algebra}.Zero";

    public override string Infinity => $"{Algebra}.Infinity";

    public override string Scale => GeneratedNames.PrivatePrefix + "Scale";

    private string Algebra => Model.Algebra!.TypeName;

    public override string Less(string left, string right) => $"{Algebra}.Less({left}, {right})";

    public override Sum Extend(string distance, string weight, bool atFront = false)
    {
        Code.Line($"{Model.Distance} candidate = {(atFront ? Join(Join(Zero, weight), distance) : Join(distance, weight))};");
        return new("candidate", "candidate");
    }

    public override string Join(string first, string second) => $"{Algebra}.Combine({first}, {second})";

    public override string? IsNegative(string weight, string distance, string sum) => Less(sum, distance);

    public override string? IsNegative(string weight) => Less(Join(Zero, weight), Zero);

    /// <summary>Writes the struct that <see cref="Scale"/> names.</summary>
    public void WriteScale()
    {
        var distance = Model.Distance;
        using (Code.Block($"private readonly struct {Scale} : IScale<{distance}>"))
        {
            Code.Line($"""
                public {distance} Zero => {Zero};

                public {distance} Infinity => {Infinity};

                public bool Less({distance} left, {distance} right) => {Less("left", "right")};
                """);
        }
    }
}
