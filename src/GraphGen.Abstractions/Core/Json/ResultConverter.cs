#if NET
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace GraphGen.Runtime;

/// <summary>
/// Converts results, sequences and edges. It is public because a source-generated context in the user's assembly creates it.
/// Each type must name it, since the serializer does not look at a base class's attribute.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ResultConverter : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeof(IHasParts).IsAssignableFrom(typeToConvert);

    // NativeAOT cannot make a generic type at run time, so a default value is asked for the converter of its own type.
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The default value of a struct needs no constructor.")]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        typeof(IReadableFromJson).IsAssignableFrom(typeToConvert)
            ? ((IReadableFromJson)RuntimeHelpers.GetUninitializedObject(typeToConvert)).CreateConverter()
            : new WriteOnly();

    private sealed class WriteOnly : JsonConverter<IHasParts>
    {
        public override IHasParts Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException(
                $"A {Describe.NameOf(typeToConvert)} cannot be read from JSON. Read it into a type of your own, with arrays for lists.");

        public override void Write(Utf8JsonWriter writer, IHasParts value, JsonSerializerOptions options) =>
            PartWriter.Write(writer, value, options);
    }
}
#endif
