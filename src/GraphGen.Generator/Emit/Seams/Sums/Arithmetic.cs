using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Sums;

/// <summary>A distance plus a weight, held in a local.</summary>
/// <param name="Name">The local. It may be wider than a distance, and can be compared with one.</param>
/// <param name="Value">The sum as a distance, once it is known to fit.</param>
/// <param name="TooLarge">The condition that it is too large for a distance; null if it cannot be.</param>
/// <param name="TooSmall">The condition that it is too far below zero; null if it cannot be.</param>
internal sealed record Sum(string Name, string Value, string? TooLarge = null, string? TooSmall = null);

/// <summary>The seam for distances: how they are added and compared.</summary>
internal abstract class Arithmetic(CodeWriter code, GraphModel model)
{
    public abstract string Zero { get; }

    public abstract string Infinity { get; }

    /// <summary>The struct that orders distances, for heaps and results.</summary>
    public abstract string Scale { get; }

    /// <summary>Whether a shorter distance plus a weight always gives a shorter sum, as it need not where sums are rounded.</summary>
    public virtual bool IsExact => false;

    public virtual bool CanOverflow => false;

    /// <summary>Whether distances have bits that sort them, for a radix heap.</summary>
    public virtual bool HasDigits => false;

    protected CodeWriter Code { get; } = code;

    protected GraphModel Model { get; } = model;

    public static Arithmetic For(CodeWriter code, GraphModel model) => model switch
    {
        { Algebra: not null } => new AlgebraArithmetic(code, model),
        { Distance.Number.Family: NumberFamily.Time } => new TimeArithmetic(code, model),
        { Distance.IsFloat: true } => new FloatArithmetic(code, model),
        { Distance.Number.IsNarrowInteger: true } => new WidenedArithmetic(code, model),
        _ => new SaturatingArithmetic(code, model),
    };

    public abstract string Less(string left, string right);

    public virtual string NotLess(string left, string right) => $"!{Less(left, right)}";

    public virtual string IsInfinite(string distance) => NotLess(distance, Infinity);

    /// <summary>A weight or a distance as an ordinary number, to shift, scale or compare with a <c>double</c>.</summary>
    public virtual string AsNumber(string value) => value;

    /// <summary>Declares the length of a path that is one edge longer.</summary>
    /// <param name="distance">The path's length so far.</param>
    /// <param name="weight">The edge's weight.</param>
    /// <param name="atFront">Whether the edge comes before the path.</param>
    public abstract Sum Extend(string distance, string weight, bool atFront = false);

    /// <summary>The length of one path after another, or infinity if that is too large.</summary>
    public abstract string Join(string first, string second);

    /// <summary>The condition that an edge makes a path better; null if none can.</summary>
    public abstract string? IsNegative(string weight, string distance, string sum);

    /// <summary>The same, for an edge that is a path by itself.</summary>
    public abstract string? IsNegative(string weight);

    /// <summary>The condition that an edge counts as absent; null if none does.</summary>
    public virtual string? IsAbsent(Func<string> weight) => null;
}
