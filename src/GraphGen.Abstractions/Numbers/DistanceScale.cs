namespace GraphGen.Runtime;

/// <summary>A scale as an object, for results: their type does not name the scale that filled them.</summary>
internal abstract class DistanceScale<TDistance>(TDistance zero, TDistance infinity)
{
    public TDistance Zero { get; } = zero;

    public TDistance Infinity { get; } = infinity;

    public static DistanceScale<TDistance> Of<TScale>()
        where TScale : struct, IScale<TDistance> => For<TScale>.Instance ??= new For<TScale>().Checked();

    public abstract bool Less(TDistance left, TDistance right);

    public abstract int Compare(TDistance left, TDistance right);

    public bool IsFinite(TDistance distance) => Less(distance, Infinity);

    private DistanceScale<TDistance> Checked()
    {
        const string Rule = "The Algebra's Less(a, b) must mean that a is strictly better than b: "
            + "true for (Zero, Infinity), and false for (Infinity, Zero) and for equal values.";
        var isStrict = !Less(Zero, Zero) && !Less(Infinity, Infinity);
        return Less(Zero, Infinity) && !Less(Infinity, Zero) && isStrict ? this : throw new InvalidOperationException(Rule);
    }

    private sealed class For<TScale>() : DistanceScale<TDistance>(default(TScale).Zero, default(TScale).Infinity)
        where TScale : struct, IScale<TDistance>
    {
        // Set on first use: in a static initializer, an exception from the user's algebra would be wrapped, and for good.
        public static DistanceScale<TDistance>? Instance;

        public override bool Less(TDistance left, TDistance right) => default(TScale).Less(left, right);

        public override int Compare(TDistance left, TDistance right) => (Less(right, left) ? 1 : 0) - (Less(left, right) ? 1 : 0);
    }
}
