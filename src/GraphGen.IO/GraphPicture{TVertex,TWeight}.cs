using System.Globalization;
using GraphGen.IO.Drawing;

namespace GraphGen.IO;

/// <summary>A graph with results marked on it. Each marking method changes the picture and returns it.</summary>
/// <remarks>Marking a vertex or an edge that is not in the picture gives <see cref="ArgumentException"/>.</remarks>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
public sealed class GraphPicture<TVertex, TWeight>
    where TVertex : notnull
{
    private readonly Dictionary<TVertex, Node> nodes = [];
    private readonly List<(Edge<TVertex, TWeight> Edge, Link Link)> links = [];
    private readonly ILookup<(Node, Node), (Edge<TVertex, TWeight> Edge, Link Link)> linksByEnds;
    private readonly Scene scene;

    internal GraphPicture(IEnumerable<TVertex> vertices, IEnumerable<Edge<TVertex, TWeight>> edges, bool isDirected)
    {
        scene = new(isDirected);
        foreach (var vertex in NotNull(vertices, nameof(vertices)))
        {
            Add(vertex);
        }

        links.AddRange(NotNull(edges, nameof(edges)).Select(edge => (edge, new Link(Add(edge.Source), Add(edge.Target)))));
        scene.Links.AddRange(links.Select(pair => pair.Link));
        linksByEnds = links.ToLookup(pair => Ends(pair.Link.Source, pair.Link.Target));

        // The edges of an unweighted graph all weigh 1, which is not worth showing.
        if (links.Exists(pair => Text(pair.Edge.Weight) != "1"))
        {
            LabelEdges(edge => Text(edge.Weight));
        }
    }

    /// <summary>Highlights edges and their ends: those of a route, a spanning forest or a negative cycle.</summary>
    public GraphPicture<TVertex, TWeight> Highlight(IEnumerable<Edge<TVertex, TWeight>> edges)
    {
        foreach (var edge in NotNull(edges, nameof(edges)))
        {
            var twins = Between(edge.Source, edge.Target);
            var link = twins.Find(pair => pair.Edge.Id == edge.Id).Link
                ?? throw new ArgumentException($"The picture has no edge {edge} with the id {edge.Id}.", nameof(edges));
            link.Highlight();
        }

        return this;
    }

    /// <summary>Highlights vertices and an edge from each to the next. Of parallel edges it takes the first.</summary>
    public GraphPicture<TVertex, TWeight> HighlightPath(IEnumerable<TVertex> vertices)
    {
        var path = NotNull(vertices, nameof(vertices)).ToList();
        for (var i = 0; i < path.Count; i++)
        {
            NodeOf(path[i]).IsHighlighted = true;
            if (i > 0)
            {
                Between(path[i - 1], path[i])[0].Link.Highlight();
            }
        }

        return this;
    }

    /// <summary>Highlights a path, and the edge from its last vertex back to its first.</summary>
    public GraphPicture<TVertex, TWeight> HighlightCycle(IEnumerable<TVertex> vertices)
    {
        var cycle = NotNull(vertices, nameof(vertices)).ToList();
        return HighlightPath(cycle.Concat(cycle.Take(1)));
    }

    /// <summary>Highlights a search tree. Of parallel edges it takes the first.</summary>
    /// <param name="predecessorOf">A result's <c>PredecessorOf</c>, which returns the vertex itself where there is none.</param>
    public GraphPicture<TVertex, TWeight> HighlightTree(Func<TVertex, TVertex> predecessorOf)
    {
        NotNull(predecessorOf, nameof(predecessorOf));
        foreach (var vertex in nodes.Keys)
        {
            if (predecessorOf(vertex) is var predecessor && !nodes.Comparer.Equals(predecessor, vertex))
            {
                HighlightPath([predecessor, vertex]);
            }
        }

        return this;
    }

    /// <summary>Fills each group of vertices with a colour of its own. After twelve groups the colours repeat.</summary>
    /// <param name="groupOf">The number of a vertex's group, such as a result's <c>ComponentOf</c>.</param>
    public GraphPicture<TVertex, TWeight> ColorGroups(Func<TVertex, int> groupOf) =>
        ForEachVertex(groupOf, nameof(groupOf), (node, group) => node.Fill = Palette.OfGroup(group));

    /// <summary>Sets the text in each vertex. By default it is the vertex as a string, in the invariant culture.</summary>
    public GraphPicture<TVertex, TWeight> LabelVertices(Func<TVertex, string> labelOf) =>
        ForEachVertex(labelOf, nameof(labelOf), (node, label) => node.Label = label ?? "");

    /// <summary>Sets the text on each edge; null leaves it bare. By default it is the weight, unless all weights are 1.</summary>
    public GraphPicture<TVertex, TWeight> LabelEdges(Func<Edge<TVertex, TWeight>, string?> labelOf)
    {
        NotNull(labelOf, nameof(labelOf));
        links.ForEach(pair => pair.Link.Label = labelOf(pair.Edge));
        return this;
    }

    /// <summary>The picture in Graphviz's DOT language.</summary>
    public string ToDot() => DotWriter.Write(scene);

    /// <summary>The picture as a Mermaid flowchart.</summary>
    /// <remarks>Beyond Mermaid's default limits of 500 edges and 50,000 characters, it ends in a comment that says so.</remarks>
    public string ToMermaid() => MermaidWriter.Write(scene);

    private static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static T NotNull<T>(T argument, string name) => argument ?? throw new ArgumentNullException(name);

    private GraphPicture<TVertex, TWeight> ForEachVertex<T>(Func<TVertex, T> valueOf, string parameter, Action<Node, T> apply)
    {
        NotNull(valueOf, parameter);
        foreach (var pair in nodes)
        {
            apply(pair.Value, valueOf(pair.Key));
        }

        return this;
    }

    private Node Add(TVertex vertex)
    {
        if (!nodes.TryGetValue(vertex, out var node))
        {
            nodes.Add(vertex, node = new(nodes.Count, Text(vertex)));
            scene.Nodes.Add(node);
        }

        return node;
    }

    private Node NodeOf(TVertex vertex) =>
        nodes.TryGetValue(vertex, out var node) ? node : throw new ArgumentException($"The picture has no vertex {Text(vertex)}.");

    private (Node, Node) Ends(Node source, Node target) =>
        scene.IsDirected || source.Index <= target.Index ? (source, target) : (target, source);

    private List<(Edge<TVertex, TWeight> Edge, Link Link)> Between(TVertex source, TVertex target)
    {
        var found = linksByEnds[Ends(NodeOf(source), NodeOf(target))].ToList();
        return found.Count > 0 ? found : throw new ArgumentException($"The picture has no edge from {Text(source)} to {Text(target)}.");
    }
}
