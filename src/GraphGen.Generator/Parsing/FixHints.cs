using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>What a diagnostic passes to its code fixes. An IDE may run those in another process, so it is all text.</summary>
/// <param name="GraphId">The documentation id of the graph class. A location would not do: the class may be in another project.</param>
/// <param name="Name">The name that would put things right: of a hook, a method or a flag. Null if none would.</param>
internal readonly record struct FixHints(string? GraphId = null, string? Name = null)
{
    /// <summary>The argument list that the call should have, with its parentheses; null if its own is right.</summary>
    public string? Arguments { get; init; }

    /// <summary>Whether the call lacks <c>this.</c> before its name.</summary>
    public bool NeedsThis { get; init; }

    /// <summary>Whether its file lacks <c>using GraphGen.Queries;</c>.</summary>
    public bool NeedsUsing { get; init; }

    public bool ChangesCall => Arguments is not null || NeedsThis || NeedsUsing;

    public static FixHints For(INamedTypeSymbol graph, string? name = null) =>
        new(DocumentationCommentId.CreateDeclarationId(graph.OriginalDefinition), name);

    public static FixHints Of(Diagnostic diagnostic)
    {
        string? Text(string key) => diagnostic.Properties.GetValueOrDefault(key);
        return new(Text(nameof(GraphId)), Text(nameof(Name)))
        {
            Arguments = Text(nameof(Arguments)),
            NeedsThis = Text(nameof(NeedsThis)) == bool.TrueString,
            NeedsUsing = Text(nameof(NeedsUsing)) == bool.TrueString,
        };
    }

    public ImmutableDictionary<string, string?> ToProperties() => ImmutableDictionary<string, string?>.Empty
        .Add(nameof(GraphId), GraphId)
        .Add(nameof(Name), Name)
        .Add(nameof(Arguments), Arguments)
        .Add(nameof(NeedsThis), NeedsThis.ToString())
        .Add(nameof(NeedsUsing), NeedsUsing.ToString());
}
