using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Keeps rounding from undoing A*'s ties. Where the estimate is exact, many routes are equally short, and their rounded sums differ
/// in the last bits. Unless those count as equal, the search scans all of them, and again each time that one seems to improve another.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RankTies
{
    /// <summary>A sum that is this share of another, or more, does not improve it. That is 64 rounding errors, or for floats 2.</summary>
    public const double DoubleShare = 1 - (1.0 / (1L << 46));
    public const float FloatShare = 1 - (1f / (1 << 22));

    /// <summary>The rank to queue a vertex with: its parent's, if the step to it changed the sum by rounding alone.</summary>
    /// <param name="parent">The parent's entry. The source's has the rank 0, whatever its estimate.</param>
    /// <param name="parentSum">The parent's distance plus its estimate, from which the entry's rank may have drifted.</param>
    /// <param name="sum">The same for the vertex.</param>
    [MethodImpl(Jit.Inline)]
    public static double Rank(in Priority<double> parent, double parentSum, double sum) =>
        sum * DoubleShare <= parentSum && parentSum * DoubleShare <= sum ? (parent.Rank > 0 ? parent.Rank : parentSum) : sum;

    /// <inheritdoc cref="Rank(in Priority{double}, double, double)"/>
    [MethodImpl(Jit.Inline)]
    public static float Rank(in Priority<float> parent, float parentSum, float sum) =>
        (float)(sum * FloatShare) <= parentSum && (float)(parentSum * FloatShare) <= sum
            ? (parent.Rank > 0 ? parent.Rank : parentSum)
            : sum;
}
