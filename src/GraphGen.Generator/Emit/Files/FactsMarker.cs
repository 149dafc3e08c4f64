using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes the attribute that holds those facts of a graph which its <c>[GraphAlgorithms]</c> does not state.</summary>
internal static class FactsMarker
{
    public static string For(GraphModel graph)
    {
        var facts = GraphFacts.Of(graph);
        (string Name, bool Holds)[] claims =
        [
            (nameof(facts.IsWeighted), facts.IsWeighted),
            (nameof(facts.HasEstimate), facts.HasEstimate),
            (nameof(facts.ListsVertices), facts.ListsVertices),
            (nameof(facts.JoinsDistances), facts.JoinsDistances),
        ];
        (string Name, EquatableArray<string> Members)[] lists =
        [
            (nameof(facts.UnreadWeights), facts.UnreadWeights),
            (nameof(facts.ToolWrittenMembers), facts.ToolWrittenMembers),
        ];
        var flags = claims.Where(claim => claim.Holds).Select(claim => $"{claim.Name} = true");
        var names = lists.Where(list => list.Members.Count > 0).Select(list => $"{list.Name} = \"{string.Join(" ", list.Members)}\"");
        return $"[global::{GraphFacts.Attribute}({string.Join(", ", flags.Concat(names))})]";
    }
}
