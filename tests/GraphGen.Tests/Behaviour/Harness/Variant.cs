using System.Numerics;

namespace GraphGen.Tests.Behaviour;

/// <summary>How a graph class holds its vertices and edges.</summary>
internal enum Shape
{
    Stored,
    StoredStrings,
    StoredSparseInts,
    Mutable,
    MutableStrings,
    OwnArray,
    OwnSpan,
    OwnList,
    OwnStructEnumerator,
    OwnIterator,
    OwnBuffer,
    OwnMappedCells,
    OwnHashedStrings,
}

/// <summary>One graph class that the behaviour suite runs over.</summary>
internal sealed record Variant(Shape Shape, Type? Weight, bool IsDirected = true, HeapKind Heap = HeapKind.Auto, Type? WiderDistance = null)
{
    public static readonly IReadOnlyList<Variant> All =
    [
        new(Shape.Stored, typeof(int)),
        new(Shape.Stored, typeof(int), IsDirected: false, HeapKind.Radix),
        new(Shape.Stored, typeof(int), Heap: HeapKind.Binary, WiderDistance: typeof(long)),
        new(Shape.Stored, typeof(uint), Heap: HeapKind.Quaternary),
        new(Shape.Stored, typeof(long), Heap: HeapKind.Radix),
        new(Shape.Stored, typeof(ulong), IsDirected: false),
        new(Shape.Stored, typeof(sbyte), Heap: HeapKind.Radix, WiderDistance: typeof(sbyte)),
        new(Shape.Stored, typeof(byte), IsDirected: false, HeapKind.Binary),
        new(Shape.Stored, typeof(short), Heap: HeapKind.Quaternary, WiderDistance: typeof(float)),
        new(Shape.Stored, typeof(ushort), WiderDistance: typeof(ushort)),
        new(Shape.Stored, typeof(float), Heap: HeapKind.Radix),
        new(Shape.Stored, typeof(double)),
        new(Shape.Stored, typeof(decimal)),
        new(Shape.Stored, typeof(TimeSpan)),
        new(Shape.Stored, null),
        new(Shape.StoredStrings, typeof(double), IsDirected: false, HeapKind.Quaternary),
        new(Shape.StoredSparseInts, typeof(long), WiderDistance: typeof(decimal)),
        new(Shape.Mutable, typeof(int)),
        new(Shape.Mutable, null, IsDirected: false),
        new(Shape.MutableStrings, typeof(double), IsDirected: false, HeapKind.Binary),
        new(Shape.OwnArray, typeof(int)),
        new(Shape.OwnSpan, typeof(long), IsDirected: false, HeapKind.Binary),
        new(Shape.OwnArray, typeof(TimeSpan), IsDirected: false, HeapKind.Binary),
        new(Shape.OwnList, null, IsDirected: false),
        new(Shape.OwnStructEnumerator, typeof(float), WiderDistance: typeof(double)),
        new(Shape.OwnIterator, typeof(int), IsDirected: false, HeapKind.Quaternary),
        new(Shape.OwnBuffer, typeof(uint), Heap: HeapKind.Radix),
        new(Shape.OwnMappedCells, typeof(double)),
        new(Shape.OwnHashedStrings, typeof(int)),
        new(Shape.OwnHashedStrings, typeof(decimal), IsDirected: false),
    ];

    public static TheoryData<string> Names => [.. All.Select(variant => variant.Name)];

    public string Name => $"{Shape} {Weight?.Name ?? "unweighted"}/{Distance.Name} {Heap}{(IsDirected ? "" : " undirected")}";

    /// <summary>Whether GraphGen holds the edges, and so numbers them.</summary>
    public bool IsStored => Shape <= Shape.MutableStrings;

    public bool IsMutable => Shape is Shape.Mutable or Shape.MutableStrings;

    public Type WeightType => Weight ?? typeof(int);

    public Type Distance => WiderDistance ?? (Numbers.Max(WeightType) < int.MaxValue ? typeof(int) : WeightType);

    /// <summary>The largest distance that is an answer. For integers and decimals, <c>MaxValue</c> itself stands for infinity.</summary>
    public BigInteger LargestDistance => Numbers.Max(Distance) - (Numbers.IsFloat(Distance) ? 0 : 1);

    public BigInteger SmallestDistance => Numbers.Min(Distance);

    public static Variant Named(string name) => All.Single(variant => variant.Name == name);
}
