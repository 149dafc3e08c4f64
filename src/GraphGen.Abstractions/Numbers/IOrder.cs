namespace GraphGen.Runtime;

/// <summary>An order. Implementations are empty structs, so that generic code is compiled for each and inlines it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IOrder<T>
{
    bool Less(T left, T right);
}

/// <summary>The order of distances, with its two ends.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IScale<T> : IOrder<T>
{
    T Zero { get; }

    T Infinity { get; }
}

/// <summary>Maps values to unsigned integers in the same order.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRadixKey<T>
{
    ulong Key(T value);
}

[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRadixScale<T> : IScale<T>, IRadixKey<T>;
