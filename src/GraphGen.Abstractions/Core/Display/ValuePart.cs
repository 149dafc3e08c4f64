namespace GraphGen.Runtime;

/// <summary>A vertex, a number, a sequence or any other value.</summary>
internal abstract class ValuePart : Part
{
    public abstract object? Value { get; }

    /// <summary>The declared type, by which a serializer picks the properties to write.</summary>
    public abstract Type Type { get; }

    public abstract bool IsDefault { get; }
}

internal sealed class ValuePart<T>(T value) : ValuePart
{
    public override object? Value { get; } = value;

    public override Type Type => typeof(T);

    public override bool IsDefault => Value is null || Value.Equals(default(T));
}
