using System.Collections.Immutable;

namespace GraphGen.Generator.Model;

/// <summary>
/// What a file has to declare at its top before it can use the user's types and members. The parser adds to it as it meets them,
/// a visitor's too, and has finished before the model enters the pipeline, where it compares by its contents.
/// </summary>
internal sealed class FileNeeds : IEquatable<FileNeeds>
{
    private ImmutableSortedSet<string> externAliases = ImmutableSortedSet.Create<string>(StringComparer.Ordinal);
    private ImmutableSortedSet<string> disabledWarnings = ImmutableSortedSet.Create<string>(StringComparer.Ordinal);

    public IReadOnlyList<string> ExternAliases => externAliases;

    public IReadOnlyList<string> DisabledWarnings => disabledWarnings;

    public void DeclareAlias(string alias) => Add(ref externAliases, alias);

    public void DisableWarning(string id) => Add(ref disabledWarnings, id);

    public bool Equals(FileNeeds? other) =>
        other is not null && externAliases.SetEquals(other.externAliases) && disabledWarnings.SetEquals(other.disabledWarnings);

    public override bool Equals(object? obj) => Equals(obj as FileNeeds);

    public override int GetHashCode() => (externAliases.Count, disabledWarnings.Count).GetHashCode();

    // Analyzers may ask one parsed graph questions on several threads.
    private static void Add(ref ImmutableSortedSet<string> set, string item) => ImmutableInterlocked.Update(ref set, old => old.Add(item));
}
