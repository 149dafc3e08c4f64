#if NET
using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace GraphGen.Runtime;

/// <summary>Writes the digits as a string, since most readers would round a number that large. It reads a number too.</summary>
internal sealed class BigIntegerConverter : JsonConverter<BigInteger>
{
    public override BigInteger Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var digits = JsonElement.ParseValue(ref reader).ToString();
        return BigInteger.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new JsonException($"'{Describe.Brief(digits)}' is not a whole number.");
    }

    public override void Write(Utf8JsonWriter writer, BigInteger value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
}
#endif
