using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Sums;

/// <summary>What the built-in number types share.</summary>
internal abstract class NumberArithmetic(CodeWriter code, GraphModel model) : Arithmetic(code, model)
{
    public override string Zero => Type switch { "int" => "0", "double" => "0.0", _ => $"({Type})0" };

    public override string Infinity => $"{Type}.MaxValue";

    public override string Scale => "NumberScale";

    public override bool IsExact => Model.Distance.Number!.Family == NumberFamily.Integer;

    public override bool CanOverflow => true;

    public override bool HasDigits => Model.Distance.Number != Number.Decimal;

    protected string Type => Model.Distance.Name;

    protected bool HasNegativeWeights => Model.Weight.Number!.IsSigned;

    public override string Less(string left, string right) => $"{left} < {right}";

    public override string NotLess(string left, string right) => $"{left} >= {right}";

    public override string IsInfinite(string distance) => $"{distance} == {Infinity}";

    public override string? IsNegative(string weight, string distance, string sum) => IsNegative(weight);

    public override string? IsNegative(string weight) => HasNegativeWeights && weight != "1" ? $"{weight} < 0" : null;

    /// <summary>A distance less a potential that is not above zero, or infinity if that is too large.</summary>
    public abstract string Reweigh(string distance, string potential);

    /// <summary>
    /// The least distance that is too large to follow a given one, for the vectorized sum; null if the type has no vectors.
    /// </summary>
    public virtual string? Headroom(string distance) => $"{distance} > 0 ? {Infinity} - {distance} : {Infinity}";
}
