using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Sums;

/// <summary>A <c>TimeSpan</c> adds as its 64-bit ticks do, but is no number to the compiler.</summary>
internal sealed class TimeArithmetic(CodeWriter code, GraphModel model) : SaturatingArithmetic(code, model)
{
    public override string Zero => $"default({Type})";

    public override bool IsExact => true;

    public override string AsNumber(string value) => $"{value}.Ticks";

    public override string? IsNegative(string weight) => $"{weight}.Ticks < 0";

    public override string? Headroom(string distance) => null;
}
