using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Chooses the parser for a vertex or weight type.</summary>
internal static class FieldParsers
{
    private const string Vertex = "vertex";
    private const string Weight = "weight";

    public static FieldParser<T> ForVertex<T>(Func<string, T>? parse) =>
        (parse ?? ForName<T>()) is { } byName ? new TextParser<T>(Vertex, byName) : ForNumber<T>(Vertex, "parseVertex");

    public static FieldParser<T> ForWeight<T>(Func<string, T>? parse) =>
        parse is not null ? new TextParser<T>(Weight, parse)
        : typeof(T) == typeof(TimeSpan) ? (FieldParser<T>)(object)new TimeSpanParser()
        : ForNumber<T>(Weight, "parseWeight");

    public static bool IsNumber<T>() => CodeUnlessEnum(typeof(T)) is >= TypeCode.SByte and <= TypeCode.Decimal;

    private static Func<string, T>? ForName<T>() =>
        typeof(T) == typeof(char) ? name => (T)(object)char.Parse(name)
        : typeof(T) == typeof(Guid) ? name => (T)(object)Guid.Parse(name)
        : typeof(T).IsEnum ? ParseMember<T>
        : null;

    private static T ParseMember<T>(string name)
    {
        // Enum.Parse alone would take any number, and would combine "A, B" as flags.
        var member = Enum.Parse(typeof(T), name, ignoreCase: !Enum.IsDefined(typeof(T), name));
        var isOneMember = name.IndexOf(',') < 0 && Enum.IsDefined(typeof(T), member);
        return isOneMember ? (T)member : throw new FormatException($"{typeof(T).Name} has no such member.");
    }

    private static TypeCode CodeUnlessEnum(Type type) => type.IsEnum ? TypeCode.Object : Type.GetTypeCode(type);

    private static FieldParser<T> ForNumber<T>(string role, string parameter) => CodeUnlessEnum(typeof(T)) switch
    {
        TypeCode.SByte => new IntegerParser<T>(role, sbyte.MinValue, (ulong)sbyte.MaxValue),
        TypeCode.Byte => new IntegerParser<T>(role, 0, byte.MaxValue),
        TypeCode.Int16 => new IntegerParser<T>(role, short.MinValue, (ulong)short.MaxValue),
        TypeCode.UInt16 => new IntegerParser<T>(role, 0, ushort.MaxValue),
        TypeCode.Int32 => new IntegerParser<T>(role, int.MinValue, int.MaxValue),
        TypeCode.UInt32 => new IntegerParser<T>(role, 0, uint.MaxValue),
        TypeCode.Int64 => new IntegerParser<T>(role, long.MinValue, long.MaxValue),
        TypeCode.UInt64 => new IntegerParser<T>(role, 0, ulong.MaxValue),
        TypeCode.Single => (FieldParser<T>)(object)new SingleParser(role),
        TypeCode.Double => (FieldParser<T>)(object)new DoubleParser(role),
        TypeCode.Decimal => (FieldParser<T>)(object)new DecimalParser(role),
        _ => throw new NotSupportedException(
            $"There is no built-in parser for the {role} type {typeof(T).Name}. Call GraphFile.Open, and pass {parameter} to ReadInto."),
    };

    /// <summary>Rounds a fraction to the nearest double, but changes no integer and turns nothing into zero.</summary>
    private sealed class DoubleParser(string role) : FieldParser<double>
    {
        public override double Parse(in Field field) => field.IsInteger
            ? ((long)(double)field.Integer == field.Integer ? field.Integer : throw Unfit(role, field))
            : (Numbers.TryParseReal(field, out var value) && (value != 0 || Numbers.IsZero(field)) ? value : throw Unfit(role, field));
    }

    private sealed class SingleParser(string role) : FieldParser<float>
    {
        public override float Parse(in Field field)
        {
            if (field.IsInteger)
            {
                return (long)(float)field.Integer == field.Integer ? field.Integer : throw Unfit(role, field);
            }

            var isNumber = Numbers.TryParseReal(field, out var wide);
            var value = (float)wide;
            return isNumber && !float.IsInfinity(value) && (value != 0 || Numbers.IsZero(field)) ? value : throw Unfit(role, field);
        }
    }

    private sealed class DecimalParser(string role) : FieldParser<decimal>
    {
        public override decimal Parse(in Field field)
        {
            if (field.IsInteger)
            {
                return field.Integer;
            }

            return Numbers.TryParseDecimal(field, out var value) ? value : throw Unfit(role, field);
        }
    }

    private sealed class TextParser<T>(string role, Func<string, T> parse) : FieldParser<T>
    {
        public override T Parse(in Field field)
        {
            var text = field.IsInteger ? field.ToString()
                : role == Weight && Numbers.TryParseReal(field, out _) ? Numbers.Spelling(field)
                : Decoding.Compose(field.ToString());
            try
            {
                return parse(text);
            }
            catch (Exception failure) when (failure is FormatException or OverflowException or ArgumentException or KeyNotFoundException)
            {
                throw new BadInputException($"The {role} {field.Quoted} cannot be read. {failure.Message}", inner: failure);
            }
        }
    }
}
