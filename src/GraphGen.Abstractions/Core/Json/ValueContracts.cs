#if NET
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace GraphGen.Runtime;

/// <summary>How vertices and numbers are converted: by the user's options, amended where those would throw or lose the value.</summary>
internal sealed class ValueContracts
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, ValueContracts> ByOptions = [];

    private readonly ConcurrentDictionary<Type, JsonTypeInfo?> found = new();
    private readonly JsonConverter[] userConverters;
    private readonly JsonSerializerOptions usual;
    private readonly JsonSerializerOptions withFields;

    private ValueContracts(JsonSerializerOptions options)
    {
        userConverters = [.. options.Converters.Where(converter => converter is not ResultConverter)];
        usual = new(options)
        {
            NumberHandling = options.NumberHandling | JsonNumberHandling.AllowNamedFloatingPointLiterals,
            ReferenceHandler = SharedReferences.InPlaceOf(options.ReferenceHandler),

            // A source-generated context stops at a type with a converter, so it may lack the type arguments of a result that it lists.
            TypeInfoResolver = JsonTypeInfoResolver.Combine(options.TypeInfoResolver, PlainValues.Default, ReflectionIfEnabled()),
        };
        usual.Converters.Add(new BigIntegerConverter());
        withFields = new(usual) { IncludeFields = true };
        usual.MakeReadOnly();
        withFields.MakeReadOnly();
    }

    public static ValueContracts For(JsonSerializerOptions options) => ByOptions.GetValue(options, static options => new(options));

    public static NotSupportedException NotListed(Type type) => new(
        $"JSON needs metadata for {type}, and reflection is off. Add a [JsonSerializable] for that type to your JsonSerializerContext.");

    public bool HasUserConverter(Type type)
    {
        foreach (var converter in userConverters)
        {
            if (converter.CanConvert(type))
            {
                return true;
            }
        }

        return false;
    }

    public JsonTypeInfo? Find(Type type) => found.GetOrAdd(type, static (type, contracts) => contracts.Resolve(type), this);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns the switch off, and removes the branch.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "NativeAOT turns the switch off, and removes the branch.")]
    private static DefaultJsonTypeInfoResolver? ReflectionIfEnabled() => JsonSerializer.IsReflectionEnabledByDefault ? new() : null;

    private JsonTypeInfo? Resolve(Type type)
    {
        if (!usual.TryGetTypeInfo(type, out var contract))
        {
            return null;
        }

        // A tuple or a vector has only fields, and would come out as {}. The fields of a class might lead into the whole graph.
        var showsNothing = contract.Kind == JsonTypeInfoKind.Object && contract.Properties.All(property => property.Get is null);
        return showsNothing && type.IsValueType ? withFields.GetTypeInfo(type) : contract;
    }
}
#endif
