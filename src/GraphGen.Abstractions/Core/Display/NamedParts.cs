using System.Collections;

namespace GraphGen.Runtime;

/// <summary>Parts with names, as in <c>new NamedParts { { nameof(Distance), Found ? Part.Of(Distance) : null } }</c>.</summary>
internal sealed class NamedParts : Part, IEnumerable<(string Name, Part Part)>
{
    private readonly List<(string Name, Part Part)> parts = [];

    public void Add<T>(string name, T value) => parts.Add((name, Of(value)));

    public IEnumerator<(string Name, Part Part)> GetEnumerator() => parts.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
