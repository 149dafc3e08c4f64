using System.Numerics;

namespace GraphGen.Tests.Behaviour;

internal sealed record Arc(int From, int To, BigInteger Weight, int Id)
{
    public Arc Reversed => new(To, From, Weight, Id);
}

/// <summary>A graph as plain lists, with the ids that a variant gives its edges.</summary>
internal sealed class PlainGraph
{
    public PlainGraph(Variant variant, int count, IEnumerable<(int From, int To, BigInteger Weight)> edges)
    {
        (Variant, Count) = (variant, count);
        Edges = [.. edges.Select((edge, id) => new Arc(edge.From, edge.To, edge.Weight, id))];
        Arc[] ArcsOf(Arc edge) => variant.IsDirected || edge.From == edge.To ? [edge] : [edge, edge.Reversed];
        Arc Numbered(Arc arc, int position) => variant.IsStored ? arc : arc with { Id = position };
        var arcs = Edges.SelectMany(ArcsOf).ToLookup(arc => arc.From);
        Rows = [.. Vertices.Select(vertex => arcs[vertex].Select(Numbered).ToArray())];
    }

    public Variant Variant { get; }

    public int Count { get; }

    public Arc[] Edges { get; }

    public Arc[][] Rows { get; }

    public IEnumerable<int> Vertices => Enumerable.Range(0, Count);

    public IEnumerable<Arc> Arcs => Rows.SelectMany(row => row);

    /// <summary>The arcs into a vertex, in their true direction and in the order that a backward search meets them.</summary>
    public IEnumerable<Arc> Into(int vertex, bool isCopied = false) => Variant is { IsStored: true, IsDirected: false }
        ? Rows[vertex].Select(arc => arc.Reversed)
        : (Variant.IsMutable && !isCopied ? Edges : Arcs).Where(arc => arc.To == vertex);

    /// <summary>The graph as the variant's <c>Reweigher</c> sees it.</summary>
    public PlainGraph Reweighed()
    {
        static BigInteger Mix(int from, int to) => ((3 * from * to) + from + to) % 7;
        return new(Variant, Count, Edges.Select(edge => (edge.From, edge.To, Mix(edge.From, edge.To))));
    }

    public PlainGraph Transposed() => new(Variant, Count, Edges.Select(edge => (edge.To, edge.From, edge.Weight)));

    public HashSet<int> ReachableFrom(int source, bool ignoreDirection = false)
    {
        var reached = new HashSet<int> { source };
        var arcs = ignoreDirection ? Arcs.Concat(Arcs.Select(arc => arc.Reversed)) : Arcs;
        for (var before = 0; before < reached.Count;)
        {
            before = reached.Count;
            reached.UnionWith(arcs.Where(arc => reached.Contains(arc.From)).Select(arc => arc.To));
        }

        return reached;
    }

    /// <summary>Checks that arcs are the graph's own, and lead one after another between two vertices.</summary>
    public void AssertWalk(IReadOnlyList<Arc> walk, int from, int to)
    {
        Assert.All(walk, arc => Assert.Contains(arc, Rows[arc.From]));
        Assert.Equal(walk.Select(arc => arc.From).Append(to), walk.Select(arc => arc.To).Prepend(from));
    }

    public void AssertNegativeCycle(IReadOnlyList<Arc> cycle)
    {
        AssertWalk(cycle, cycle[0].From, cycle[0].From);
        Assert.Distinct(cycle.Select(arc => arc.From));
        Assert.True(Length(cycle) < 0, "The cycle is not negative.");
    }

    public static BigInteger Length(IEnumerable<Arc> walk) => walk.Aggregate(BigInteger.Zero, (sum, arc) => sum + arc.Weight);

    public override string ToString()
    {
        var link = Variant.IsDirected ? '>' : '-';
        return $"{Count} vertices, {string.Join(" ", Edges.Select(edge => $"{edge.From}{link}{edge.To}:{edge.Weight}"))}";
    }
}
