using System.Globalization;

namespace GraphGen.Sample.Networks;

/// <summary>A weight as the file has it. Whether all are whole is known only at the end, and a pipe cannot be read twice.</summary>
internal readonly record struct Weight(long? Whole, double Real)
{
    public static Weight One { get; } = new(1, 1);

    public static Weight Parse(string text)
    {
        var isWhole = long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var whole);

        // A large number in exponent form, such as 1.5e18, was rounded already and may stand among fractions.
        if (isWhole && (Math.Abs((double)whole) < 1L << 53 || !text.AsSpan().ContainsAny("eE")))
        {
            return new(whole, whole);
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) || !double.IsFinite(real))
        {
            throw new FormatException("It is not a finite number. Pass --weight-column to take other weights, or --unit-weights.");
        }

        return real == 0 ? throw new OverflowException("It is too close to zero for a double.")
            : text.AsSpan().ContainsAny(".eE") ? new(null, real)
            : throw new OverflowException("It does not fit a 64-bit integer.");
    }

    /// <summary>The weight among fractions, where an integer beyond 2^53 cannot stay exact.</summary>
    public double AsDouble() => Whole is not { } whole || (Int128)Real == whole
        ? Real
        : throw new OverflowException($"The file mixes fractions with the weight {whole}, which a double cannot hold exactly.");

    /// <summary>A large double gets an exponent, or it would be read back as an exact integer.</summary>
    public override string ToString() =>
        Whole?.ToString(CultureInfo.InvariantCulture)
        ?? Real.ToString(Math.Abs(Real) < 1L << 53 ? "R" : "E16", CultureInfo.InvariantCulture);
}
