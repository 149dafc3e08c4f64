using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Tells the weights of any built-in type that a <see cref="FixedPoint{TWeight}"/> cannot count, or a call cannot take.</summary>
internal static class WeightKind
{
    [MethodImpl(Jit.Inline)]
    public static bool IsNaN<T>(T weight) => Arithmetic<T>.IsFloat && double.IsNaN(Conversions.ToDouble(weight));

    [MethodImpl(Jit.Inline)]
    public static bool IsNegative<T>(T weight) =>
        typeof(T) == typeof(decimal) ? (decimal)(object)weight! < 0
        : Arithmetic<T>.IsFloat ? Conversions.ToDouble(weight) < 0
        : typeof(T) != typeof(ulong) && Conversions.ToInt64(weight) < 0;

    /// <summary>Whether an edge with a cost is there at all: +∞ makes it absent. NaN and -∞ are errors.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsPayable<TVertex, T>(T cost, int source, int target, VertexMap<TVertex> vertices)
    {
        if (Arithmetic<T>.IsFloat && !(Conversions.ToDouble(cost) > double.NegativeInfinity))
        {
            throw NoCost(vertices.VertexAt(source), vertices.VertexAt(target), cost);
        }

        return !Conversions.IsInfinite(cost);
    }

    private static Exception NoCost<TVertex, T>(TVertex source, TVertex target, T cost) => IsNaN(cost)
        ? Errors.NaNWeight(source, target)
        : new ArgumentException($"The edge {Describe.Edge(source, target, cost)} has a cost of minus infinity, so no total is least.");
}
