using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes the overloads of <c>FromEdges</c>.</summary>
/// <param name="members">The writer.</param>
/// <param name="graph">The graph class.</param>
/// <param name="newBuilder">The expression that makes the <c>builder</c>, to which the edges are added.</param>
/// <param name="built">The expression that gets the graph from it.</param>
internal sealed class FromEdgesEmitter(MemberWriter members, GraphModel graph, string newBuilder, string built)
{
    /// <summary>What the overload for arrays tries first, up to the colon of a conditional.</summary>
    public string Shortcut { get; init; } = "";

    private string Class => graph.Class.FullName;

    private string Vertex => graph.Vertex.Name;

    public void Write()
    {
        const string Summary = "Builds a graph of the given edges and their ends.";
        var (weightPart, weight) = graph.IsWeighted ? ($", {graph.Weight} Weight", ", weight") : ("", "");
        var tuple = $"({Vertex} Source, {Vertex} Target{weightPart})";
        var list = $"global::System.Collections.Generic.IEnumerable<{tuple}>";
        Signature Taking(string parameter) => new(graph.EdgeVisibility, $"static {Class}", "FromEdges", $"({parameter} edges)");

        members.Member(Summary, Taking($"params {tuple}[]"), $"{Shortcut}FromEdges(({list})edges)");
        members.Method(Summary, Taking(list), $$"""
            var builder = {{newBuilder}};
            if (edges as {{tuple}}[] is { } array)
            {
                // This loop needs no enumerator, whose calls would cost as much as adding the edges.
                foreach (var (source, target{{weight}}) in array) builder.AddEdge(source, target{{weight}});
                return {{built}};
            }

            foreach (var (source, target{{weight}}) in edges ?? throw Errors.Null("edges"))
            {
                builder.AddEdge(source, target{{weight}});
            }

            return {{built}};
            """);

        // .NET fails to load a class in which a constraint names a multidimensional array.
        if (!graph.HasOwnFromEdges && !tuple.Contains("[,"))
        {
            WriteFromEdgesOfGraph();
        }
    }

    /// <summary>It is generic because an empty list or a null infers no type argument, so <c>FromEdges([])</c> stays unambiguous.</summary>
    private void WriteFromEdgesOfGraph()
    {
        const string List = GeneratedNames.PrivatePrefix + "Edges";
        var constraint = $"where {List} : global::System.Collections.Generic.IEnumerable<Edge<{Vertex}, {graph.Weight}>>";
        var signature = new Signature(graph.EdgeVisibility, $"static {Class}", "FromEdges", $"<{List}>({List} edges)\n    {constraint}");
        members.Method("Builds a graph of the edges of another graph or of a result. They are numbered anew.", signature, $$"""
            if (edges is null) throw Errors.Null("edges");
            var builder = {{newBuilder}};
            foreach (var edge in edges)
            {
                builder.AddEdge(edge.Source, edge.Target{{(graph.IsWeighted ? ", edge.Weight" : "")}});
            }

            return {{built}};
            """);
    }
}
