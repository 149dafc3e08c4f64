using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The mean and the largest of a stored graph's finite weights.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WeightSummary
{
    private WeightSummary(double mean, double max) => (Mean, Max) = (mean, max);

    internal double Mean { get; }

    internal double Max { get; }

    [MethodImpl(Jit.HotLoop)]
    internal static WeightSummary Of<TWeight>(Rows<TWeight> rows)
    {
        var weights = rows.Weights;
        if (weights.Length == 0)
        {
            // Every edge of an unweighted graph weighs 1.
            return rows.ArcCount > 0 ? new(1, 1) : new(0, 0);
        }

        var (sum, max, count) = (0.0, 0.0, 0);
        for (var arc = 0; arc < weights.Length; arc++)
        {
            var weight = Conversions.ToDouble(weights[arc]);
            if (weight < double.PositiveInfinity)
            {
                sum += weight;
                max = weight > max ? weight : max;
                count++;
            }
        }

        return new(sum / Math.Max(count, 1), max);
    }
}
