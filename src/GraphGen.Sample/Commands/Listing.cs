using System.Text.Json.Nodes;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Commands;

/// <summary>Lists of vertices and edges under the names that the file gave them.</summary>
internal static class Listing
{
    public static JsonArray NamesOf(this Network network, IEnumerable<int> vertices) =>
        Answer.List(vertices, vertex => network.NameOf(vertex));

    public static JsonArray EndsOf(this Network network, IEnumerable<Edge<int, int>> edges) =>
        Answer.List(edges, edge => new JsonObject { ["source"] = network.NameOf(edge.Source), ["target"] = network.NameOf(edge.Target) });

    public static IEnumerable<string[]> TableOf(this Network network, IEnumerable<Edge<int, int>> edges) =>
        edges.Select(edge => new[] { network.NameOf(edge.Source), network.NameOf(edge.Target) }).Prepend(["source", "target"]);

    public static string Chain(this Network network, IEnumerable<int> vertices) => string.Join(" -> ", vertices.Select(network.NameOf));
}
