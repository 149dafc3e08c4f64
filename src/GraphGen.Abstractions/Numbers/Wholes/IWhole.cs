namespace GraphGen.Runtime;

/// <summary>
/// A signed integer of some width, for kernels that must neither round nor overflow. Nothing is checked here: a caller bounds its
/// numbers beforehand, and runs the kernel on the narrowest type that holds them.
/// </summary>
internal interface IWhole<T>
    where T : struct, IWhole<T>
{
    bool IsPositive { get; }

    bool IsNegative { get; }

    /// <summary>The lowest 64 bits.</summary>
    long Low { get; }

    /// <summary>The number of binary digits of a value that is not negative.</summary>
    int BitLength { get; }

    /// <summary>Makes a value. It ignores the instance, since older runtimes have no static interface members.</summary>
    T From(long value);

    T Plus(T other);

    T Minus(T other);

    T Times(long factor);

    T ShiftedLeft(int bits);

    /// <summary>Divides by a power of two, rounding down.</summary>
    T ShiftedRight(int bits);

    bool IsBelow(T other);
}
