namespace GraphGen.Runtime;

/// <summary>The mean and the largest of a stored graph's finite weights.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WeightSummary
{
    private WeightSummary(double mean, double max) => (Mean, Max) = (mean, max);

    internal double Mean { get; }

    internal double Max { get; }

    internal static WeightSummary Of<TWeight>(Rows<TWeight> rows, Func<TWeight, double> toDouble)
    {
        var (sum, max, count) = (0.0, 0.0, 0);
        for (var arc = 0; arc < rows.ArcCount; arc++)
        {
            if (toDouble(rows.WeightOf(arc)) is var weight and < double.PositiveInfinity)
            {
                (sum, max, count) = (sum + weight, weight > max ? weight : max, count + 1);
            }
        }

        return new(sum / Math.Max(count, 1), max);
    }
}
