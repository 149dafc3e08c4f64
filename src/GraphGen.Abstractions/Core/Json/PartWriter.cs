#if NET
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace GraphGen.Runtime;

/// <summary>Writes parts as the serializer would write properties. It calls itself only as deep as their types are nested.</summary>
internal readonly struct PartWriter(Utf8JsonWriter writer, JsonSerializerOptions options)
{
    private readonly ValueContracts contracts = ValueContracts.For(options);

    public static void Write(Utf8JsonWriter writer, IHasParts value, JsonSerializerOptions options)
    {
        using var references = SharedReferences.Open(options, position: writer.BytesCommitted + writer.BytesPending);
        new PartWriter(writer, options).Write(value.Parts);
    }

    public static string KeyOf(string name, JsonSerializerOptions options) => options.PropertyNamingPolicy?.ConvertName(name) ?? name;

    private void Write(Part part)
    {
        switch (part)
        {
            case NamedParts named:
                WriteObject(named);
                break;
            case ListedParts list:
                WriteArray(list);
                break;
            case ValuePart plain:
                WriteValue(plain.Value, plain.Type);
                break;
        }
    }

    private void WriteObject(NamedParts named)
    {
        writer.WriteStartObject();
        foreach (var (name, part) in named)
        {
            if (!IsLeftOut(part))
            {
                writer.WritePropertyName(KeyOf(name, options));
                Write(part);
            }
        }

        writer.WriteEndObject();
    }

    private void WriteArray(ListedParts list)
    {
        writer.WriteStartArray();
        for (var position = 0; position < list.Count; position++)
        {
            Write(list[position]);
        }

        writer.WriteEndArray();
    }

    private void WriteValue(object? value, Type type)
    {
        if (value is null)
        {
            writer.WriteNullValue();
        }
        else if (value is IHasParts nested && !contracts.HasUserConverter(type))
        {
            Write(nested.Parts);
        }
        else if (contracts.Find(type) is { } contract)
        {
            JsonSerializer.Serialize(writer, value, contract);
        }
        else
        {
            WriteTuple(value as ITuple ?? throw ValueContracts.NotListed(type));
        }
    }

    /// <summary>Spares a trimmed program from listing its tuples. The keys are those that the tuple's fields would give.</summary>
    private void WriteTuple(ITuple tuple)
    {
        writer.WriteStartObject();
        for (var position = 0; position < tuple.Length; position++)
        {
            var item = tuple[position];
            writer.WritePropertyName(KeyOf($"Item{position + 1}", options));
            WriteValue(item, item?.GetType() ?? typeof(object));
        }

        writer.WriteEndObject();
    }

    private bool IsLeftOut(Part part) => options.DefaultIgnoreCondition switch
    {
        JsonIgnoreCondition.WhenWritingNull => part is ValuePart { Value: null },
        JsonIgnoreCondition.WhenWritingDefault => part is ValuePart { IsDefault: true },
        _ => false,
    };
}
#endif
