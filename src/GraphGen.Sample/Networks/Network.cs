using System.Globalization;
using GraphGen.IO;
using GraphGen.Sample.Cli;

namespace GraphGen.Sample.Networks;

/// <summary>The content of a file, from which each command builds the graph class that it needs. Vertices are indices.</summary>
internal sealed class Network(
    GraphFile file, int vertexCount, List<(int Source, int Target, Weight Weight)> edges, OrderedDictionary<string, int>? names)
{
    public GraphFormat Format { get; } = file.Format;

    public FileLayout Layout { get; } = file.Layout;

    public IReadOnlyList<string> Notes { get; } = file.Notes;

    public bool IsDirected { get; } = file.IsDirected;

    public bool IsWeighted { get; } = file.IsWeighted;

    /// <summary>The source and the sink, if the file names them.</summary>
    public (int Source, int Sink)? Terminals { get; set; }

    public int VertexCount => vertexCount;

    public IReadOnlyList<(int Source, int Target, Weight Weight)> Edges => edges;

    public bool HasWholeWeights { get; } = edges.TrueForAll(edge => edge.Weight.Whole is not null);

    public bool HasNegativeWeight { get; } = edges.Exists(edge => edge.Weight.Real < 0);

    /// <summary>The edges in each direction that they run, numbered so that <see cref="EdgeOfArc"/> leads back.</summary>
    public IEnumerable<(int Source, int Target, Weight Weight)> Arcs =>
        IsDirected ? edges : edges.SelectMany(edge => new[] { edge, (edge.Target, edge.Source, edge.Weight) });

    public int EdgeOfArc(int arc) => IsDirected ? arc : arc / 2;

    public Edge<int, Weight> EdgeAt(int id) => new(edges[id].Source, edges[id].Target, edges[id].Weight, id);

    public string NameOf(int vertex) => names?.GetAt(vertex).Key ?? (vertex + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>The vertex of a name, or the file's first vertex.</summary>
    public int Find(string? name)
    {
        if (vertexCount == 0)
        {
            throw new CommandException("The graph has no vertices.");
        }

        if (name is null)
        {
            return 0;
        }

        if (names is null)
        {
            return int.TryParse(name, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= vertexCount
                ? number - 1
                : throw new CommandException($"There is no vertex '{name}'. The vertices are 1 to {vertexCount}.");
        }

        if (names.TryGetValue(name, out var vertex) || names.TryGetValue(VertexNumbers.Plain(name.Trim().Normalize()), out vertex))
        {
            return vertex;
        }

        var similar = names.Keys.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        var hint = similar is null ? $"The first one is '{NameOf(0)}'." : $"Did you mean '{similar}'?";
        throw new CommandException($"There is no vertex '{name}'. {hint}");
    }

    public Links ToLinks() => Fill(new Links.Builder(vertexCount), Arcs, _ => 1);

    public static TGraph Fill<TGraph, TWeight>(
        IGraphBuilder<TGraph, int, TWeight> builder,
        IEnumerable<(int Source, int Target, Weight Weight)> edges,
        Func<Weight, TWeight> convert)
    {
        foreach (var (source, target, weight) in edges)
        {
            builder.AddEdge(source, target, convert(weight));
        }

        return builder.Build();
    }

    /// <summary>Cuts a long list short, so that it fits on a line.</summary>
    public string Spell(IReadOnlyList<int> vertices)
    {
        var names = vertices.Count <= 12
            ? vertices.Select(NameOf)
            : [.. vertices.Take(5).Select(NameOf), "...", .. vertices.TakeLast(5).Select(NameOf)];
        return string.Join(" -> ", names);
    }
}
