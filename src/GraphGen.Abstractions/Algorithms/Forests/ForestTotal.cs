namespace GraphGen.Runtime;

/// <summary>Totals a forest in generic code, by the same accumulators as generated code.</summary>
internal static class ForestTotal
{
    public static TTotal Of<TWeight, TTotal>(ReadOnlySpan<IndexedEdge<TWeight>> edges)
    {
        if (Arithmetic<TWeight>.IsFloat)
        {
            var real = default(FloatTotal);
            foreach (ref readonly var edge in edges)
            {
                real.Add(Conversions.ToDouble(edge.Weight));
            }

            return typeof(TTotal) == typeof(float) ? (TTotal)(object)real.ToSingle() : (TTotal)(object)real.ToDouble();
        }

        if (typeof(TWeight) == typeof(decimal))
        {
            var exact = default(DecimalTotal);
            foreach (ref readonly var edge in edges)
            {
                exact.Add((decimal)(object)edge.Weight!);
            }

            return (TTotal)(object)exact.ToDecimal();
        }

        return OfIntegers<TWeight, TTotal>(edges);
    }

    private static TTotal OfIntegers<TWeight, TTotal>(ReadOnlySpan<IndexedEdge<TWeight>> edges)
    {
        var total = default(IntegerTotal);
        foreach (ref readonly var edge in edges)
        {
            if (typeof(TWeight) == typeof(ulong))
            {
                total.Add((ulong)(object)edge.Weight!);
            }
            else
            {
                total.Add(Conversions.ToInt64(edge.Weight));
            }
        }

        if (typeof(TTotal) == typeof(ulong))
        {
            return (TTotal)(object)total.ToUInt64();
        }

        if (typeof(TTotal) == typeof(TimeSpan))
        {
            return (TTotal)(object)total.ToTimeSpan();
        }

        // Code that is generic in its weights gets the total in their own type, which may be narrower than 64 bits.
        var narrowed = Conversions.FromInt64<TTotal>(total.ToInt64());
        return Conversions.ToInt64(narrowed) == total.ToInt64() ? narrowed : throw Errors.TotalTooLarge<TTotal>();
    }
}
