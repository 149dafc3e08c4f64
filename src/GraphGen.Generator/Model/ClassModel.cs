namespace GraphGen.Generator.Model;

/// <summary>The graph class, as a partial declaration has to repeat it.</summary>
/// <param name="Namespace">Its namespace, or null for the global one.</param>
/// <param name="Declarations">The header of each enclosing type, outermost first, and last its own.</param>
/// <param name="FullName">Its fully qualified name.</param>
/// <param name="FileName">The start of its files' names.</param>
/// <param name="IsStatic">Whether it is static, and so can get no algorithm.</param>
/// <param name="ShadowedNames">The full names of GraphGen's types whose short names mean something else in this class.</param>
internal sealed record ClassModel(
    string? Namespace,
    EquatableArray<string> Declarations,
    string FullName,
    string FileName,
    bool IsStatic,
    EquatableArray<string> ShadowedNames)
{
    /// <summary>The classes whose extension methods make its rows or its vertices enumerable.</summary>
    public required EquatableArray<string> StaticImports { get; init; }

    /// <summary>Whether a type named <c>var</c> is in scope, which its files have to hide.</summary>
    public required bool MustRestoreVar { get; init; }

    public required FileNeeds Needs { get; init; }
}
