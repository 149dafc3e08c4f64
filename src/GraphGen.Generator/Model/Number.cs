namespace GraphGen.Generator.Model;

internal enum NumberFamily
{
    Integer,
    Float,
    Decimal,

    /// <summary>A <c>TimeSpan</c>: whole ticks, which convert to and from no other type.</summary>
    Time,
}

/// <summary>A built-in number type.</summary>
/// <param name="Keyword">Its name in C#.</param>
/// <param name="Family">How it adds.</param>
/// <param name="ExactBits">The size of the whole numbers that it holds exactly, without the sign.</param>
/// <param name="IsSigned">Whether it can be negative.</param>
internal sealed record Number(string Keyword, NumberFamily Family, int ExactBits, bool IsSigned)
{
    public static readonly Number SByte = new("sbyte", NumberFamily.Integer, 7, true);
    public static readonly Number Byte = new("byte", NumberFamily.Integer, 8, false);
    public static readonly Number Int16 = new("short", NumberFamily.Integer, 15, true);
    public static readonly Number UInt16 = new("ushort", NumberFamily.Integer, 16, false);
    public static readonly Number Int32 = new("int", NumberFamily.Integer, 31, true);
    public static readonly Number UInt32 = new("uint", NumberFamily.Integer, 32, false);
    public static readonly Number Int64 = new("long", NumberFamily.Integer, 63, true);
    public static readonly Number UInt64 = new("ulong", NumberFamily.Integer, 64, false);
    public static readonly Number Single = new("float", NumberFamily.Float, 24, true);
    public static readonly Number Double = new("double", NumberFamily.Float, 53, true);
    public static readonly Number Decimal = new("decimal", NumberFamily.Decimal, 96, true);
    public static readonly Number TimeSpan = new("TimeSpan", NumberFamily.Time, 63, true);

    public bool IsFloat => Family == NumberFamily.Float;

    /// <summary>Whether sums of many such numbers fit a <c>long</c>.</summary>
    public bool IsNarrowInteger => Family == NumberFamily.Integer && ExactBits <= 32;

    /// <summary>Whether every value of another type converts to this one without loss.</summary>
    public bool Holds(Number other)
    {
        var holdsItsFractions = other.Family == Family || (other.Family == NumberFamily.Integer && Family != NumberFamily.Time);
        return holdsItsFractions && ExactBits >= other.ExactBits && (IsSigned || !other.IsSigned);
    }
}
