#if NET
using System.Text.Json;

namespace GraphGen.Runtime;

/// <summary>
/// Keeps <see cref="ReferenceHandler.Preserve"/> working inside a result. Each vertex is a call of the serializer of its own,
/// which would count ids from 1 again and repeat every object that the vertex leads to.
/// </summary>
internal sealed class SharedReferences(long position) : ReferenceResolver, IDisposable
{
    [ThreadStatic]
    private static SharedReferences? current;

    private readonly Dictionary<object, string> ids = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, object> objects = [];

    public static ReferenceHandler? InPlaceOf(ReferenceHandler? handler) => handler == ReferenceHandler.Preserve ? new Handler() : handler;

    /// <summary>Shares references on this thread until disposed. A result's position in the document makes its ids unique.</summary>
    public static SharedReferences? Open(JsonSerializerOptions options, long position) =>
        options.ReferenceHandler == ReferenceHandler.Preserve && current is null ? current = new(position) : null;

    public override string GetReference(object value, out bool alreadyExists)
    {
        alreadyExists = ids.TryGetValue(value, out var id);
        return id ?? (ids[value] = $"{position}.{ids.Count + 1}");
    }

    public override void AddReference(string referenceId, object value) => objects[referenceId] = value;

    public override object ResolveReference(string referenceId) => objects.GetValueOrDefault(referenceId)
        ?? throw new JsonException($"An edge can refer only to objects inside it, and '{Describe.Brief(referenceId)}' is not one.");

    public void Dispose() => current = null;

    private sealed class Handler : ReferenceHandler
    {
        public override ReferenceResolver CreateResolver() => current ?? new SharedReferences(0);
    }
}
#endif
