#if NET
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace GraphGen.Runtime;

/// <summary>Reads what it writes. Only the id may be missing: a default end or weight would be a wrong edge.</summary>
internal sealed class EdgeConverter<TVertex, TWeight> : JsonConverter<Edge<TVertex, TWeight>>
{
    public override Edge<TVertex, TWeight> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException($"An edge is a JSON object, but this is {reader.TokenType}.");
        }

        using var references = SharedReferences.Open(options, position: 0);
        var (source, target) = (new Field<TVertex>("Source", options), new Field<TVertex>("Target", options));
        var (weight, id) = (new Field<TWeight>("Weight", options), new Field<int>("Id", options));
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = reader.GetString()!;
            reader.Read();
            var isKnown = source.TryRead(key, ref reader) || target.TryRead(key, ref reader)
                || weight.TryRead(key, ref reader) || id.TryRead(key, ref reader);
            if (!isKnown)
            {
                SkipUnknown(key, ref reader, options);
            }
        }

        return new(source.Required, target.Required, weight.Required, id.Value);
    }

    public override void Write(Utf8JsonWriter writer, Edge<TVertex, TWeight> value, JsonSerializerOptions options) =>
        PartWriter.Write(writer, value, options);

    private static void SkipUnknown(string key, ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        if (options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
        {
            throw new JsonException($"An edge has no '{Describe.Brief(key)}'.");
        }

        // Skip refuses a stream that has not ended, although a converter is always given its whole value.
        reader.TrySkip();
    }

    private struct Field<T>(string name, JsonSerializerOptions options)
    {
        private readonly string ownKey = PartWriter.KeyOf(name, options);
        private bool isRead;

        public T Value { get; private set; } = default!;

        public readonly T Required => isRead || options.DefaultIgnoreCondition == JsonIgnoreCondition.WhenWritingDefault
            ? Value
            : throw new JsonException($"The edge has no '{ownKey}'.");

        public bool TryRead(string key, ref Utf8JsonReader reader)
        {
            if (!key.Equals(ownKey, options.PropertyNameCaseInsensitive ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal))
            {
                return false;
            }

            var contract = ValueContracts.For(options).Find(typeof(T)) ?? throw ValueContracts.NotListed(typeof(T));
            try
            {
                Value = JsonSerializer.Deserialize(ref reader, (JsonTypeInfo<T>)contract)!;
            }
            catch (JsonException exception)
            {
                // Its path starts at this value. One without a path is given the edge's place in the document.
                throw new JsonException($"The edge's '{ownKey}' is not a valid {Describe.NameOf(typeof(T))}.", exception);
            }

            isRead = true;
            return true;
        }
    }
}
#endif
