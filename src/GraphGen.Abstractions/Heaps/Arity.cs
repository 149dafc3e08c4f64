namespace GraphGen.Runtime;

/// <summary>The number of children of a heap's node, as a type, so that it is a constant in the compiled heap.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IArity
{
    int Log2 { get; }
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BinaryArity : IArity
{
    public int Log2 => 1;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct QuaternaryArity : IArity
{
    public int Log2 => 2;
}
